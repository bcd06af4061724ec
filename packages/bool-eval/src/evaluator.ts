import { Call } from './call';
import { Execution, type Recorder, type Tester } from './execution';
import { validate } from './expression';
import { OperandTester } from './operand-tester';
import { checkEvaluatorOptions, checkIterator, checkParallelLimit, signalOf } from './options';
import { runInSeries } from './series';
import { Trace } from './trace';
import type { Callback, Done, EvaluatorOptions, ExecuteOptions, Explanation, Expression, Signal } from './types';

/** Tests one operand. Declared with two parameters it answers through `done`; otherwise by a value or a promise. */
export type OperandIterator<Operand = unknown, Value = boolean> = (
  this: AsyncBooleanExpressionEvaluator<Operand, Value>,
  operand: Operand,
  done: Done<Value>,
) => unknown;

/** Evaluates `and`, `or` and `not` over operands that an iterator tests, left to right with short-circuit. */
export class AsyncBooleanExpressionEvaluator<Operand = unknown, Value = boolean> {
  // Underscores keep clear of what subclasses and iterators put on `this`; #names would break behind a Proxy.
  private readonly _tester: OperandTester<unknown, Operand>;
  private _parallelLimit: number;

  constructor(
    iterator: (
      this: AsyncBooleanExpressionEvaluator<Operand, unknown>,
      operand: Operand,
      done: Done<Value>,
    ) => Value | PromiseLike<Value>,
    options?: EvaluatorOptions<Operand>,
  );
  constructor(iterator: OperandIterator<Operand, Value>, options?: EvaluatorOptions<Operand>);
  constructor(iterator: CallableFunction, options?: EvaluatorOptions<Operand>) {
    checkIterator(iterator);
    if (options !== undefined) checkEvaluatorOptions(options);
    this._tester = new OperandTester(this, iterator, options);
    this._parallelLimit = options?.parallelLimit ?? 1;
  }

  /** Assigning it empties the cache. */
  get iterator(): OperandIterator<Operand, Value> {
    return this._tester.iterator as OperandIterator<Operand, Value>;
  }

  set iterator(iterator: OperandIterator<Operand, Value>) {
    checkIterator(iterator);
    this._tester.replaceIterator(iterator);
    this.clearCache();
  }

  /** The most iterator calls in flight within one execution. */
  get parallelLimit(): number {
    return this._parallelLimit;
  }

  set parallelLimit(limit: number) {
    checkParallelLimit(limit);
    this._parallelLimit = limit;
  }

  /** An operator gives a boolean; a bare operand gives the iterator's own value. */
  execute(
    expression: Expression<Operand>,
    callbackOrOptions?: Callback<Value> | ExecuteOptions,
  ): Promise<Value | boolean> {
    return this.evaluateExpression(expression, callbackOrOptions);
  }

  /** The same as `execute`. */
  evaluateExpression(
    expression: Expression<Operand>,
    callbackOrOptions?: Callback<Value> | ExecuteOptions,
  ): Promise<Value | boolean> {
    if (typeof callbackOrOptions !== 'function') {
      return this._run(expression, signalOf(callbackOrOptions, 'Callback must be a function, or an options object'));
    }
    const promise = this._run(expression);
    promise.then(
      (result) => callbackOrOptions(null, result),
      (error) => callbackOrOptions(error, null),
    );
    return promise;
  }

  /** Executes, and tells which operands ran, what each gave and which decided the result. */
  explain(expression: Expression<Operand>, options?: ExecuteOptions): Promise<Explanation<Operand, Value>> {
    const trace = new Trace<Operand, Value>();
    const promise = this._run(expression, signalOf(options, 'The options must be an object'), trace);
    return promise.then((result) => ({ result, trace: trace.entries() }));
  }

  /** Returns true, or throws a TypeError with the path to the bad node. */
  validateExpression(expression: unknown): true {
    validate(expression);
    return true;
  }

  /** Tests one operand, through the cache. */
  async getIteratorResult(operand: Operand): Promise<Value> {
    const call = this._tester.test(operand);
    if (call.state === 'pending') {
      try {
        call.settle('answered', await call.outcome);
      } catch (error) {
        call.settle('failed', error);
      }
    }
    if (call.state === 'failed') throw call.outcome;
    return call.outcome as Value;
  }

  clearCache(): void {
    this._tester.clearCache();
  }

  private _run(expression: unknown, signal?: Signal, recorder?: Recorder): Promise<Value | boolean> {
    this.validateExpression(expression);
    // A subclass or a spy that replaces getIteratorResult sees every operand; nobody else pays for its promises.
    const tester: Tester =
      this.getIteratorResult === ownGetIteratorResult
        ? this._tester
        : { test: (operand: Operand) => new Call().start(this.getIteratorResult, this, operand) };
    if (this._parallelLimit === 1 && signal === undefined && recorder === undefined) {
      return runInSeries(expression, tester) as Promise<Value | boolean>;
    }
    return new Promise<unknown>((resolve, reject) => {
      new Execution(expression, tester, this._parallelLimit, signal, recorder, resolve, reject).start();
    }) as Promise<Value | boolean>;
  }
}

const ownGetIteratorResult: unknown = AsyncBooleanExpressionEvaluator.prototype.getIteratorResult;
