import Evaluator from '@scope/bool-eval';
import type { Decision, RuleCheck } from '../result/types';
import { DetectorError } from './detectors';
import type { Condition, Expression, FieldAction } from './types';

type Test<Operand> = (condition: Operand) => boolean | Promise<boolean>;

/** No cache: the same condition has another answer for each field. */
export function evaluatorFor<Operand>(test: Test<Operand>): Evaluator<Operand> {
  return new Evaluator<Operand>(test, { cache: false });
}

/** Tries rules in order, until one fires or cannot be decided. */
export async function tryRules<Operand extends Condition>(
  rules: readonly { id: string; when: Expression<Operand>; action: FieldAction }[],
  test: Test<Operand>,
): Promise<RuleCheck[]> {
  const checks: RuleCheck[] = [];
  if (rules.length === 0) return checks;
  const evaluator = evaluatorFor(test);
  for (const { id: rule, when, action } of rules) {
    try {
      const { result, trace } = await evaluator.explain(when);
      const steps = trace.map(({ operand, path, value, decisive }) => ({
        operand,
        path,
        value: value === true,
        decisive,
      }));
      checks.push({ rule, action, outcome: result ? 'fired' : 'no_match', trace: steps });
      if (result) break;
    } catch (error) {
      if (!(error instanceof DetectorError)) throw error;
      checks.push({ rule, action, outcome: 'failed', trace: [] });
      break;
    }
  }
  return checks;
}

export function decisionIn(checks: readonly RuleCheck[]): Decision | undefined {
  const last = checks.at(-1);
  return last?.outcome === 'fired' ? { rule: last.rule, action: last.action, trace: last.trace } : undefined;
}
