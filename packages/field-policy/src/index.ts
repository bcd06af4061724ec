// applyEdits(collection, edits: ReadonlyMap<Field, string>): unknown. Any edit of a key renames it to a unique marker.
// WITHHELD = '[CONTENT BLOCKED FOR SECURITY]'
export { applyEdits, WITHHELD } from './edit/apply-edits.js';
// createPathMatcher(glob): (field: Located) => boolean
export { createPathMatcher } from './glob/path-glob.js';
// createToolMatcher(glob): (toolName: string) => boolean
export { createToolMatcher } from './glob/tool-glob.js';
// createPathFormatter(flaggedKeys: Iterable<Field>): (item: Located) => string
export { createPathFormatter } from './path/format.js';
// createPolicies(options?: PolicyOptions): Policies. Throws a TypeError that names a bad option.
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
// collectFields(value, policy, limits?: Partial<Limits>): Collection
// collectFieldsInSlices(value, policy, limits?): Generator<void, Collection>. Each next() takes a few ms at most.
export { collectFields, collectFieldsInSlices } from './walk/collect.js';
export { DEFAULT_LIMITS } from './walk/limits.js';
