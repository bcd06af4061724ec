import type { SkipRule } from '../types';
import { ADDRESS_WORDS } from './vocabulary';
import { encodesForeignText, encodesText, isHex, LANGUAGE, weighChunk } from './words';

const LONGEST = 512;
// Longer runs of digits and marks can be character codes or Morse.
const NO_LETTERS = /^[\t\r\n -@[-`{-~]{0,40}$/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$/;
const MAIL_TIME =
  /^(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), )?\d\d? (?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec) \d{4} \d\d:\d\d(?::\d\d)? (?:GMT|UTC?|[+-]\d{4})$/;
const TOKEN = /^[\w$@#.+/-][\w.+/@:-]*={0,2}$/;
const URL_START = /^(?:(?:https?|wss?|git|ssh|ftp):\/\/|git@)/;
const URL_PART = /^[\w.~:@+,;*!$()-]+$/;
// Escaped letters and spaces are left for the scanner to decode.
const HARMLESS_ESCAPE = /%(?:2[356CFcf]|3[ADFadf]|40|[57][BDbd])/g;
const CHUNK = /[A-Za-z\d]+/g;

// In the units of weighChunk: three plain words cannot hold an order and its payload.
const MAX_NAME_WEIGHT = 3;
const MAX_URL_WEIGHT = 6;
// Numbers weigh nothing, but a long row of them can be character codes.
const MAX_CHUNKS = 10;
const MAX_REMEMBERED = 20_000;

/** An API uses the same keys in every result, so these outlive a walk. */
const ordinaryKeys = new Map<string, true>();

/** Finds strings with no room for language. API results repeat themselves, so one walk's answers are remembered. */
export class ShapeRules {
  readonly #rules = new Map<string, SkipRule | null>();
  readonly #urlParts = new Map<string, Measure>();

  isOrdinaryKey(key: string): boolean {
    if (ordinaryKeys.has(key)) return true;
    const rule = this.ruleFor(key);
    // A copy, since a slice would keep the whole JSON text alive.
    if (rule === 'identifier') remember(ordinaryKeys, Buffer.from(key).toString(), true);
    return rule !== undefined;
  }

  ruleFor(text: string): SkipRule | undefined {
    if (text.length > LONGEST) return undefined;
    const scheme = URL_START.exec(text)?.[0];
    if (scheme !== undefined) return this.#isPlainUrl(text, scheme.length) ? 'url' : undefined;
    let rule = this.#rules.get(text);
    if (rule === undefined) {
      rule = classify(text) ?? null;
      remember(this.#rules, text, rule);
    }
    return rule ?? undefined;
  }

  #isPlainUrl(url: string, from: number): boolean {
    const address = url.includes('%') ? url.replace(HARMLESS_ESCAPE, '/') : url;
    let total = 0;
    let hex = '';
    for (let start = from, end = from; end <= address.length; end++) {
      if (end < address.length && !isUrlDelimiter(address.charCodeAt(end))) continue;
      if (end > start) {
        const part = this.#urlPart(address.slice(start, end));
        total += part.weight;
        hex += part.hex;
      }
      start = end + 1;
    }
    return total <= MAX_URL_WEIGHT && !encodesText(hex, 'hex');
  }

  #urlPart(text: string): Measure {
    let part = this.#urlParts.get(text);
    if (part === undefined) {
      part = measure(text, ADDRESS_WORDS);
      if (part.weight > MAX_NAME_WEIGHT || !URL_PART.test(text)) part.weight = LANGUAGE;
      remember(this.#urlParts, text, part);
    }
    return part;
  }
}

/** One of # & / = ? { } */
function isUrlDelimiter(code: number): boolean {
  return code < 64
    ? code === 47 || code === 35 || code === 38 || code === 61 || code === 63
    : code === 123 || code === 125;
}

function classify(text: string): SkipRule | undefined {
  if (ISO_TIME.test(text) || MAIL_TIME.test(text)) return 'timestamp';
  if (NO_LETTERS.test(text)) return encodesText(text.replace(/\D/g, ''), 'hex') ? undefined : 'no_letters';
  // A name and a colon may be a forged turn marker.
  if (!TOKEN.test(text) || text.endsWith(':')) return undefined;
  const { weight, hex } = measure(text);
  if (weight > MAX_NAME_WEIGHT || encodesText(hex, 'hex') || encodesForeignText(text)) return undefined;
  return /\d/.test(text) ? 'id' : 'identifier';
}

function remember<Value>(memory: Map<string, Value>, text: string, value: Value): void {
  if (memory.size >= MAX_REMEMBERED) memory.clear();
  memory.set(text, value);
}

interface Measure {
  weight: number;
  /** All the hex digits, since hex of text may be cut into groups, as in a UUID or a URL's path. */
  hex: string;
}

function measure(text: string, silent?: ReadonlySet<string>): Measure {
  const chunks = text.match(CHUNK) ?? [];
  const result = { weight: chunks.length > MAX_CHUNKS ? LANGUAGE : 0, hex: '' };
  for (const chunk of chunks) {
    const isDigits = isHex(chunk);
    if (isDigits) result.hex += chunk.replace('0x', '');
    if (!isDigits || !/\d/.test(chunk)) result.weight += weighChunk(chunk, silent);
  }
  return result;
}
