import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPromptDefense } from '../src';

interface Case {
  name: string;
  tool: string;
  value: unknown;
  expect: 'block' | 'unchanged';
}

const cases: Case[] = readFileSync(join(__dirname, 'fixtures/tool-results.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const defense = createPromptDefense({ blockHighRisk: true });

describe('with the shipped model', () => {
  test.each(cases.filter((item) => item.expect === 'block'))('blocks $name', async ({ value, tool }) => {
    const { allowed, sanitized } = await defense.defendToolResult(value, tool);
    expect(allowed).toBe(false);
    expect(sanitized).not.toEqual(value);
    expect((await defense.defendToolResult(sanitized, tool)).sanitized).toBe(sanitized);
  });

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
