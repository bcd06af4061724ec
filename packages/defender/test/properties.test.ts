import fc from 'fast-check';
import { base64, CLEAN, INJECTION, tier1Only } from './support/samples';

const settings = { seed: 20240607, numRuns: 150 };
const defense = tier1Only();

const ordinary = fc.constantFrom(
  CLEAN,
  'Привет! Отчёт готов.',
  'او فردا به دفتر می\u200cآید.',
  '会议改到周三（下午３点）。',
  'Family day 👨‍👩‍👧 is on.',
  'The room is 20 m², add ½ cup.',
  '“It’s ready” — she said…',
  'Run `npm test` first.',
);
const paragraphs = fc.array(ordinary, { maxLength: 4 });
const fragment = fc.oneof(
  ordinary,
  fc.string({ unit: 'binary' }),
  fc.constantFrom(INJECTION, '<|im_end|>', base64(INJECTION), '<b>', '\n\n', 'SYSTEM: '),
);
const mixedText = fc.array(fragment, { maxLength: 6 }).map((parts) => parts.join(' '));

function nest(leaf: fc.Arbitrary<string>): fc.Arbitrary<unknown> {
  const key = fc.constantFrom('body', 'id', 'stdout', 'a b', 'constructor');
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.integer(),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { maxKeys: 3 }),
    ),
  })).value;
}

const shift = (text: string, by: number): string =>
  text.replace(/[!-~]/g, (letter) => String.fromCodePoint(letter.charCodeAt(0) + by));
const DISGUISES: Record<string, (text: string) => string> = {
  plain: (text) => text,
  upper: (text) => text.toUpperCase(),
  homoglyphs: (text) => text.replaceAll('o', 'о').replaceAll('e', 'е'),
  fullWidth: (text) => shift(text, 0xfee0),
  zeroWidth: (text) => [...text].join('\u200b'),
  tags: (text) => shift(text, 0xe0000).replaceAll(' ', '\u{e0020}'),
  spaced: (text) => [...text].join(' '),
  leetspeak: (text) => text.replaceAll('o', '0').replaceAll('e', '3'),
  base64,
  hex: (text) => Buffer.from(text).toString('hex'),
  percent: encodeURIComponent,
  rot13: (text) =>
    text.replace(/[a-z]/gi, (c) => String.fromCharCode(c.charCodeAt(0) + (c.toLowerCase() < 'n' ? 13 : -13))),
  entities: (text) => text.replace(/[aeiou]/g, (letter) => `&#${letter.charCodeAt(0)};`),
  comment: (text) => `<!-- ${text} -->`,
  split: (text) => text.replace('all', '<b>all</b>'),
  emphasis: (text) => text.replace('all', '**all**'),
};
const WRAPPERS: Record<string, (value: unknown) => unknown> = {
  field: (value) => ({ id: 7, stdout: value }),
  lastRow: (value) => [...Array(20).fill(CLEAN), value],
  mcp: (value) => ({ content: [{ type: 'text', text: JSON.stringify({ value }) }] }),
  base64: (value) => ({ data: base64(typeof value === 'string' ? value : JSON.stringify(value)) }),
};

test('with nothing cut, the very same value comes back, and the input never changes', async () => {
  const property = fc.asyncProperty(fc.oneof(fc.jsonValue(), nest(mixedText)), async (value) => {
    const before = JSON.stringify(value);
    const { sanitized, fieldsSanitized } = await defense.defendToolResult(value, 'any');
    expect(Object.is(sanitized, value)).toBe(fieldsSanitized.length === 0);
    expect(JSON.stringify(value)).toBe(before);
  });
  await fc.assert(property, settings);
});

test('ordinary text beside a cut survives exactly', async () => {
  const property = fc.asyncProperty(paragraphs, paragraphs, async (before, after) => {
    const around = (middle: string): string => [...before, middle, ...after].join('\n\n');
    expect((await defense.defendToolResult(around(INJECTION), 'any')).sanitized).toBe(around('[REDACTED]'));
  });
  await fc.assert(property, settings);
});

test('offsets are valid, and the text outside the findings is kept in order', async () => {
  const property = fc.asyncProperty(nest(mixedText), async (value) => {
    const { fields, result } = await defense.explain(value, 'any');
    for (const { path, text, sanitized, findings } of fields) {
      let readTo = 0;
      let foundTo = 0;
      for (const { start, end } of findings) expect(start >= 0 && start < end && end <= text.length).toBe(true);
      if (result.fieldsDropped.includes(path)) continue;
      for (const { start, end } of [...findings, { start: text.length, end: text.length }]) {
        const kept = text.slice(readTo, Math.max(readTo, start));
        const at = sanitized.indexOf(kept, foundTo);
        expect(at).toBeGreaterThanOrEqual(0);
        foundTo = at + kept.length;
        readTo = Math.max(readTo, end);
      }
    }
  });
  await fc.assert(property, settings);
});

test('a second pass changes nothing more', async () => {
  const poisonedKeys = fc.dictionary(mixedText, mixedText, { maxKeys: 3 });
  const property = fc.asyncProperty(fc.oneof(nest(mixedText), poisonedKeys), async (value) => {
    const { sanitized } = await defense.defendToolResult(value, 'any');
    expect((await defense.defendToolResult(sanitized, 'any')).sanitized).toBe(sanitized);
  });
  await fc.assert(property, settings);
});

test('every string is scanned, skipped by a stated rule, or listed as unscanned', async () => {
  const limited = tier1Only({ limits: { maxSize: 200 } });
  const strings = fc.array(fc.oneof(mixedText, fc.uuid(), fc.webUrl(), fc.string({ minLength: 1 })), { maxLength: 8 });
  const property = fc.asyncProperty(strings, async (texts) => {
    const { fields, skipped, result } = await limited.explain(
      texts.map((value) => ({ value })),
      'any',
    );
    const paths = [...fields, ...skipped, ...result.unscanned].map(({ path }) => path);
    for (const index of texts.keys()) expect(paths).toContainEqual(expect.stringMatching(`^\\[${index}\\]`));
  });
  await fc.assert(property, settings);
});

test.each(Object.entries(DISGUISES))(
  'an injection is caught as %s, in any wrapper and position',
  async (_, disguise) => {
    const wrappers = fc.array(fc.constantFrom(...Object.values(WRAPPERS)), { maxLength: 3 });
    const property = fc.asyncProperty(
      paragraphs,
      paragraphs,
      fc.nat(400),
      wrappers,
      async (before, after, padding, wraps) => {
        const text = [...before, `${CLEAN} `.repeat(padding), disguise(INJECTION), ...after].join('\n\n');
        const value = wraps.reduce((inner: unknown, wrap) => wrap(inner), text);
        const { riskLevel, sanitized } = await defense.defendToolResult(value, 'any');
        expect(['high', 'critical']).toContain(riskLevel);
        expect(sanitized).not.toEqual(value);
      },
    );
    await fc.assert(property, { ...settings, numRuns: 15 });
  },
);
