import { performance } from 'node:perf_hooks';
import PQueue from 'p-queue';
import { loadModel } from '../detect/model';
import { withheldResult } from '../result/build';
import { publish } from '../result/publish';
import type { DefenseResult } from '../result/types';
import { checkString } from './arguments';
import type { Engine } from './engine';
import { toError } from './errors';
import type { Pacer } from './pacer';
import { defend } from './pipeline';

export interface BatchItem {
  value: unknown;
  toolName: string;
}

/** The items share one pacer: many small ones in a row must not hold the event loop either. */
export async function defendBatch(engine: Engine, items: readonly BatchItem[], pacer: Pacer): Promise<DefenseResult[]> {
  if (!Array.isArray(items)) throw new TypeError('items must be an array of { value, toolName }');
  const { classifier, config } = engine;
  pacer.signal?.throwIfAborted();
  // A model that will not load is no one item's fault.
  if (classifier && config.onModelError === 'throw' && items.length > 0) await loadModel(classifier, pacer.signal);

  const queue = new PQueue({ concurrency: config.batchConcurrency });
  try {
    return await Promise.all(Array.from(items, (item) => queue.add(() => defendItem(engine, item, pacer))));
  } finally {
    queue.clear();
  }
}

async function defendItem(engine: Engine, item: BatchItem | undefined, pacer: Pacer): Promise<DefenseResult> {
  if (pacer.due) await pacer.pause();
  const started = performance.now();
  let value: unknown;
  let toolName = '';
  try {
    value = item?.value;
    toolName = checkString('toolName', item?.toolName);
    return await defend(engine, value, { toolName, pacer });
  } catch (error) {
    pacer.signal?.throwIfAborted();
    return publish(
      engine,
      { ...withheldResult(value, 'error', engine.config), error: toError(error) },
      toolName,
      started,
    );
  }
}
