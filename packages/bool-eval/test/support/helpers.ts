import { AsyncBooleanExpressionEvaluator as Evaluator } from '../../src/evaluator';
import type { EvaluatorOptions } from '../../src/types';

export { Evaluator };

export const isEven = (operand: number): boolean => operand % 2 === 0;

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** An evaluator whose calls stay in flight until the test ends them. */
export function gated(options?: EvaluatorOptions<string>) {
  const started: string[] = [];
  const gates = new Map<string, { resolve(value: boolean): void; reject(error: unknown): void }>();
  const evaluator = new Evaluator<string>((operand) => {
    started.push(operand);
    return new Promise<boolean>((resolve, reject) => gates.set(operand, { resolve, reject }));
  }, options);
  const gateOf = (operand: string) => {
    const gate = gates.get(operand);
    if (gate === undefined) throw new Error(`${operand} has not started`);
    return gate;
  };
  return {
    evaluator,
    started,
    answer(operand: string, value: boolean): Promise<void> {
      gateOf(operand).resolve(value);
      return nextTurn();
    },
    fail(operand: string, error: unknown): Promise<void> {
      gateOf(operand).reject(error);
      return nextTurn();
    },
  };
}
