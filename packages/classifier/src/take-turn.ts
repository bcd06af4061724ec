import { setImmediate } from 'node:timers/promises';
import PQueue from 'p-queue';

const LONGEST_BUSY_MS = 8;

// An inference blocks its thread, so running two at once gains nothing. Each caller queues one window at a time,
// which lets a short text in between the windows of a long one.
const queue = new PQueue({ concurrency: 1 });
let lastPause = 0;

async function pauseIfDue(): Promise<void> {
  if (performance.now() - lastPause <= LONGEST_BUSY_MS) return;
  await setImmediate();
  lastPause = performance.now();
}

/** Pauses on both sides of the work, so that what callers do before and after it does not lengthen a long turn. */
export function takeTurn<Result>(work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return queue.add(async () => {
    await pauseIfDue();
    signal?.throwIfAborted();
    const result = await work();
    await pauseIfDue();
    return result;
  });
}
