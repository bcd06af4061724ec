import { performance } from 'node:perf_hooks';
import type { Engine } from '../pipeline/engine';
import { toError } from '../pipeline/errors';
import type { DefenseResult } from './types';

/** Stamps the latency and tells `onResult`, which can neither delay the verdict nor lose it. */
export function publish({ onResult }: Engine, result: DefenseResult, toolName: string, started: number): DefenseResult {
  result.latencyMs = performance.now() - started;
  if (onResult) {
    const { sanitized, maxSentence, error, ...event } = result;
    new Promise((resolve) => resolve(onResult({ toolName, ...event }))).catch((failure: unknown) => {
      process.emitWarning(`onResult failed: ${toError(failure).message}`, 'DefenderWarning');
    });
  }
  return result;
}
