import type { Done } from './types';

function isThenable(value: unknown): value is PromiseLike<unknown> {
  const canHaveThen = (typeof value === 'object' && value !== null) || typeof value === 'function';
  return canHaveThen && typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
}

function isAsyncFunction(candidate: object): boolean {
  return Symbol.toStringTag in candidate && candidate[Symbol.toStringTag] === 'AsyncFunction';
}

/** One test of one operand. Unlike a promise it can be read at once, so a known answer costs no trip through a queue. */
export class Call {
  state: 'pending' | 'answered' | 'failed' = 'pending';
  /** The answer or the error. While pending, a promise: whoever waits awaits it, and then calls `settle`. */
  outcome: unknown = undefined;
  /** Served from the cache since it was last considered for eviction. */
  reused = false;

  /** Never throws: whatever goes wrong in the iterator makes the call fail. */
  start<Self, Operand>(iterator: (this: Self, operand: Operand) => unknown, self: Self, operand: Operand): this {
    try {
      this.adopt(iterator.call(self, operand));
    } catch (error) {
      this.settle('failed', error);
    }
    return this;
  }

  startWithCallback<Self, Operand>(
    iterator: (this: Self, operand: Operand, done: Done<unknown>) => unknown,
    self: Self,
    operand: Operand,
  ): this {
    let finished = false;
    let answerLate: ((outcome: unknown) => void) | undefined;
    const finish = (failed: boolean, outcome: unknown): void => {
      if (finished) return;
      finished = true;
      if (answerLate !== undefined) answerLate(failed ? Promise.reject(outcome) : outcome);
      else if (failed) this.settle('failed', outcome);
      else this.adopt(outcome);
    };
    try {
      const result = iterator.call(self, operand, (error, value) => finish(Boolean(error), error || value));
      // An async function that throws before it calls `done` would otherwise hang the execution.
      // Other thenables are left alone: calling `then` on a query builder runs the query again.
      if (result !== undefined && isAsyncFunction(iterator))
        (result as Promise<unknown>).catch((error) => finish(true, error));
    } catch (error) {
      finish(true, error);
    }
    if (finished) return this;
    // Through a promise, so that the next operand starts in this async context, not inside the caller of `done`.
    this.outcome = new Promise((resolve) => {
      answerLate = resolve;
    });
    return this;
  }

  private adopt(value: unknown): void {
    if (!isThenable(value)) this.settle('answered', value);
    else if (value.then === Promise.prototype.then) this.outcome = value;
    // `await` would pass over a native promise's own `then`, and call any other once for each waiter.
    else this.outcome = new Promise((resolve) => resolve(value));
  }

  settle(state: 'answered' | 'failed', outcome: unknown): void {
    this.state = state;
    this.outcome = outcome;
  }
}
