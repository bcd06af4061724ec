import type { EvaluatorOptions } from '../src/types';
import { Evaluator, gated } from './support/helpers';

async function callsFor<Operand>(operands: Operand[], options?: EvaluatorOptions<Operand>): Promise<Operand[]> {
  const calls: Operand[] = [];
  const evaluator = new Evaluator<Operand>((operand) => calls.push(operand) > 0, options);
  for (const operand of operands) await evaluator.execute(operand);
  return calls;
}

test('objects are cached by identity, or by cacheKey', async () => {
  const user = { id: 1 };
  const operands = [user, user, { id: 1 }, { id: 2 }];
  expect(await callsFor(operands)).toHaveLength(3);
  expect(await callsFor(operands, { cacheKey: ({ id }) => id })).toHaveLength(2);
  expect(await callsFor(operands, { cache: false })).toHaveLength(4);
});

test('a full cache drops old answers and keeps those in use', async () => {
  expect(await callsFor([1, 2, 1, 3, 1, 4, 1, 2], { cacheSize: 2 })).toEqual([1, 2, 3, 4, 2]);
  expect(await callsFor([1, 1, 2, 2, 1], { cacheSize: 1 })).toEqual([1, 2, 1]);
});

test('the default bound is 100,000', async () => {
  const operands = [...Array(100_001).keys(), 1, 0];
  expect((await callsFor(operands)).slice(100_001)).toEqual([0]);
  expect((await callsFor(operands, { cacheSize: Infinity })).slice(100_001)).toEqual([]);
});

test('a call in flight is shared, and a failure is not kept', async () => {
  const { evaluator, started, answer, fail } = gated();
  const first = Promise.allSettled([evaluator.execute('a'), evaluator.explain('a'), evaluator.getIteratorResult('a')]);
  await fail('a', 'down');
  expect(await first).toEqual(Array(3).fill({ status: 'rejected', reason: 'down' }));
  expect(started).toEqual(['a']);
  const second = evaluator.execute('a');
  await answer('a', true);
  expect([await second, await evaluator.getIteratorResult('a')]).toEqual([true, true]);
  expect(started).toEqual(['a', 'a']);
});

test('clearCache forgets a call in flight too', async () => {
  const { evaluator, started, answer } = gated();
  evaluator.execute('a');
  evaluator.clearCache();
  await answer('a', true);
  evaluator.execute('a');
  expect(started).toEqual(['a', 'a']);
});

test('assigning the iterator empties the cache, and may change the style', async () => {
  const evaluator = new Evaluator<number>(() => false);
  expect(await evaluator.execute(1)).toBe(false);
  evaluator.iterator = (_, done) => done(null, true);
  expect(await evaluator.execute(1)).toBe(true);
});

test('a cacheKey that throws rejects', async () => {
  const evaluator = new Evaluator<string>(async () => true, { cacheKey: (operand) => JSON.parse(operand) });
  await expect(evaluator.execute({ and: ['1', '{'] })).rejects.toThrow('JSON');
  await expect(evaluator.getIteratorResult('{')).rejects.toThrow('JSON');
});
