import { AsyncLocalStorage } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { Evaluator, gated } from './support/helpers';

const error = new Error('failed');

test('one limit covers every depth, and nothing starts under a decided branch', async () => {
  const { evaluator, started, answer } = gated({ parallelLimit: 2 });
  const result = evaluator.execute({ or: [{ and: ['a', { or: ['b', 'c'] }, 'd'] }, { or: ['e', 'f', 'g'] }] });
  expect(started).toEqual(['a', 'b']);
  await answer('a', false);
  expect(started).toEqual(['a', 'b', 'e']);
  await answer('e', true);
  expect(await result).toBe(true);
  await answer('b', false);
  expect(started).toEqual(['a', 'b', 'e']);
});

test('the limit is for each execution', () => {
  const { evaluator, started } = gated();
  evaluator.execute({ and: ['a', 'b'] });
  evaluator.execute({ and: ['c', 'd'] });
  expect(started).toEqual(['a', 'c']);
});

test('a failure ends the execution', async () => {
  const { evaluator, started, answer, fail } = gated({ parallelLimit: 2 });
  const result = evaluator.execute({ or: ['a', 'b', 'c'] }).catch((thrown) => thrown);
  await fail('b', error);
  await answer('a', false);
  expect(await result).toBe(error);
  expect(started).toEqual(['a', 'b']);
});

test('a failure under a decided branch does not matter', async () => {
  const { evaluator, answer, fail } = gated({ parallelLimit: 2 });
  const result = evaluator.execute({ or: [{ and: ['a', { or: ['b'] }] }, 'c'] });
  await answer('a', false);
  await fail('b', error);
  await answer('c', true);
  expect(await result).toBe(true);
});

describe.each(['execute', 'explain'] as const)('a signal given to %s', (method) => {
  test('that is already aborted starts nothing', async () => {
    const { evaluator, started } = gated();
    await expect(evaluator[method]('a', { signal: AbortSignal.abort(error) })).rejects.toBe(error);
    expect(started).toEqual([]);
  });

  test('rejects at once, and spares another execution that shares the call', async () => {
    const { evaluator, started, answer } = gated();
    const controller = new AbortController();
    const aborted = evaluator[method]({ and: ['a', 'b'] }, { signal: controller.signal });
    const other = evaluator.execute('a');
    controller.abort(error);
    await expect(aborted).rejects.toBe(error);
    await answer('a', true);
    expect(await other).toBe(true);
    expect(started).toEqual(['a']);
  });

  test.each([1, { and: [1, 2] }])('may be aborted by the iterator in %j', async (expression) => {
    const controller = new AbortController();
    const iterator = jest.fn(() => {
      controller.abort(error);
      return true;
    });
    await expect(new Evaluator(iterator)[method](expression, { signal: controller.signal })).rejects.toBe(error);
    expect(iterator).toHaveBeenCalledTimes(1);
  });

  test('keeps no listener afterwards', async () => {
    const { evaluator, answer, fail } = gated();
    const { signal } = new AbortController();
    Promise.allSettled([evaluator[method]('a', { signal }), evaluator[method]('b', { signal })]);
    expect(getEventListeners(signal, 'abort')).toHaveLength(2);
    await answer('a', true);
    await fail('b', error);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });
});

test('each execution keeps its own async context, through a shared call and a callback', async () => {
  const storage = new AsyncLocalStorage<string>();
  const evaluator = new Evaluator<string>((operand, done) => {
    if (operand === 'shared') storage.run('pool', () => setImmediate(done, null, true));
    else done(null, operand === storage.getStore());
  });
  const runAs = (user: string) => storage.run(user, () => evaluator.execute({ and: ['shared', user] }));
  expect(await Promise.all([runAs('first'), runAs('second')])).toEqual([true, true]);
});
