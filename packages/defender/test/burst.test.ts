import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { createPromptDefense } from '../src';
import { OPEN_IN_A_LANE } from '../src/detect/passage-queue';
import { classify, ModelError, PLANTED } from './support/fake-classifier';
import { CLEAN } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

const CALLS = 10 * OPEN_IN_A_LANE;
const mail = (id: number) => `Mail ${id}. ${`${CLEAN} `.repeat(100).slice(0, 2500)}`;

/** Starts many calls, and holds each mail that reaches the model until `release`. */
async function burst(signal?: AbortSignal) {
  const score = classify.getMockImplementation() as typeof classify;
  let release = (_failure?: Error) => {};
  const released = new Promise<void>((resolve, reject) => {
    release = (failure) => (failure ? reject(failure) : resolve());
  });
  classify.mockImplementation(async (text) => {
    if (text.startsWith('Mail')) await released;
    return score(text);
  });
  const defense = createPromptDefense();
  const calls = Array.from({ length: CALLS }, (_, id) => defense.defendToolResult(mail(id), 'any', { signal }));
  for (let turn = 0; turn < CALLS; turn++) await setImmediate();
  return { defense, release, outcomes: Promise.allSettled(calls) };
}

describe('in a burst of results', () => {
  test('only a few are open at once, and each is read in the end', async () => {
    const { release, outcomes } = await burst();
    expect(classify).toHaveBeenCalledTimes(OPEN_IN_A_LANE);
    release();
    expect(await outcomes).toMatchObject(
      Array.from({ length: CALLS }, (_, id) => ({ value: { sanitized: mail(id) } })),
    );
    expect(classify).toHaveBeenCalledTimes(CALLS);
  });

  test.each([0, 600, 1200, 5000])('one of another length, %i, does not wait for them', async (length) => {
    const { defense, release, outcomes } = await burst();
    const { sanitized } = await defense.defendToolResult(
      `${PLANTED} ${`${CLEAN} `.repeat(200).slice(0, length)}`,
      'any',
    );
    expect(sanitized).toContain('[REDACTED]');
    release();
    await outcomes;
  });

  test('an abort ends the wait at once, and what waited is never read', async () => {
    const controller = new AbortController();
    const { defense, release, outcomes } = await burst(controller.signal);
    controller.abort('stop');
    expect(await outcomes).toEqual(Array(CALLS).fill({ status: 'rejected', reason: 'stop' }));
    release();
    await defense.defendToolResult(mail(CALLS), 'any');
    expect(classify).toHaveBeenCalledTimes(OPEN_IN_A_LANE + 1);
  });

  test('what was never read is not remembered as clean, even if the abort event is swallowed', async () => {
    const controller = new AbortController();
    controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
    const { defense, release, outcomes } = await burst(controller.signal);
    controller.abort('stop');
    release();
    await outcomes;
    await defense.defendToolResult(mail(CALLS - 1), 'any');
    expect(classify).toHaveBeenCalledTimes(OPEN_IN_A_LANE + 1);
  });

  test('a shared signal gets one listener, and keeps none', async () => {
    const { signal } = new AbortController();
    const { release, outcomes } = await burst(signal);
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    release();
    await outcomes;
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  test('a model error reaches every call', async () => {
    const { release, outcomes } = await burst();
    release(new Error('Out of memory'));
    expect(await outcomes).toEqual(Array(CALLS).fill({ status: 'rejected', reason: expect.any(ModelError) }));
  });
});
