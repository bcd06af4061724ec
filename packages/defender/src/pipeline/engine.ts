import { type Classifier, createClassifier } from '@scope/classifier';
import { createPolicies, type Policies } from '@scope/field-policy';
import { createMatcher, type Matcher } from '@scope/patterns';
import { DetectionCache } from '../detect/cache';
import { createMasker, type Masker } from '../detect/mask';
import type { PromptDefenseConfig, PromptDefenseOptions } from '../options/types';
import { type CompiledRules, compileRules } from '../rules/compile';
import { Detectors } from '../rules/detectors';

/** All that an instance prepares once and every call shares. */
export interface Engine {
  readonly config: PromptDefenseConfig;
  readonly policies: Policies;
  readonly matcher: Matcher;
  readonly mask: Masker;
  readonly classifier: Classifier | undefined;
  readonly cache: DetectionCache | undefined;
  readonly rules: CompiledRules;
  readonly detectors: Detectors;
  readonly onResult: PromptDefenseOptions['onResult'];
}

export function createEngine(config: PromptDefenseConfig, onResult: PromptDefenseOptions['onResult']): Engine {
  const { onnxModelPath: modelPath, threads, cacheSize, earlyExit, backend } = config.tier2;
  return {
    config,
    policies: createPolicies({
      fields: config.fields,
      riskyFields: config.riskyFields,
      policies: config.fieldPolicies,
    }),
    matcher: createMatcher({ patterns: config.patterns, disabled: config.disabledPatterns }),
    mask: createMasker(config.allowList),
    classifier: config.enableTier2
      ? createClassifier({ modelPath, threads, cacheSize, earlyExit, backend })
      : undefined,
    cache: cacheSize === 0 ? undefined : new DetectionCache(cacheSize),
    rules: compileRules(config.rules),
    detectors: new Detectors(config),
    onResult,
  };
}
