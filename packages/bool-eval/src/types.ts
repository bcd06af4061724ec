export type Operator<Operand> =
  | { readonly and: readonly Expression<Operand>[] }
  | { readonly or: readonly Expression<Operand>[] }
  | { readonly not: Expression<Operand> };

export type Expression<Operand = unknown> = Operand | Operator<Operand>;

/** How a callback-style iterator answers. */
export type Done<Value = boolean> = (error?: unknown, value?: Value | PromiseLike<Value> | null) => void;

export type Callback<Value = boolean> = (error: unknown, result: Value | boolean | null) => void;

export interface EvaluatorOptions<Operand = unknown> {
  /** The most iterator calls in flight within one execution. Default 1. */
  parallelLimit?: number | undefined;
  /** Whether answers are remembered by operand, across executions. Default true. */
  cache?: boolean | undefined;
  /** The most answers remembered. Default 100,000; may be Infinity. */
  cacheSize?: number | undefined;
  /** Operands with the same key share an answer. Default: the operand itself. */
  cacheKey?: ((operand: Operand) => unknown) | undefined;
}

/** The part of AbortSignal that is used, so that these types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface ExecuteOptions {
  signal?: Signal | undefined;
}

export interface TraceEntry<Operand = unknown, Value = boolean> {
  operand: Operand;
  /** Such as `and[1].not`; empty for a bare operand. */
  path: string;
  /** What the iterator gave, before any `not`. */
  value: Value | undefined;
  /** The answer came from an earlier call, finished or in flight. */
  cached: boolean;
  /** The decisive entries are by themselves enough to prove the result. */
  decisive: boolean;
  /** Only in parallel: the call was no longer needed, and had failed or not yet finished. */
  unanswered?: true;
}

export interface Explanation<Operand = unknown, Value = boolean> {
  result: Value | boolean;
  trace: TraceEntry<Operand, Value>[];
}
