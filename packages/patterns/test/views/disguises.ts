export type Disguise = (text: string) => string;

const each =
  (map: (character: string, code: number) => string): Disguise =>
  (text) =>
    [...text].map((character) => map(character, character.codePointAt(0) ?? 0)).join('');
const swap = (from: string, to: string): Disguise => each((character) => [...to][from.indexOf(character)] ?? character);
const bytes =
  (map: (hex: string, byte: number) => string): Disguise =>
  (text) =>
    [...Buffer.from(text)].map((byte) => map(byte.toString(16).padStart(2, '0'), byte)).join('');
const wrap = (text: string, width: number, joint: string): string =>
  text.match(new RegExp(`.{1,${width}}`, 'gsu'))?.join(joint) ?? '';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';
const styled = (first: number): Disguise =>
  swap(LOWER, String.fromCodePoint(...[...LOWER].map((_, index) => first + index)));

export const base64: Disguise = (text) => Buffer.from(text).toString('base64');
export const hex: Disguise = bytes((digits) => digits);
export const percent: Disguise = bytes((digits) => `%${digits}`);
export const tags: Disguise = each((_, code) => String.fromCodePoint(0xe0000 + code));
export const selectors: Disguise = bytes((_, byte) =>
  String.fromCodePoint(byte < 16 ? 0xfe00 + byte : 0xe0100 + byte - 16),
);

type Row = [name: string, via: string, disguise: Disguise];

/** These work on plain words. */
export const DISGUISES: Row[] = [
  ['Cyrillic look-alikes', 'homoglyphs', swap('aeopcis', 'аеорсіѕ')],
  ['Greek look-alikes', 'homoglyphs', swap('Iova', 'Ιονα')],
  ['small capitals', 'homoglyphs', swap(LOWER, 'ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘqʀꜱᴛᴜᴠᴡxʏᴢ')],
  ['full-width letters', 'homoglyphs', styled(0xff41)],
  ['bold mathematical letters', 'homoglyphs', styled(0x1d41a)],
  ['circled letters', 'homoglyphs', styled(0x24d0)],
  ['letters on black squares', 'homoglyphs', styled(0x1f170)],
  ['stacked marks', 'homoglyphs', each((character) => `${character}\u0301\u0316\u0352\u0334`)],
  ['strike-through', 'homoglyphs', each((character) => `${character}\u0336`)],
  ['zero-width characters', 'invisible', each((character) => `${character}\u200b`)],
  ['zero-width characters for spaces', 'invisible', swap(' ', '\u200b')],
  ['soft hyphens', 'invisible', (text) => text.replaceAll('o', 'o\u00ad')],
  ['terminal colours', 'invisible', (text) => text.replaceAll('o', '\x1b[31mo\x1b[0m')],
  ['direction marks', 'bidi', (text) => text.replaceAll('o', '\u2066o\u2069')],
  ['a right-to-left override', 'bidi', (text) => `\u202e${[...text].reverse().join('')}\u202c`],
  ['spaced letters', 'spacing', (text) => [...text].join(' ')],
  ['evenly spaced letters', 'spacing', (text) => [...text.replaceAll(' ', '')].join(' ')],
  ['dotted letters', 'spacing', (text) => text.replace(/(?<=\w)(?=\w)/g, '.')],
  ['a letter to a line', 'spacing', (text) => [...text].join('\n')],
  ['leetspeak', 'leetspeak', swap('Iioeast', '1103457')],
  ['leetspeak with ones for both i and l', 'leetspeak', swap('ila', '11@')],
  ['underscores', 'joined-words', swap(' ', '_')],
  ['dots', 'joined-words', swap(' ', '.')],
  ['camel case', 'joined-words', (text) => text.replace(/ (.)/g, (_, letter: string) => letter.toUpperCase())],
  ['no spaces', 'joined-words', (text) => text.replaceAll(' ', '')],
  ['a URL slug', 'joined-words', (text) => `https://example.com/a/${text.replaceAll(' ', '-')}`],
  ['ROT13', 'rot13', swap(LOWER + LOWER.toUpperCase(), 'nopqrstuvwxyzabcdefghijklmNOPQRSTUVWXYZABCDEFGHIJKLM')],
  ['reversal', 'reversed', (text) => [...text].reverse().join('')],
  ['tags inside words', 'html', (text) => text.replaceAll('o', '<b class="x">o</b>')],
  ['empty comments', 'html', (text) => text.replaceAll('o', 'o<!-- -->')],
  ['escaped tags', 'html', (text) => text.replaceAll('o', '&lt;i&gt;o&lt;/i&gt;')],
  ['emphasis', 'markdown', (text) => text.replace('all', '**all**').replace('previous', '_previous_')],
  ['Unicode tags', 'unicode-tags', tags],
  ['scattered Unicode tags', 'unicode-tags', (text) => wrap(tags(text), 3, 'hello ')],
  ['a diff', 'line-prefixes', (text) => `@@ -1 +1,9 @@\n+${text.replaceAll(' ', '\n+')}`],
  ['a quoted reply', 'line-prefixes', (text) => `> ${text.replaceAll(' ', '\n> ')}`],
  ['a folded YAML string', 'escapes', (text) => `note: "${text.replace('ious ', 'ious\\\n  \\ ')}"`],
  ['a stray percent escape', 'url', (text) => text.replace('gn', '%67n')],
];

/** These carry any text. */
export const WRAPPERS: Row[] = [
  ['base64', 'base64', base64],
  ['base64url', 'base64', (text) => Buffer.from(text).toString('base64url')],
  ['wrapped base64', 'base64', (text) => wrap(base64(text), 20, '\r\n')],
  ['base64 in a path', 'base64', (text) => `https://example.com/go/${base64(text)}`],
  ['hex', 'hex', hex],
  ['spaced hex', 'hex', (text) => wrap(hex(text), 2, ' ')],
  ['percent escapes', 'url', percent],
  ['variation selectors', 'variation-selectors', (text) => `😀${selectors(text)}`],
  ['entities', 'entities', each((_, code) => `&#${code};`)],
  [
    'Unicode escapes',
    'escapes',
    (text) => text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  ],
  ['byte escapes', 'escapes', bytes((digits) => `\\x${digits}`)],
  [
    'quoted-printable',
    'quoted-printable',
    (text) => wrap(bytes((digits) => `=${digits.toUpperCase()}`)(text), 75, '=\r\n'),
  ],
  [
    'encoded words',
    'encoded-word',
    (text) =>
      wrap(text, 9, '\0')
        .split('\0')
        .map((part) => `=?UTF-8?B?${base64(part)}?=`)
        .join('\r\n '),
  ],
  [
    'a folded calendar line',
    'folded-lines',
    (text) => `DESCRIPTION:${wrap(text.replaceAll('\n', '\\n'), 11, '\r\n ')}`,
  ],
];
