import { Cache } from './cache';
import { Call } from './call';
import type { Tester } from './execution';
import type { Done, EvaluatorOptions } from './types';

const DEFAULT_CACHE_SIZE = 100_000;

type AnyIterator<Self, Operand> = (this: Self, operand: Operand, done?: Done<unknown>) => unknown;

/** Gives the call for an operand: the cached one, or a new call of the iterator. */
export class OperandTester<Self, Operand> implements Tester {
  private cache: Cache | undefined = undefined;
  private readonly cacheSize: number;
  private readonly cacheKey: ((operand: Operand) => unknown) | undefined;
  private takesCallback: boolean;

  constructor(
    private readonly self: Self,
    public iterator: CallableFunction,
    options: EvaluatorOptions<Operand> | undefined,
  ) {
    this.takesCallback = iterator.length === 2;
    this.cacheSize = options?.cache === false ? 0 : (options?.cacheSize ?? DEFAULT_CACHE_SIZE);
    this.cacheKey = options?.cacheKey;
  }

  replaceIterator(iterator: CallableFunction): void {
    this.iterator = iterator;
    this.takesCallback = iterator.length === 2;
  }

  clearCache(): void {
    this.cache = undefined;
  }

  test(operand: Operand): Call {
    if (this.cacheSize === 0) return this.call(operand);
    this.cache ??= new Cache(this.cacheSize);
    // Read before the call: if the iterator clears the cache, its answer goes with the old one.
    const { cache, cacheKey } = this;
    const key = cacheKey === undefined ? operand : cacheKey(operand);
    let call = cache.get(key);
    if (call === undefined) {
      call = this.call(operand);
      cache.set(key, call);
    }
    return call;
  }

  private call(operand: Operand): Call {
    const iterator = this.iterator as AnyIterator<Self, Operand>;
    return this.takesCallback
      ? new Call().startWithCallback(iterator, this.self, operand)
      : new Call().start(iterator, this.self, operand);
  }
}
