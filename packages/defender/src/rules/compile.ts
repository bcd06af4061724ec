import { createToolMatcher } from '@scope/field-policy';
import { compileCondition, type FieldTest } from './conditions';
import type { Expression, FieldCondition, FieldRule, ResultRule, Rule } from './types';

export interface CompiledRules {
  readonly field: readonly FieldRule[];
  readonly result: readonly ResultRule[];
  /**
   * What an expression must come to for a field, as far as that can be told without a detector. It answers single
   * conditions for the evaluator, and spares the hundreds of clean fields in a result a full evaluation.
   */
  forecast(expression: Expression<FieldCondition>): FieldTest;
  matchesTool(glob: string, toolName: string): boolean;
}

export function compileRules(rules: readonly Rule[]): CompiledRules {
  const matcherFor = memoize(createToolMatcher);
  const forecast: CompiledRules['forecast'] = memoize((expression: Expression<FieldCondition>): FieldTest => {
    if ('and' in expression) return settledBy(false, expression.and.map(forecast));
    if ('or' in expression) return settledBy(true, expression.or.map(forecast));
    return 'not' in expression ? negate(forecast(expression.not)) : compileCondition(expression);
  });
  return {
    field: rules.filter((rule) => rule.scope !== 'result'),
    result: rules.filter((rule) => rule.scope === 'result'),
    forecast,
    matchesTool: (glob, toolName) => matcherFor(glob)(toolName),
  };
}

/** Three-valued `and` is settled by a false operand, and `or` by a true one. */
function settledBy(decisive: boolean, operands: readonly FieldTest[]): FieldTest {
  return (subject, toolName) => {
    let answer: boolean | undefined = !decisive;
    for (const operand of operands) {
      const value = operand(subject, toolName);
      if (value === decisive) return decisive;
      if (value === undefined) answer = undefined;
    }
    return answer;
  };
}

function negate(operand: FieldTest): FieldTest {
  return (subject, toolName) => {
    const value = operand(subject, toolName);
    return value === undefined ? undefined : !value;
  };
}

/** The keys are parts of the rules, so the map is bounded. */
function memoize<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => {
    const known = made.get(key);
    if (known !== undefined) return known;
    const value = create(key);
    made.set(key, value);
    return value;
  };
}
