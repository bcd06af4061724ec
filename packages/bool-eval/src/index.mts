// Re-exports the CommonJS build, so that `import` and `require` share one class.
export type { OperandIterator } from './evaluator.js';
export { AsyncBooleanExpressionEvaluator, AsyncBooleanExpressionEvaluator as default } from './evaluator.js';
export type { Callback, Done, EvaluatorOptions, ExecuteOptions, Explanation, Expression, TraceEntry } from './types.js';
