import type { EvaluatorOptions, ExecuteOptions, Signal } from './types';

const EVALUATOR_OPTIONS = ['parallelLimit', 'cache', 'cacheSize', 'cacheKey'];
const EXECUTE_OPTIONS = ['signal'];

function demand(condition: boolean, message: string): void {
  if (!condition) throw new TypeError(message);
}

function isPositiveInteger(value: number): boolean {
  return Number.isInteger(value) && value > 0;
}

function checkNames(options: unknown, names: string[], notAnObject: string): void {
  demand(typeof options === 'object' && options !== null && !Array.isArray(options), notAnObject);
  for (const name in options as object) {
    if (!names.includes(name)) throw new TypeError(`Unknown option "${name}"; expected ${names.join(', ')}`);
  }
}

export function checkIterator(iterator: unknown): void {
  demand(typeof iterator === 'function', 'The iterator must be a function');
}

export function checkParallelLimit(limit: number): void {
  demand(isPositiveInteger(limit), 'The parallelLimit must be a positive integer');
}

export function checkEvaluatorOptions<Operand>(options: EvaluatorOptions<Operand>): void {
  checkNames(options, EVALUATOR_OPTIONS, 'The options must be an object');
  const { parallelLimit, cache, cacheSize, cacheKey } = options;
  if (parallelLimit !== undefined) checkParallelLimit(parallelLimit);
  demand(cache === undefined || typeof cache === 'boolean', 'The cache option must be true or false');
  demand(
    cacheSize === undefined || cacheSize === Infinity || isPositiveInteger(cacheSize),
    'The cacheSize must be a positive integer or Infinity',
  );
  demand(cacheKey === undefined || typeof cacheKey === 'function', 'The cacheKey must be a function');
}

export function signalOf(options: ExecuteOptions | undefined, notAnObject: string): Signal | undefined {
  if (options === undefined) return undefined;
  checkNames(options, EXECUTE_OPTIONS, notAnObject);
  const { signal } = options;
  demand(
    signal === undefined || (typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function'),
    'The signal must be an AbortSignal',
  );
  return signal;
}
