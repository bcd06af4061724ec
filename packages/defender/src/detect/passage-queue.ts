import type { Passage } from '@scope/patterns';
import PQueue from 'p-queue';
import { unlessAborted } from '../common/abort';

/** Inferences take turns, so more passages at once would be no faster. */
export const OPEN_IN_A_LANE = 4;

/** A passage waits only for others of about its length. One that fits no lane holds too little to matter. */
const lanes = [8000, 4000, 2000, 1000, 500].map((shortest) => ({
  shortest,
  queue: new PQueue({ concurrency: OPEN_IN_A_LANE }),
}));

/**
 * Starts `work` on a passage when few enough others are open in the process. A passage's views and tokens take forty
 * times its size while it waits for the model, and after a burst V8 lets the heap grow to four times what was held.
 */
export function queuePassage({ span }: Passage, work: () => Promise<void>, signal?: AbortSignal): Promise<void> {
  const lane = lanes.find(({ shortest }) => span.end - span.start >= shortest);
  if (!lane) return work();
  const done = lane.queue.add(async () => {
    signal?.throwIfAborted();
    await work();
  });
  return unlessAborted(done, signal);
}
