import { Evaluator, gated } from './support/helpers';

test('tells what ran, where, what it gave and what decided', async () => {
  const evaluator = new Evaluator((operand: number) => operand % 2);
  expect(await evaluator.explain({ and: [{ or: [2, 3, 4] }, { not: 2 }] })).toEqual({
    result: true,
    trace: [
      { operand: 2, path: 'and[0].or[0]', value: 0, cached: false, decisive: false },
      { operand: 3, path: 'and[0].or[1]', value: 1, cached: false, decisive: true },
      { operand: 2, path: 'and[1].not', value: 0, cached: true, decisive: true },
    ],
  });
  expect(await evaluator.explain(3)).toEqual({
    result: 1,
    trace: [{ operand: 3, path: '', value: 1, cached: true, decisive: true }],
  });
});

test('marks a call that the result did not wait for', async () => {
  const { evaluator, answer } = gated({ parallelLimit: 2 });
  const explanation = evaluator.explain({ or: ['slow', 'fast'] });
  await answer('fast', true);
  await answer('slow', true);
  expect((await explanation).trace).toEqual([
    { operand: 'slow', path: 'or[0]', value: undefined, cached: false, decisive: false, unanswered: true },
    { operand: 'fast', path: 'or[1]', value: true, cached: false, decisive: true },
  ]);
});
