import { performance } from 'node:perf_hooks';
import PQueue from 'p-queue';
import type { Call } from '../common/call';
import { toError } from '../common/errors';
import { Scheduler } from '../common/scheduler';
import { loadModel } from '../detect/model';
import { withheldResult } from '../report/result';
import type { CallOptions } from '../types/options';
import type { DefenseResult } from '../types/result';
import { checkString } from './arguments';
import { defend, publish } from './defend';
import type { Engine } from './engine';

export interface BatchItem {
  value: unknown;
  toolName: string;
  args?: unknown;
  /** Takes the place of the batch's. */
  context?: unknown;
}

export type BatchOptions = Pick<CallOptions, 'context' | 'signal'>;

/** The items share one scheduler: many small ones in a row must not hold the event loop either. */
export async function defendBatch(
  engine: Engine,
  items: readonly BatchItem[],
  options: BatchOptions | undefined,
): Promise<DefenseResult[]> {
  if (!Array.isArray(items)) throw new TypeError('items must be an array of { value, toolName }');
  const { classifier, config } = engine;
  const scheduler = new Scheduler(options?.signal);
  scheduler.signal?.throwIfAborted();
  // A model that will not load is no one item's fault.
  if (classifier && config.onModelError === 'throw' && items.length > 0) await loadModel(classifier, scheduler.signal);

  const queue = new PQueue({ concurrency: config.batchConcurrency });
  const batch = { config, scheduler, context: options?.context };
  try {
    return await Promise.all(Array.from(items, (item) => queue.add(() => defendItem(engine, item, batch))));
  } finally {
    queue.clear();
  }
}

async function defendItem(
  engine: Engine,
  item: BatchItem | undefined,
  batch: Omit<Call, 'toolName'>,
): Promise<DefenseResult> {
  const { scheduler } = batch;
  let { context } = batch;
  if (scheduler.due) await scheduler.pause();
  const started = performance.now();
  let value: unknown;
  let toolName = '';
  try {
    context = item?.context ?? context;
    value = item?.value;
    toolName = checkString('toolName', item?.toolName);
    return (await defend(engine, value, { ...batch, toolName, args: item?.args, context })).result;
  } catch (error) {
    scheduler.signal?.throwIfAborted();
    const result = { ...withheldResult(value, 'error', engine.config), error: toError(error) };
    return publish(engine, result, { toolName, context }, started);
  }
}
