import { createPathMatcher, createPolicies, createToolMatcher } from '@scope/field-policy';
import { CATEGORIES, createMatcher, PATTERN_NAMES, VIA_NAMES } from '@scope/patterns';
import { TIER2_CATEGORY } from '../detect/hit';
import { toError } from '../pipeline/errors';
import { DEFAULT_THRESHOLDS } from '../rules/built-in';
import type { Condition, Expression } from '../rules/types';
import type { Place, Problem } from './config-error';
import { unknownName } from './suggest';
import type { PromptDefenseOptions } from './types';

const CONTAINERS = ['json', 'base64', 'bytes', 'binary'];
/** `/text/i` compiles, and then never matches what its author meant. */
const FOREIGN_REGEX = /^(?:\/.+\/[gimsu]*$|\(\?i\))/;

/** What a schema cannot see: names that refer to nothing, duplicates, and globs or patterns that do not compile. */
export function findBadReferences(options: PromptDefenseOptions): Problem[] {
  return [...inRules(options), ...inPatterns(options), ...inFieldPolicies(options), ...inThresholds(options)];
}

function* inRules({ rules = [], patterns = [], detectors = {} }: PromptDefenseOptions): Iterable<Problem> {
  const known: Record<string, readonly string[]> = {
    pattern: [...PATTERN_NAMES, ...patterns.map(({ name }) => name)],
    category: [...CATEGORIES, TIER2_CATEGORY, ...patterns.map(({ category }) => category ?? 'custom')],
    via: [...VIA_NAMES, ...CONTAINERS],
    detector: Object.keys(detectors),
  };
  yield* duplicates('rules', 'id', rules);
  for (const [index, rule] of rules.entries()) {
    for (const { place, kind, value } of conditionsIn(rule.when, ['rules', index, 'when'])) {
      const valid = known[kind];
      if (kind === 'tool') yield* refusal(place, () => createToolMatcher(value));
      if (kind === 'field') yield* refusal(place, () => createPathMatcher(value));
      if (!valid || valid.includes(value)) continue;
      const hint = valid.length === 0 ? '. No "detectors" were given' : '';
      yield { place, message: unknownName(kind, value, valid) + hint };
    }
  }
}

function* conditionsIn(
  expression: Expression<Condition>,
  place: Place,
): Iterable<{ place: Place; kind: string; value: string }> {
  for (const [kind, value] of Object.entries(expression)) {
    if (typeof value === 'string') yield { place: [...place, kind], kind, value };
    else if (Array.isArray(value)) {
      for (const [index, operand] of value.entries()) yield* conditionsIn(operand, [...place, kind, index]);
    } else if (typeof value === 'object') yield* conditionsIn(value, [...place, kind]);
  }
}

function* inPatterns({ patterns = [], disabledPatterns = [] }: PromptDefenseOptions): Iterable<Problem> {
  yield* duplicates('patterns', 'name', patterns);
  for (const [index, pattern] of patterns.entries()) {
    if (typeof pattern.regex === 'string' && FOREIGN_REGEX.test(pattern.regex)) {
      const message =
        'must be the bare expression, with no /slashes/ or flags around it. To match a first slash, write [/]';
      yield { place: ['patterns', index, 'regex'], message };
    } else yield* refusal(['patterns', index], () => createMatcher({ patterns: [pattern] }));
  }
  const valid = [...PATTERN_NAMES, ...patterns.map(({ name }) => name)];
  for (const [index, name] of disabledPatterns.entries()) {
    if (!valid.includes(name))
      yield { place: ['disabledPatterns', index], message: unknownName('pattern', name, valid) };
  }
}

function* inFieldPolicies({ fieldPolicies = [], config }: PromptDefenseOptions): Iterable<Problem> {
  for (const [index, policy] of fieldPolicies.entries()) {
    yield* refusal(['fieldPolicies', index], () => createPolicies({ policies: [policy] }));
  }
  yield* refusal(['config', 'riskyFields'], () => createPolicies({ riskyFields: config?.riskyFields }));
}

function* inThresholds({ tier2Config, config }: PromptDefenseOptions): Iterable<Problem> {
  const high = tier2Config?.highRiskThreshold ?? config?.tier2?.highRiskThreshold ?? DEFAULT_THRESHOLDS.high;
  const medium = tier2Config?.mediumRiskThreshold ?? config?.tier2?.mediumRiskThreshold;
  if (medium === undefined || medium <= high) return;
  const section = tier2Config?.mediumRiskThreshold === undefined ? ['config', 'tier2'] : ['tier2Config'];
  yield { place: [...section, 'mediumRiskThreshold'], message: `must not be above highRiskThreshold (${high})` };
}

function* duplicates<Key extends string>(
  list: string,
  key: Key,
  items: readonly Record<Key, string>[],
): Iterable<Problem> {
  for (const [index, item] of items.entries()) {
    const first = items.findIndex((other) => other[key] === item[key]);
    if (first === index) continue;
    const message = `duplicate ${key} ${JSON.stringify(item[key])}, already used by ${list}[${first}]`;
    yield { place: [list, index, key], message };
  }
}

function refusal(place: Place, compile: () => unknown): Problem[] {
  try {
    compile();
    return [];
  } catch (error) {
    // Each item is compiled alone, so a message about "patterns[0].regex" may be about any index.
    const [, key, message = ''] = /^(?:\w+\[0\](?:\.(\w+)(?=\W))?:? ?)?(.*)/s.exec(toError(error).message) ?? [];
    return [{ place: key ? [...place, key] : place, message }];
  }
}
