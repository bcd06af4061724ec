import { types } from 'node:util';
import { z } from 'zod';
import { rule } from './rule-schema';
import { closedObject, count, name, names, oneOf, risk, score, severity } from './schema-parts';
import { sameHint } from './suggest';

const LONGEST_TIMER_MS = 2 ** 31 - 1;

const callback = z.custom((value) => typeof value === 'function', 'must be a function');
const regexOrSource = z.custom(
  (value) => types.isRegExp(value) || (typeof value === 'string' && value !== ''),
  'must be a RegExp or its source',
);
const limit = z.union([count, z.literal(Infinity)], 'must be a positive integer, or Infinity');
const thresholds = { highRiskThreshold: score, mediumRiskThreshold: score };

function section<Shape extends z.ZodRawShape>(shape: Shape) {
  return closedObject('option', shape).partial();
}

function patterns(regex: z.ZodType) {
  return z.array(closedObject('key', { name, regex, category: name.optional(), severity: severity.optional() }));
}

function riskyFields(regex: z.ZodType) {
  return section({ fieldNames: names, fieldPatterns: z.array(regex), toolOverrides: z.record(name, names) });
}

const tier2Config = {
  ...thresholds,
  onnxModelPath: name,
  threads: count,
  cacheSize: z.int().min(0),
  earlyExit: z.boolean(),
  backend: oneOf('backend', ['auto', 'native', 'wasm']),
};

/** The options that are data, and so may also stand in a policy file. */
const dataOptions = {
  enableTier1: z.boolean().describe('Match patterns. Default true.'),
  enableTier2: z.boolean().describe('Run the model. Default true.'),
  blockHighRisk: z.boolean().describe('Block a result whose risk is high or critical. Default false.'),
  mode: oneOf('mode', ['enforce', 'monitor']).describe('"monitor" reports, and changes and blocks nothing.'),
  defaultRiskLevel: risk.describe('The lowest risk level reported. It never blocks.'),
  annotateBoundary: z.boolean().describe('Wrap untrusted text in boundary tags. Default false.'),
  fields: oneOf('value', ['all', 'listed']).describe('"listed" confines Tier 1 to the risky fields.'),
  tier2Fields: names.describe('Confines Tier 2 to strings under these keys.'),
  fieldPolicies: z
    .array(section({ tool: z.union([name, names.min(1)]), risky: names, skip: names, replace: z.boolean() }))
    .describe('Fields to treat as risky, or to skip, by tool and path.'),
  rules: z.array(rule).describe('Tried in order, before the built-in rules.'),
  detectorTimeoutMs: z.number().positive().max(LONGEST_TIMER_MS),
  detectorConcurrency: count,
  patterns: patterns(name).describe('Tier 1 patterns of your own.'),
  disabledPatterns: names.describe('Built-in patterns to switch off.'),
  allowList: names.describe('Phrases that are known to be harmless.'),
  limits: section({ maxSize: count, maxDepth: count, maxNodes: count }).describe('What is beyond these is withheld.'),
  onModelError: oneOf('value', ['throw', 'block', 'tier1']),
  batchConcurrency: count,
  tier2Config: section(tier2Config),
  config: section({ riskyFields: riskyFields(name) }),
};

export const optionsSchema = section({
  ...dataOptions,
  patterns: patterns(regexOrSource),
  limits: section({ maxSize: limit, maxDepth: limit, maxNodes: limit }),
  detectors: z.record(name, callback),
  onResult: callback,
  useSfe: z.union([z.boolean(), z.looseObject({})]),
  tier2Config: section({ ...tier2Config, minTextLength: z.number(), maxTextLength: z.number() }),
  config: section({
    blockHighRisk: z.boolean(),
    riskyFields: riskyFields(regexOrSource),
    traversal: section({
      maxDepth: limit,
      maxSize: limit,
      largeArrayThreshold: z.number(),
      skipLargeArrays: z.boolean(),
    }),
    tier2: section({ ...thresholds, tier2Fields: names, skipBelowSize: z.number() }),
    cumulativeRiskThresholds: z.looseObject({}),
  }),
});

export const policySchema = closedObject(
  'option',
  {
    $schema: z.string().optional(),
    version: z.literal(1, {
      error: ({ input }) =>
        input === undefined
          ? 'must be 1, and is missing'
          : 'must be 1 (a number), the only version that this release reads',
    }),
    ...section(dataOptions).shape,
  },
  sameHint(['detectors', 'onResult'], 'It is code, so it cannot stand in a file'),
).meta({ title: 'Defender policy' });

/** What `policy.schema.json` holds. */
export function policyJsonSchema(): object {
  return z.toJSONSchema(policySchema, { target: 'draft-7' });
}
