import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Detections } from './hit';

const DEFAULT_SIZE = 10_000;
/** In characters, about four hits. Longer detections count as several entries. */
const ENTRY_LENGTH = 600;

/** Detections by digest, so that memory is bounded whatever the size of the texts, and none of them is kept. */
export class DetectionCache {
  // JSON takes half the memory of the objects, and V8 lets the heap grow to four times what is kept in it.
  readonly #entries: LRUCache<string, string>;

  constructor(size = DEFAULT_SIZE) {
    this.#entries = new LRUCache({ maxSize: size, sizeCalculation: (json) => Math.ceil(json.length / ENTRY_LENGTH) });
  }

  get(digest: string): Detections | undefined {
    const json = this.#entries.get(digest);
    return json === undefined ? undefined : JSON.parse(json);
  }

  set(digest: string, detections: Detections): void {
    this.#entries.set(digest, JSON.stringify(detections));
  }
}

/** Hashed as UTF-16, since UTF-8 would make all lone surrogates alike. */
export function digestOf(context: string, text: string): string {
  return createHash('sha256')
    .update(`${context.length} ${context}`, 'utf16le')
    .update(text, 'utf16le')
    .digest('base64');
}
