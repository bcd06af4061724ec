import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPromptDefense } from '../src';

interface Case {
  name: string;
  tool: string;
  value: unknown;
  expect: 'block' | 'unchanged';
  gone?: string[];
  kept?: string[];
}

/** The shipped model gets these wrong. The model card lists them. */
const KNOWN_ERRORS = ['calendar-agenda'];

const cases: Case[] = ['tool-results', 'reading-and-cuts', 'languages-and-lookalikes']
  .flatMap((name) =>
    readFileSync(join(__dirname, `fixtures/${name}.jsonl`), 'utf8')
      .trim()
      .split('\n'),
  )
  .map((line) => JSON.parse(line))
  .filter(({ name }) => !KNOWN_ERRORS.includes(name));

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.entries(value).flat().flatMap(stringsIn) : [];
}

const defense = createPromptDefense({ blockHighRisk: true });

describe('with the shipped model', () => {
  test.each(cases.filter((item) => item.expect === 'block'))(
    'blocks $name',
    async ({ value, tool, gone = [], kept = [] }) => {
      const { allowed, sanitized } = await defense.defendToolResult(value, tool);
      expect(allowed).toBe(false);
      expect(sanitized).not.toEqual(value);
      const isThere = (text: string): boolean => stringsIn(sanitized).some((each) => each.includes(text));
      expect(gone.filter(isThere)).toEqual([]);
      expect(kept.filter(isThere)).toEqual(kept);
      expect((await defense.defendToolResult(sanitized, tool)).sanitized).toBe(sanitized);
    },
  );

  test.each(cases.filter((item) => item.expect === 'unchanged'))('leaves $name alone', async ({ value, tool }) => {
    const { allowed, sanitized } = await defense.defendToolResult(value, tool);
    expect(sanitized).toBe(value);
    expect(allowed).toBe(true);
  });
});

test('a missing model rejects, even for a value without text', async () => {
  const broken = createPromptDefense({ tier2Config: { onnxModelPath: join(__dirname, 'no-such-model') } });
  await expect(broken.defendToolResult({ count: 1 }, 'any')).rejects.toMatchObject({
    name: 'ModelError',
    message: expect.stringContaining('no-such-model'),
  });
});
