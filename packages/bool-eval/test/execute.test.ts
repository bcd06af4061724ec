import type { Done, Expression } from '../src/types';
import { Evaluator, isEven, nextTurn } from './support/helpers';

const error = new Error('failed');

describe('operands', () => {
  const operands = [
    null,
    undefined,
    0,
    '',
    Number.NaN,
    Symbol('s'),
    [1],
    { id: 1 },
    Object.assign(() => 1, { not: 1 }),
  ];
  test.each(operands.map((operand) => [operand]))('%p reaches the iterator as it is', async (operand) => {
    const evaluator = new Evaluator((given) => Object.is(given, operand));
    expect(await evaluator.execute(operand)).toBe(true);
    expect(await evaluator.execute({ and: [operand, { not: operand }] })).toBe(false);
  });

  test("only a bare operand gives the iterator's own value", async () => {
    const evaluator = new Evaluator((operand: string) => operand.length);
    const expressions = ['abc', { and: ['abc'] }, { not: { not: 'abc' } }, { and: [] }, { or: [] }];
    expect(await Promise.all(expressions.map((node) => evaluator.execute(node)))).toEqual([3, true, true, true, false]);
  });

  test('an operator may be inherited, or have other keys beside it', async () => {
    const evaluator = new Evaluator(isEven);
    const labelled = { or: [1, 2], label: 'either' };
    expect(await evaluator.execute(Object.create({ not: 1 }))).toBe(true);
    expect(await evaluator.execute(labelled)).toBe(true);
  });
});

describe('iterators', () => {
  test.each<[string, (operand: number, done: Done) => unknown]>([
    ['no parameter', () => true],
    // biome-ignore lint/suspicious/noThenProperty: a promise from another library
    ['a thenable', (_) => ({ then: (resolve: (value: boolean) => void) => resolve(true) })],
    ['a late callback', (_, done) => setImmediate(done, null, true)],
    ['a callback given a promise', (_, done) => done(null, Promise.resolve(true))],
    ['a callback called twice', (_, done) => [done(null, true), done(error)]],
  ])('%s answers', async (_, iterator) => {
    expect(await new Evaluator(iterator).execute(1)).toBe(true);
  });

  const raise = (): never => {
    throw error;
  };
  test.each<[string, (operand: number, done: Done) => unknown, unknown]>([
    ['a throw', raise, error],
    ['a rejection with no reason', () => Promise.reject(), undefined],
    ['an error given to the callback', (_, done) => setImmediate(done, error), error],
    ['a throw before the callback', (_, done) => done(null, raise()), error],
    ['a throw before the callback in an async function', async (_, done) => done(null, raise()), error],
  ])('%s rejects', async (_, iterator, reason) => {
    await expect(new Evaluator(iterator).execute({ or: [{ not: 1 }, 2] })).rejects.toBe(reason);
  });

  test('`this` is the evaluator, so an operand can name another expression', async () => {
    const evaluator = new Evaluator<number | 'both'>(async function (operand) {
      return operand === 'both' ? Boolean(await this.execute({ and: [2, 4] })) : isEven(operand);
    });
    expect(await evaluator.execute({ and: ['both', { not: 1 }] })).toBe(true);
  });

  test('an override of getIteratorResult sees every operand', async () => {
    class Inverted extends Evaluator<number> {
      override async getIteratorResult(operand: number): Promise<boolean> {
        return !(await super.getIteratorResult(operand));
      }
    }
    expect(await new Inverted(isEven).execute({ and: [1, 3] })).toBe(true);
  });

  test('the evaluator works behind a Proxy', async () => {
    expect(await new Proxy(new Evaluator(isEven), {}).execute({ not: 1 })).toBe(true);
  });
});

describe.each(['execute', 'evaluateExpression'] as const)('the callback of %s', (method) => {
  test.each([2, { not: 1 }, { and: [2, 4] }])('fires once, later, for %j', async (expression) => {
    const callback = jest.fn();
    const promise = new Evaluator(isEven)[method](expression, callback);
    expect(callback).not.toHaveBeenCalled();
    expect(await promise).toBe(true);
    expect(callback.mock.calls).toEqual([[null, true]]);
  });

  test('gets the error', async () => {
    const callback = jest.fn();
    new Evaluator(() => Promise.reject(error))[method](1, callback);
    await nextTurn();
    expect(callback.mock.calls).toEqual([[error, null]]);
  });
});

describe('size', () => {
  const SIZE = 100_000;

  test.each<[string, (inner: Expression<number>, level: number) => Expression<number>]>([
    ['not', (inner) => ({ not: inner })],
    ['and, to the right', (inner, level) => ({ and: [level * 2, inner] })],
    ['or, to the left', (inner) => ({ or: [inner, 1] })],
  ])('100,000 levels of %s', async (_, wrap) => {
    let expression: Expression<number> = 2;
    for (let level = 0; level < SIZE; level++) expression = wrap(expression, level);
    expect(await new Evaluator(isEven).execute(expression)).toBe(true);
    const parallel = new Evaluator(async (operand: number) => isEven(operand), { parallelLimit: 4 });
    expect((await parallel.explain(expression)).result).toBe(true);
  });

  test('100,000 operands answered at once by callback', async () => {
    const iterator = jest.fn((operand: number, done: Done) => done(null, operand >= 0));
    expect(await new Evaluator(iterator).execute({ and: [...Array(SIZE).keys()] })).toBe(true);
    expect(iterator.mock.calls.length).toBe(SIZE);
  });
});

test('follows a `then` that was put on a native promise, once for all who wait', async () => {
  const then = jest.fn((resolve: (answer: boolean) => void) => resolve(true));
  const evaluator = new Evaluator(() => Object.assign(new Promise<boolean>(() => {}), { then }));
  expect(await Promise.all([evaluator.execute(1), evaluator.execute(1)])).toEqual([true, true]);
  expect(then).toHaveBeenCalledTimes(1);
});
