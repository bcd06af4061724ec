export { ModelError } from '@scope/classifier';
export type { FieldPolicy, Limits } from '@scope/field-policy';
export { containsBoundaryPatterns, generateBoundaryInstructions } from '@scope/patterns';
export { ConfigError } from './options/config-error.js';
export { loadPolicy } from './options/load-policy.js';
export type { CallOptions, CustomPattern, PromptDefenseConfig, PromptDefenseOptions } from './options/types.js';
export { createPromptDefense, PromptDefense } from './prompt-defense.js';
export type {
  Decision,
  DefenseResult,
  Explanation,
  FieldExplanation,
  Finding,
  ResultEvent,
  RiskLevel,
  RuleCheck,
  Screened,
  Severity,
  Tier1Result,
  TraceStep,
  Unscanned,
} from './result/types.js';
export { BUILT_IN_RULES } from './rules/built-in.js';
export type { Condition, Detector, Rule } from './rules/types.js';
