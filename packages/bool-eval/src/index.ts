import type * as evaluator from './evaluator';
import { AsyncBooleanExpressionEvaluator as Evaluator } from './evaluator';
import type * as types from './types';

// `require()` gives the class itself, which also carries itself as the default and the named export.
const BoolEval = Object.assign(Evaluator, { default: Evaluator, AsyncBooleanExpressionEvaluator: Evaluator });
type BoolEval<Operand = unknown, Value = boolean> = Evaluator<Operand, Value>;

declare namespace BoolEval {
  export type AsyncBooleanExpressionEvaluator<Operand = unknown, Value = boolean> = Evaluator<Operand, Value>;
  export type Callback<Value = boolean> = types.Callback<Value>;
  export type Done<Value = boolean> = types.Done<Value>;
  export type EvaluatorOptions<Operand = unknown> = types.EvaluatorOptions<Operand>;
  export type ExecuteOptions = types.ExecuteOptions;
  export type Explanation<Operand = unknown, Value = boolean> = types.Explanation<Operand, Value>;
  export type Expression<Operand = unknown> = types.Expression<Operand>;
  export type OperandIterator<Operand = unknown, Value = boolean> = evaluator.OperandIterator<Operand, Value>;
  export type TraceEntry<Operand = unknown, Value = boolean> = types.TraceEntry<Operand, Value>;
}

export = BoolEval;
