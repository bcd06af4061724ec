import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Detections } from './hit';

const DEFAULT_SIZE = 20_000;
const HITS_PER_ENTRY = 4;

/** Detections by digest, so that memory is bounded whatever the size of the texts, and none of them is kept. */
export class DetectionCache extends LRUCache<string, Detections> {
  constructor(size = DEFAULT_SIZE) {
    super({
      maxSize: size,
      sizeCalculation: ({ hits, faint }) => 1 + Math.floor((hits.length + faint.length) / HITS_PER_ENTRY),
    });
  }
}

/** Hashed as UTF-16, since UTF-8 would make all lone surrogates alike. */
export function digestOf(context: string, text: string): string {
  return createHash('sha256')
    .update(`${context.length} ${context}`, 'utf16le')
    .update(text, 'utf16le')
    .digest('base64');
}
