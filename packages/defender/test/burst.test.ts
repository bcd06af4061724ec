import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { createPromptDefense } from '../src';
import { MOST_OPEN_PASSAGES } from '../src/detect/passage-queue';
import { classify, ModelError, PLANTED } from './support/fake-classifier';
import { CLEAN } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

const CALLS = 3 * MOST_OPEN_PASSAGES;
const mail = (id: number) => `Mail ${id}. ${`${CLEAN} `.repeat(30)}`;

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
    expect(classify).toHaveBeenCalledTimes(MOST_OPEN_PASSAGES);
    release();
    expect(await outcomes).toMatchObject(
      Array.from({ length: CALLS }, (_, id) => ({ value: { sanitized: mail(id) } })),
    );
    expect(classify).toHaveBeenCalledTimes(CALLS);
  });

  test('a short one does not queue', async () => {
    const { defense, release, outcomes } = await burst();
    expect((await defense.defendToolResult(PLANTED, 'any')).sanitized).toBe('[REDACTED]');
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
    expect(classify).toHaveBeenCalledTimes(MOST_OPEN_PASSAGES + 1);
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
