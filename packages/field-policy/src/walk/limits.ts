import { objectOption } from '../policy/validate';
import type { Limits } from '../types';

export const DEFAULT_LIMITS: Limits = Object.freeze({ maxSize: 5 * 1024 * 1024, maxDepth: 1000, maxNodes: 2_000_000 });

/** Every container has its text read once more, so this keeps time linear. Passing it is reported as maxDepth. */
export const MAX_NESTED_CONTAINERS = 16;

export function resolveLimits(limits: Partial<Limits>): Limits {
  objectOption(limits, 'limits', Object.keys(DEFAULT_LIMITS));
  const resolve = (name: keyof Limits): number => {
    const limit = limits[name] === undefined ? DEFAULT_LIMITS[name] : limits[name];
    if (limit === Infinity || (Number.isInteger(limit) && limit > 0)) return limit;
    throw new TypeError(`limits.${name} must be a positive integer or Infinity`);
  };
  return { maxSize: resolve('maxSize'), maxDepth: resolve('maxDepth'), maxNodes: resolve('maxNodes') };
}
