export { applyEdits } from './edit/apply-edits.js';
export { WITHHELD } from './edit/markers.js';
export { createPathMatcher } from './glob/path-glob.js';
export { createToolMatcher } from './glob/tool-glob.js';
export { createPathFormatter } from './path/format.js';
export { createPolicies } from './policy/policies.js';
export type {
  Collection,
  Field,
  FieldPolicy,
  Limits,
  Located,
  Policies,
  Policy,
  PolicyOptions,
  RiskyFieldsConfig,
  Skipped,
  SkipRule,
  Unscanned,
  UnscannedReason,
} from './types.js';
export { collectFields, collectFieldsInSlices } from './walk/collect.js';
export { DEFAULT_LIMITS } from './walk/limits.js';
