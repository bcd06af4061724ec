import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { createPromptDefense, type Rule } from '../src';
import { classify, load, ModelError, PLANTED } from './support/fake-classifier';
import { CLEAN, INJECTION, scan, tier1Only, WITHHELD } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

describe.each([
  ['does not load', () => load.mockRejectedValue(new ModelError('Reinstall it'))],
  ['fails on a text', () => classify.mockRejectedValue(new Error('Out of memory'))],
  ['gives no number', () => classify.mockResolvedValue([{ start: 0, end: 9, score: Number.NaN }])],
])('a model that %s', (_, breakModel) => {
  beforeEach(() => void breakModel());

  test('rejects by default', async () => {
    await expect(scan(CLEAN)).rejects.toBeInstanceOf(ModelError);
  });

  test("blocks with 'block', whatever the rules say", async () => {
    const rules: Rule[] = [{ id: 'open', scope: 'result', when: { tool: '*' }, action: 'allow' }];
    expect(await scan(CLEAN, { onModelError: 'block', rules })).toMatchObject({
      allowed: false,
      sanitized: WITHHELD,
      riskLevel: 'high',
      unscanned: [{ path: '', reason: 'model_error' }],
    });
  });

  test("carries on with 'tier1', and says so", async () => {
    expect(await scan([CLEAN, INJECTION], { onModelError: 'tier1' })).toMatchObject({
      sanitized: [CLEAN, '[REDACTED]'],
      tier2SkipReason: expect.stringContaining('The model failed'),
      error: expect.any(ModelError),
    });
  });
});

test('a verdict made without the model is not remembered', async () => {
  const defense = createPromptDefense({ onModelError: 'tier1' });
  classify.mockRejectedValueOnce(new Error('Out of memory'));
  expect((await defense.defendToolResult(PLANTED, 'any')).sanitized).toBe(PLANTED);
  expect((await defense.defendToolResult(PLANTED, 'any')).sanitized).toBe('[REDACTED]');
});

test.each([
  ['maxSize', { body: CLEAN.repeat(9) }, 50],
  ['maxDepth', { a: { b: { c: { body: CLEAN } } } }, 2],
  ['maxNodes', [1, 2, 3, 4, CLEAN], 3],
])('what passes %s is withheld and named', async (reason, value, limit) => {
  const result = await scan(value, { limits: { [reason]: limit }, blockHighRisk: true });
  expect(result).toMatchObject({ allowed: false, riskLevel: 'high' });
  expect(result.unscanned[0]?.reason).toBe(reason);
  expect(JSON.stringify(result.sanitized)).not.toContain(CLEAN);
});

test.each([
  ['a promise', Promise.resolve(INJECTION)],
  ['a stream', new Blob([INJECTION]).stream()],
  ['a stream', new Response(INJECTION)],
  ['a stream', Readable.from([INJECTION])],
])('%s is refused rather than passed unread', async (kind, value) => {
  await expect(scan(value)).rejects.toThrow(`The tool result is ${kind}`);
});

test('a page of results is scanned, although it is an async iterable', async () => {
  const page = { data: [INJECTION], async *[Symbol.asyncIterator]() {} };
  expect((await scan(page)).fieldsSanitized).toEqual(['data[0]']);
});

test('wrong arguments are named', async () => {
  const defense = tier1Only();
  await expect(Reflect.apply(defense.defendToolResult, defense, [CLEAN])).rejects.toThrow('toolName must be a string');
  await expect(Reflect.apply(defense.defendToolResult, defense, [CLEAN, 'any', { signal: 1 }])).rejects.toThrow(
    'AbortSignal',
  );
  await expect(Reflect.apply(defense.defendToolResults, defense, [{}])).rejects.toThrow('items must be an array');
  expect(() => Reflect.apply(defense.analyze, defense, [null])).toThrow('text must be a string, not null');
});

describe('an abort', () => {
  test('before the call stops it, and is no model error', async () => {
    const defense = createPromptDefense({ onModelError: 'tier1' });
    const options = { signal: AbortSignal.abort('stop') };
    await expect(defense.defendToolResult(CLEAN, 'any', options)).rejects.toBe('stop');
    await expect(defense.defendToolResults([{ value: CLEAN, toolName: 'any' }], options)).rejects.toBe('stop');
    expect(load).not.toHaveBeenCalled();
  });

  test('does not wait for the model to load', async () => {
    load.mockReturnValue(new Promise(() => undefined));
    const controller = new AbortController();
    const pending = createPromptDefense({ onModelError: 'block' }).defendToolResult(CLEAN, 'any', controller);
    controller.abort('stop');
    await expect(pending).rejects.toBe('stop');
  });

  test('stops a long scan, during which a small result finishes', async () => {
    const defense = tier1Only();
    const controller = new AbortController();
    const large = defense.defendToolResult(`${CLEAN} `.repeat(150_000), 'any', controller);
    await setImmediate();
    expect((await defense.defendToolResult(INJECTION, 'any')).sanitized).toBe('[REDACTED]');
    controller.abort('stop');
    await expect(large).rejects.toBe('stop');
  });
});

describe('a batch', () => {
  test('keeps its order, and withholds only the bad items', async () => {
    classify.mockRejectedValueOnce(new Error('Out of memory'));
    const items = [{ value: CLEAN, toolName: 'a' }, null, { value: CLEAN }, { value: PLANTED, toolName: 'a' }];
    const defense = createPromptDefense({ batchConcurrency: 1 });
    const failed = { allowed: false, sanitized: WITHHELD, unscanned: [{ path: '', reason: 'error' }] };
    expect(await Reflect.apply(defense.defendToolResults, defense, [items])).toMatchObject([
      { ...failed, error: expect.any(ModelError) },
      failed,
      { ...failed, error: { message: expect.stringContaining('toolName') } },
      { allowed: true, sanitized: '[REDACTED]' },
    ]);
  });

  test('rejects when the model does not load', async () => {
    load.mockRejectedValue(new ModelError('Reinstall it'));
    await expect(createPromptDefense().defendToolResults([{ value: CLEAN, toolName: 'a' }])).rejects.toThrow(
      'Reinstall',
    );
  });

  test('is bounded', async () => {
    let running = 0;
    let most = 0;
    classify.mockImplementation(async () => {
      most = Math.max(most, ++running);
      await setImmediate();
      running--;
      return [];
    });
    const items = Array.from({ length: 12 }, (_, index) => ({ value: `${CLEAN} ${index}`, toolName: 'a' }));
    await createPromptDefense({ batchConcurrency: 2 }).defendToolResults(items);
    expect(most).toBe(2);
  });
});
