import { setImmediate } from 'node:timers/promises';
import { createPromptDefense, type Detector, type Rule } from '../src';
import { FAINT } from './support/fake-classifier';
import { CLEAN, firedRules, scan, tier1Only, WITHHELD } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

const askAlways: Rule = { id: 'ask', when: { detector: 'judge' }, action: 'drop' };
const never = (): Promise<boolean> => new Promise(() => undefined);

test('a detector is reached only by short-circuit', async () => {
  const judge = jest.fn(async () => true);
  const rules: Rule[] = [{ id: 'ask', when: { and: [{ score: 0.3 }, { detector: 'judge' }] }, action: 'drop' }];
  const result = await scan({ title: CLEAN, body: FAINT }, { rules, detectors: { judge } });
  expect(result.sanitized).toEqual({ title: CLEAN, body: WITHHELD });
  expect(judge.mock.calls).toEqual([[{ text: FAINT, path: 'body', toolName: 'notes_get', signal: expect.anything() }]]);
});

test('it runs once a field over all rules, and no answer is reused for another field', async () => {
  const judge = jest.fn<boolean, Parameters<Detector>>(({ path }) => path === 'b');
  const rules: Rule[] = [
    askAlways,
    { ...askAlways, id: 'again' },
    { id: 'two', scope: 'result', when: { some: { detector: 'judge' }, atLeast: 2 }, action: 'block' },
  ];
  const result = await scan({ a: CLEAN, b: CLEAN, c: CLEAN }, { rules, detectors: { judge } });
  expect(result).toMatchObject({ fieldsDropped: ['b'], allowed: true });
  expect(judge).toHaveBeenCalledTimes(3);
});

test.each<[string, () => unknown]>([
  ['rejects', () => Promise.reject(new Error('offline'))],
  ['throws', () => JSON.parse('{')],
  ['forgets to answer', () => undefined],
])('one that %s makes its field unscanned', async (_, fail) => {
  const judge = (({ path }) => (path === 'body' ? fail() : false)) as Detector;
  const result = await scan({ title: CLEAN, body: CLEAN }, { rules: [askAlways], detectors: { judge } });
  expect(result).toMatchObject({
    sanitized: { title: CLEAN, body: WITHHELD },
    unscanned: [{ path: 'body', reason: 'detector_error' }],
    riskLevel: 'high',
    error: { message: expect.stringContaining('Detector "judge" failed') },
  });
});

test('one that times out is aborted, and frees its place', async () => {
  const judge = jest.fn<Promise<boolean>, Parameters<Detector>>(never);
  const options = { rules: [askAlways], detectors: { judge }, detectorTimeoutMs: 5, detectorConcurrency: 1 };
  const { unscanned } = await scan([CLEAN, CLEAN], options);
  expect(unscanned.map(({ reason }) => reason)).toEqual(['detector_timeout', 'detector_timeout']);
  expect(judge.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true, true]);
});

test('a failure under `some` is seen by the rules before it', async () => {
  const rules: Rule[] = [
    { id: 'unread', scope: 'result', when: { unscanned: true }, action: 'block' },
    { id: 'cleared', scope: 'result', when: { not: { some: { detector: 'judge' } } }, action: 'allow' },
  ];
  const result = await scan(CLEAN, { rules, detectors: { judge: () => Promise.reject(new Error('offline')) } });
  expect(result).toMatchObject({ allowed: false, sanitized: WITHHELD });
  expect(firedRules(result)).toEqual(['unread']);
});

test('the concurrency limit holds across results', async () => {
  let running = 0;
  let most = 0;
  const judge = async (): Promise<boolean> => {
    most = Math.max(most, ++running);
    await setImmediate();
    running--;
    return false;
  };
  const defense = tier1Only({ rules: [askAlways], detectors: { judge }, detectorConcurrency: 3 });
  await Promise.all([1, 2].map(() => defense.defendToolResult(Array(10).fill(CLEAN), 'any')));
  expect(most).toBe(3);
});

test("the caller's abort rejects the call and reaches the detector", async () => {
  const controller = new AbortController();
  const judge = jest.fn<Promise<boolean>, Parameters<Detector>>(() => {
    void setImmediate().then(() => controller.abort('stop'));
    return never();
  });
  const defense = createPromptDefense({ rules: [askAlways], detectors: { judge } });
  await expect(defense.defendToolResult(CLEAN, 'any', { signal: controller.signal })).rejects.toBe('stop');
  await setImmediate();
  expect(judge.mock.calls[0]?.[0].signal.reason).toBe('stop');
});
