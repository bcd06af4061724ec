export { applyEdits, applyEditsInSlices } from './edit/apply-edits';
export { WITHHELD } from './edit/markers';
export { createPathMatcher } from './glob/path-glob';
export { createToolMatcher } from './glob/tool-glob';
export { createPathFormatter } from './path/format';
export { createPolicies } from './policy/policies';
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
} from './types';
export { collectFields, collectFieldsInSlices } from './walk/collect';
export { DEFAULT_LIMITS } from './walk/limits';
