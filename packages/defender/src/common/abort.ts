/** Who waits on each signal. They share one listener, since Node warns of a leak from the eleventh. */
const waiting = new WeakMap<AbortSignal, Set<(reason: unknown) => void>>();

function rejectAll(this: AbortSignal): void {
  for (const reject of waiting.get(this) ?? []) reject(this.reason);
}

/** Settles as `work` does, or rejects as soon as the signal aborts. */
export function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal | undefined): Promise<Value> {
  if (!signal) return work;
  return new Promise<Value>((resolve, reject) => {
    const rejects = waiting.get(signal) ?? new Set();
    waiting.set(signal, rejects.add(reject));
    if (signal.aborted) reject(signal.reason);
    else signal.addEventListener('abort', rejectAll);
    work.then(resolve, reject).finally(() => {
      rejects.delete(reject);
      if (rejects.size === 0) signal.removeEventListener('abort', rejectAll);
    });
  });
}
