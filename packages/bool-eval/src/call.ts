import type { Done } from './types';

export interface Listener {
  onSettled(call: Call): void;
}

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
  /** The answer, or the error. */
  outcome: unknown;
  /** For the cache: asked for again since it was last considered for eviction. */
  reused = false;
  // Nearly every call has one listener, which then needs no array.
  private listener: Listener | undefined;
  private laterListeners: Listener[] | undefined;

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
    let returned = false;
    const finish = (failed: boolean, outcome: unknown): void => {
      if (finished) return;
      finished = true;
      // A late answer goes through a promise, so that the next operand never starts inside the caller of `done`.
      if (returned) this.follow(failed ? Promise.reject(outcome) : outcome);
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
    returned = true;
    return this;
  }

  listen(listener: Listener): void {
    if (this.listener === undefined) this.listener = listener;
    else if (this.laterListeners === undefined) this.laterListeners = [listener];
    else this.laterListeners.push(listener);
  }

  toPromise(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const onSettled = (): void => (this.state === 'failed' ? reject(this.outcome) : resolve(this.outcome));
      if (this.state === 'pending') this.listen({ onSettled });
      else onSettled();
    });
  }

  private adopt(value: unknown): void {
    if (isThenable(value)) this.follow(value);
    else this.settle('answered', value);
  }

  private follow(value: unknown): void {
    Promise.resolve(value).then(
      (answer) => this.settle('answered', answer),
      (error) => this.settle('failed', error),
    );
  }

  private settle(state: 'answered' | 'failed', outcome: unknown): void {
    this.state = state;
    this.outcome = outcome;
    const { listener, laterListeners } = this;
    this.listener = this.laterListeners = undefined;
    listener?.onSettled(this);
    if (laterListeners !== undefined) for (const later of laterListeners) later.onSettled(this);
  }
}
