import type { Passage } from '@scope/patterns';
import PQueue from 'p-queue';
import { unlessAborted } from '../common/abort';

/** Inferences take turns, so more passages at once would be no faster. */
export const MOST_OPEN_PASSAGES = 16;
/** In characters. A shorter passage holds little, and a result made of many would queue again for each. */
const SHORTEST_QUEUED = 400;

const queue = new PQueue({ concurrency: MOST_OPEN_PASSAGES });

/**
 * Starts `work` on a passage when few enough others are open in the process. A passage's views and tokens take forty
 * times its size while it waits for the model, and after a burst V8 lets the heap grow to four times what was held.
 */
export function queuePassage({ span }: Passage, work: () => Promise<void>, signal?: AbortSignal): Promise<void> {
  if (span.end - span.start < SHORTEST_QUEUED) return work();
  return unlessAborted(
    queue.add(async () => (signal?.aborted ? undefined : work())),
    signal,
  );
}
