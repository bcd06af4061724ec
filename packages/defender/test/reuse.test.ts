import { createPromptDefense } from '../src';
import { classify, DUBIOUS } from './support/fake-classifier';
import { CLEAN, INJECTION, scan } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

test('the same text under the same key is scored once in a result', async () => {
  const rows = Array.from({ length: 50 }, () => ({ title: DUBIOUS, body: DUBIOUS }));
  expect((await scan(rows, { tier2Config: { cacheSize: 0 } })).findings).toHaveLength(100);
  expect(classify).toHaveBeenCalledTimes(2);
});

test.each([
  [undefined, 2],
  [1, 3],
  [0, 4],
])('with cacheSize %s, four results take %i runs of the model', async (cacheSize, runs) => {
  const defense = createPromptDefense({ tier2Config: { cacheSize } });
  for (const text of [CLEAN, CLEAN, DUBIOUS, CLEAN]) await defense.defendToolResult(text, 'any');
  expect(classify).toHaveBeenCalledTimes(runs);
});

test('changing a result does not change the next one', async () => {
  const defense = createPromptDefense();
  const first = await defense.defendToolResult(INJECTION, 'any');
  const expected = JSON.stringify(first.findings);
  for (const finding of first.findings) Object.assign(finding, { start: 9 }).via.push('changed');
  expect(JSON.stringify((await defense.defendToolResult(INJECTION, 'any')).findings)).toBe(expected);
});

test('a text that Tier 1 skipped for one tool is read for another', async () => {
  const defense = createPromptDefense({ fields: 'listed' });
  expect((await defense.defendToolResult({ snippet: INJECTION }, 'crm_get')).detections).toEqual([]);
  expect((await defense.defendToolResult({ snippet: INJECTION }, 'gmail_get')).detections).toContain('ignore_previous');
});
