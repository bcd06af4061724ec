import { DEFAULT_LIMITS } from '@scope/field-policy';
import { DEFAULT_THRESHOLDS, withBuiltInRules } from '../rules/built-in';
import { deepFreeze } from './deep-freeze';
import type { PromptDefenseConfig, PromptDefenseOptions } from './types';

/** Checks the options, folds the nested compatible ones in, and fills in the defaults. */
export function resolveConfig(input: PromptDefenseOptions | undefined): PromptDefenseConfig {
  const options = input === undefined ? {} : validate(input);
  const { config = {}, limits, tier2Config } = options;
  const blockHighRisk = options.blockHighRisk ?? config.blockHighRisk ?? false;
  const high = tier2Config?.highRiskThreshold ?? config.tier2?.highRiskThreshold ?? DEFAULT_THRESHOLDS.high;
  const medium = tier2Config?.mediumRiskThreshold ?? config.tier2?.mediumRiskThreshold ?? DEFAULT_THRESHOLDS.medium;
  const tier2Fields = options.tier2Fields ?? config.tier2?.tier2Fields;

  return deepFreeze({
    enableTier1: options.enableTier1 ?? true,
    enableTier2: options.enableTier2 ?? true,
    blockHighRisk,
    mode: options.mode ?? 'enforce',
    defaultRiskLevel: options.defaultRiskLevel ?? 'medium',
    annotateBoundary: options.annotateBoundary ?? false,
    fields: options.fields ?? 'all',
    fieldPolicies: options.fieldPolicies ?? [],
    riskyFields: config.riskyFields ?? {},
    rules: withBuiltInRules(options.rules ?? [], high, blockHighRisk),
    detectors: options.detectors ?? {},
    detectorTimeoutMs: options.detectorTimeoutMs ?? 10_000,
    detectorConcurrency: options.detectorConcurrency ?? 4,
    patterns: options.patterns ?? [],
    disabledPatterns: options.disabledPatterns ?? [],
    allowList: options.allowList ?? [],
    onModelError: options.onModelError ?? 'throw',
    batchConcurrency: options.batchConcurrency ?? 4,
    traversal: {
      maxSize: limits?.maxSize ?? config.traversal?.maxSize ?? DEFAULT_LIMITS.maxSize,
      maxDepth: limits?.maxDepth ?? config.traversal?.maxDepth ?? DEFAULT_LIMITS.maxDepth,
      maxNodes: limits?.maxNodes ?? DEFAULT_LIMITS.maxNodes,
    },
    tier2: {
      ...tier2Config,
      highRiskThreshold: high,
      mediumRiskThreshold: Math.min(medium, high),
      // An empty list must not switch the model off without a word.
      ...(tier2Fields?.length ? { tier2Fields } : {}),
    },
  });
}

const SWITCHES: readonly string[] = ['enableTier1', 'enableTier2', 'blockHighRisk', 'annotateBoundary'];

/** The commonest options, which no schema is needed to check. */
function isOnlySwitches(input: unknown): input is PromptDefenseOptions {
  if (typeof input !== 'object' || input === null || Object.getPrototypeOf(input) !== Object.prototype) return false;
  return Object.getOwnPropertyNames(input).every(
    (key) => SWITCHES.includes(key) && typeof Reflect.get(input, key) === 'boolean',
  );
}

function validate(input: unknown): PromptDefenseOptions {
  if (isOnlySwitches(input)) return input;
  // Required here because zod takes about as long to load as the rest of the package.
  const { validateOptions }: typeof import('./validate') = require('./validate');
  return validateOptions(input);
}
