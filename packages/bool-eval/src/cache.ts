import type { Call } from './call';

/** Bounded by second-chance eviction, which keeps what is in use without reordering the map on every hit. */
export class Cache {
  private readonly calls = new Map<unknown, Call>();
  // Kept between evictions: a new iterator would step over every deleted slot again.
  private oldest: Iterator<[unknown, Call]> | undefined = undefined;

  constructor(private readonly capacity: number) {}

  get(key: unknown): Call | undefined {
    const call = this.calls.get(key);
    if (call === undefined) return undefined;
    if (call.state === 'failed') {
      this.calls.delete(key);
      // An idle iterator would keep alive every table that the map outgrows.
      this.oldest = undefined;
      return undefined;
    }
    call.reused = true;
    return call;
  }

  set(key: unknown, call: Call): void {
    while (this.calls.size >= this.capacity) this.evictOrSpareOldest();
    this.calls.set(key, call);
  }

  private evictOrSpareOldest(): void {
    this.oldest ??= this.calls.entries();
    const [key, call]: [unknown, Call] = this.oldest.next().value;
    this.calls.delete(key);
    if (call.reused) {
      call.reused = false;
      this.calls.set(key, call);
    }
  }
}
