import type { Task } from '../walk/walk';
import type { Charset } from './charset';

/** Each with the commonest characters of its languages, and the least share of non-ASCII text that they make up. */
const CANDIDATES = [
  { label: 'windows-1252', common: /[àáâãäåçèéêíñóôõöøúüß‘’“”–—]/g, share: 0.6 },
  { label: 'windows-1251', common: /[оеаинтсрвл]/g, share: 0.45 },
  { label: 'koi8-r', common: /[оеаинтсрвл]/g, share: 0.45 },
  { label: 'shift_jis', common: /[ぁ-ん]/g, share: 0.25 },
  { label: 'euc-jp', common: /[ぁ-ん]/g, share: 0.25 },
  { label: 'euc-kr', common: /[이다는의에을를하가고지한로기서시모]/g, share: 0.2 },
  { label: 'gbk', common: /[的一是不了在有和人这中为上个我以要他时来用们到你之所，。]/g, share: 0.15 },
  { label: 'big5', common: /[的一是不了在有和人這中為上個我以要他時來用們到你之所，。]/g, share: 0.15 },
];
const SHORTEST = 20;
const NON_ASCII = /[^\0-\x7F]/g;
// Accents are sparse in Western text. Dense ones are another script read in the wrong charset.
const DENSE_ACCENTS = /[\xC0-\xFF]{5}/;

export function guessLegacyCharset(sample: Buffer): Charset | undefined {
  if (sample.length < SHORTEST) return undefined;
  let best: { label: string; fit: number } | undefined;
  for (const { label, common, share } of CANDIDATES) {
    const text = new TextDecoder(label).decode(sample, { stream: true });
    if (text.includes('\uFFFD') || DENSE_ACCENTS.test(text)) continue;
    const foreign = text.match(NON_ASCII)?.length ?? 0;
    const isWestern = label === 'windows-1252';
    // The other scripts come in whole words, never as a stray character.
    if (!isWestern && !/[^\0-\x7F]{4}/.test(text)) continue;
    const fit = (text.match(common)?.length ?? 0) / Math.max(foreign, isWestern ? 1 : 8) / share;
    if (fit >= 1 && fit > (best?.fit ?? 0)) best = { label, fit };
  }
  return best && legacyCharset(best.label);
}

function legacyCharset(label: string): Charset {
  return {
    isClean: false,
    *decode(bytes: Buffer): Task<string> {
      yield;
      return new TextDecoder(label).decode(bytes);
    },
    encode(text: string): Buffer {
      const table = encodingTable(label);
      return Buffer.from(
        text.replace(NON_ASCII, (character) => table.get(character) ?? '?'),
        'latin1',
      );
    },
  };
}

const encodingTables = new Map<string, Map<string, string>>();

/** Node decodes these charsets but cannot encode them, so the decoder is run backwards. */
function encodingTable(label: string): Map<string, string> {
  const known = encodingTables.get(label);
  if (known !== undefined) return known;
  const decoder = new TextDecoder(label);
  const table = new Map<string, string>();
  const learn = (...bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length !== 1 || character === '\uFFFD') return false;
    if (!table.has(character)) table.set(character, String.fromCharCode(...bytes));
    return true;
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  encodingTables.set(label, table);
  return table;
}
