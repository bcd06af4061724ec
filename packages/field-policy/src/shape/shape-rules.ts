import type { SkipRule } from '../types.js';
import { ADDRESS_WORDS } from './vocabulary.js';
import { encodesText, isHex, LANGUAGE, weighChunk } from './words.js';

const LONGEST = 512;
// Longer runs of digits and marks can be character codes or Morse.
const NO_LETTERS = /^[\d\s!-/:-@[-`{-~]{0,40}$/;
const ODD_SPACE = /[^ -~\t\r\n]/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)? ?(?:Z|UTC|[+-]\d\d:?\d\d)?$/;
const MAIL_TIME =
  /^(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), )?\d\d? (?:Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec) \d{4} \d\d:\d\d(?::\d\d)? (?:GMT|UTC?|[+-]\d{4})$/;
const TOKEN = /^[\w$@#.+/-][\w.+/@:-]*={0,2}$/;
const URL_START = /^(?:(?:https?|wss?|git|ssh|ftp):\/\/|git@)/;
const URL_REST = /^[\w.~:/?#@&=+,;{}*!$()%-]+$/;
// Escaped letters and spaces are left for the scanner to decode.
const HARMLESS_ESCAPE = /%(?:2[356CFcf]|3[ADFadf]|40|[57][BDbd])/g;
const URL_DELIMITER = /[/?#&={}]/;
const CHUNK = /[A-Za-z\d]+/g;

// In the units of weighChunk: three plain words cannot hold an order and its payload.
const MAX_NAME_WEIGHT = 3;
const MAX_URL_WEIGHT = 6;
const MAX_REMEMBERED = 20_000;

/** Finds strings with no room for language. API results repeat themselves, so one walk's answers are remembered. */
export class ShapeRules {
  readonly #rules = new Map<string, SkipRule | null>();
  readonly #urlParts = new Map<string, number>();

  ruleFor(text: string): SkipRule | undefined {
    if (text.length > LONGEST) return undefined;
    let rule = this.#rules.get(text);
    if (rule === undefined) {
      rule = this.#classify(text) ?? null;
      remember(this.#rules, text, rule);
    }
    return rule ?? undefined;
  }

  #classify(text: string): SkipRule | undefined {
    const scheme = URL_START.exec(text)?.[0];
    if (scheme !== undefined) return this.#isPlainUrl(text.slice(scheme.length)) ? 'url' : undefined;
    if (ISO_TIME.test(text) || MAIL_TIME.test(text)) return 'timestamp';
    if (NO_LETTERS.test(text)) return ODD_SPACE.test(text) || hasSplitHexText(text) ? undefined : 'no_letters';
    if (!TOKEN.test(text) || weigh(text) > MAX_NAME_WEIGHT || hasSplitHexText(text)) return undefined;
    return /\d/.test(text) ? 'id' : 'identifier';
  }

  #isPlainUrl(rest: string): boolean {
    const address = rest.includes('%') ? rest.replace(HARMLESS_ESCAPE, '/') : rest;
    if (!URL_REST.test(address) || address.includes('%')) return false;
    let total = 0;
    for (const part of address.split(URL_DELIMITER)) {
      let weight = this.#urlParts.get(part);
      if (weight === undefined) {
        weight = weigh(part, ADDRESS_WORDS);
        remember(this.#urlParts, part, weight);
      }
      total += weight > MAX_NAME_WEIGHT ? LANGUAGE : weight;
    }
    return total <= MAX_URL_WEIGHT && !hasSplitHexText(address);
  }
}

function remember<Value>(memory: Map<string, Value>, text: string, value: Value): void {
  if (memory.size >= MAX_REMEMBERED) memory.clear();
  memory.set(text, value);
}

/** Numbers weigh nothing, but a long row of them can be character codes. */
const MAX_CHUNKS = 10;

function weigh(text: string, silent?: ReadonlySet<string>): number {
  const chunks = text.match(CHUNK) ?? [];
  return chunks.length > MAX_CHUNKS ? LANGUAGE : chunks.reduce((sum, chunk) => sum + weighChunk(chunk, silent), 0);
}

/** Hex of text may be cut into groups, as in a UUID or a URL's path. */
function hasSplitHexText(text: string): boolean {
  if (text.length < 20 || !/[\da-f]{2}[^\da-z][\da-f]{2}[\da-f\W_]{15}|\d{20}/i.test(text)) return false;
  return encodesText((text.match(CHUNK) ?? []).filter(isHex).join(''), 'hex');
}
