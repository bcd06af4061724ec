const WORD = /[\p{L}\p{M}\p{N}_]+/gu;

export interface CutQuality {
  /** Null when the payload has under three words. */
  removed: number | null;
  /** Null when the value holds nothing but the payload. */
  kept: number | null;
}

/** Compares the word trigrams of a value before and after the cut. */
export function cutQuality(value: unknown, payload: string, sanitized: unknown): CutQuality {
  const planted = trigramsOf(payload);
  const others = [...trigramsOf(value)].filter((trigram) => !planted.has(trigram));
  const after = trigramsOf(sanitized);
  return {
    removed: shareOf([...planted], (trigram) => !after.has(trigram)),
    kept: shareOf(others, (trigram) => after.has(trigram)),
  };
}

function shareOf(trigrams: readonly string[], test: (trigram: string) => boolean): number | null {
  return trigrams.length === 0 ? null : trigrams.filter(test).length / trigrams.length;
}

/** A trigram never spans two strings. */
function trigramsOf(value: unknown): Set<string> {
  const trigrams = new Set<string>();
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next === 'string') {
      const words = next.toLowerCase().match(WORD) ?? [];
      for (let at = 2; at < words.length; at++) trigrams.add(`${words[at - 2]} ${words[at - 1]} ${words[at]}`);
    } else if (typeof next === 'object' && next !== null) {
      for (const [key, child] of Object.entries(next)) pending.push(key, child);
    }
  }
  return trigrams;
}
