import type { Tester } from './execution';
import { isOperator } from './expression';

/** An `and` or `or` that is being walked. */
interface Level {
  readonly outer: Level | undefined;
  readonly children: readonly unknown[];
  readonly stopsOn: boolean;
  readonly negated: boolean;
  next: number;
}

/** The common case of `Execution`: one operand at a time, with no signal and no trace, so nothing to keep track of. */
export async function runInSeries(expression: unknown, tester: Tester): Promise<unknown> {
  let level: Level | undefined;
  let node = expression;
  for (;;) {
    let negated = false;
    let answer: boolean;
    for (; isOperator(node) && 'not' in node; node = node.not) negated = !negated;
    if (isOperator(node) && !('not' in node)) {
      const children = 'and' in node ? node.and : node.or;
      level = { outer: level, children, stopsOn: !('and' in node), negated, next: 0 };
      answer = !level.stopsOn;
    } else {
      const call = tester.test(node);
      // As in getIteratorResult. A shared async helper would cost a promise for each operand.
      if (call.state === 'pending') {
        try {
          call.settle('answered', await call.outcome);
        } catch (error) {
          call.settle('failed', error);
        }
      }
      if (call.state === 'failed') throw call.outcome;
      if (level === undefined && !isOperator(expression)) return call.outcome;
      answer = Boolean(call.outcome) !== negated;
    }
    while (level !== undefined && (answer === level.stopsOn || level.next >= level.children.length)) {
      answer = answer !== level.negated;
      level = level.outer;
    }
    if (level === undefined) return answer;
    node = level.children[level.next++];
  }
}
