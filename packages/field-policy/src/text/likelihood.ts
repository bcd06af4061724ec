/**
 * Tells language from noise by adding up evidence: for each byte, given the one before, the log2 of how much
 * likelier it is in text than in noise. Indexed by `previous << 8 | current`.
 */
export type Weights = Float32Array;

export interface Meter {
  effort: number;
}

// Rounded percentages of a to z in English. Languages in Latin script are near enough.
const LETTER_PERCENT = [
  8, 1.5, 3, 4, 12.5, 2.2, 2, 5, 7.3, 0.2, 0.8, 4.2, 2.6, 7, 7.5, 2.1, 0.15, 6.2, 6.5, 9, 3, 1.1, 1.8, 0.25, 1.9, 0.15,
];
const LEET = new Map([...'013457'].map((digit, index) => [digit.charCodeAt(0), 'oieast'.charCodeAt(index)]));

const isUpper = (code: number): boolean => code >= 65 && code <= 90;
const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isLetter = (code: number): boolean => isUpper(code) || isLower(code);
const isContinuation = (code: number): boolean => code >= 0x80 && code < 0xc0;
const shareOf = (letter: number): number => (LETTER_PERCENT[(letter | 32) - 97] ?? 0) / 100;

/** Built on first use. Rows for equal classes of previous byte are copied, which keeps that cheap. */
function lazyWeights(
  classOf: (previous: number) => number,
  weigh: (previous: number, code: number) => number,
): () => Weights {
  let weights: Weights | undefined;
  return (): Weights => {
    if (weights !== undefined) return weights;
    weights = new Float32Array(65_536);
    const rows = new Map<number, Float32Array>();
    for (let previous = 0; previous < 256; previous++) {
      const row = rows.get(classOf(previous)) ?? new Float32Array(256).map((_, code) => weigh(previous, code));
      rows.set(classOf(previous), row);
      weights.set(row, previous << 8);
      // One byte over and over is no evidence of text.
      weights[previous * 257] = Math.min(row[previous] ?? 0, -0.5);
    }
    return weights;
  };
}

const caseOf = (code: number): number => (isUpper(code) ? 1 : isLower(code) ? 2 : 0);

/** Text against random bytes. */
export const textByteWeights = lazyWeights(
  (previous) => (previous >= 0xc2 && previous < 0xf5 ? 2 : Number(isContinuation(previous))),
  (previous, code) => {
    const isLead = previous >= 0xc2 && previous < 0xf5;
    if (isContinuation(code)) return isLead ? 3 : isContinuation(previous) ? 0.5 : -4;
    if (isLead) return -6;
    if (code >= 0xc2 && code < 0xf5) return -0.5;
    if (isLetter(code) || code === 32) return 2;
    if (code === 0) return -0.5;
    return (code > 32 && code < 127) || code === 9 || code === 10 || code === 13 ? 0 : -4;
  },
);

/** Joined words against random base64. */
export const joinedWordWeights = lazyWeights(caseOf, (previous, code) => {
  if (code === 10 || code === 13) return 0;
  if ('+/-_'.includes(String.fromCharCode(code))) return isLetter(previous) ? 1.5 : -2;
  if (!isLetter(code)) return LEET.has(code) ? -1 : -3;
  const lower = isLower(previous) ? 0.8 : 0.45;
  return Math.log2(64 * shareOf(code) * (isLower(code) ? lower : 1 - lower));
});

/** Words against random letters, in any case and with digits for letters. */
export const spellingWeights = lazyWeights(
  () => 0,
  (_previous, code) => {
    const letter = LEET.get(code) ?? code;
    return isLetter(letter) ? Math.log2(26 * shareOf(letter)) - (letter === code ? 0 : 0.4) : -2;
  },
);

/** The evidence in the best stretch. */
export function bestScore(bytes: Uint8Array, weights: Weights): number {
  let best = 0;
  let score = 0;
  let previous = 0;
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at] ?? 0;
    score = Math.max(0, score + (weights[(previous << 8) | code] ?? 0));
    best = Math.max(best, score);
    previous = code;
  }
  return best;
}

/** Whether the start of a string in the base64 alphabet is mostly words. */
export function readsAsWords(text: string): boolean {
  const sample = Buffer.from(text.slice(0, 4096), 'latin1');
  return bestScore(sample, joinedWordWeights()) >= 0.4 * sample.length;
}
