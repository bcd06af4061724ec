import { Evaluator, isEven } from './support/helpers';

const iterator = jest.fn();
const evaluator = new Evaluator(iterator);

function cycle(length: number): unknown {
  const first: { and: unknown[] } = { and: [{ or: [1] }] };
  let last: unknown = first;
  for (let count = 1; count < length; count++) last = { not: last };
  first.and.push(last);
  return first;
}

test.each<[string, unknown]>([
  ['the root: it must have only one of `and`, `or` and `not`', { and: [], or: [] }],
  ['not: it must have only one of `and`, `or` and `not`', { not: { not: 1, or: [] } }],
  ['the root: `and` must be an array', { and: undefined }],
  ['or[2].not.and[0]: `or` must be an array', { or: [{ and: [{ not: 1 }] }, 1, { not: { and: [{ or: 'ab' }] } }] }],
  ['and[1]: it contains itself', cycle(1)],
  ['or[0].not.and[1].not.not: it contains itself', { or: [{ not: cycle(3) }] }],
])('refuses, before any call: %s', (message, expression) => {
  for (const method of ['validateExpression', 'execute', 'evaluateExpression', 'explain'] as const) {
    expect(() => evaluator[method](expression)).toThrow(new TypeError(`Invalid expression at ${message}`));
    expect(() => evaluator[method](expression)).toThrow(TypeError);
  }
  expect(iterator).not.toHaveBeenCalled();
});

test('finds a cycle of 100,000 nodes', () => {
  expect(() => evaluator.validateExpression(cycle(100_000))).toThrow('contains itself');
});

test('a shared node or a cyclic operand is no cycle', () => {
  const operand: { self?: unknown } = {};
  operand.self = operand;
  const shared = { not: operand };
  expect(evaluator.validateExpression({ and: [shared, { or: [shared, { not: shared }] }, shared] })).toBe(true);
});

function expectTypeError(action: () => unknown, name: string): void {
  expect(action).toThrow(TypeError);
  expect(action).toThrow(name);
}

test.each<[string, unknown[]]>([
  ['iterator', []],
  ['options', [isEven, null]],
  ['parallelLimit', [isEven, { parallelLimit: 0 }]],
  ['cache', [isEven, { cache: 'no' }]],
  ['cacheSize', [isEven, { cacheSize: 0 }]],
  ['cacheKey', [isEven, { cacheKey: 'id' }]],
  ['"limit"', [isEven, { limit: 2 }]],
])('the constructor names a bad %s', (name, parameters) => {
  expectTypeError(() => Reflect.construct(Evaluator, parameters), name);
});

test.each([0, -1, 1.5, '2', null, undefined, Number.NaN, Infinity])('assigning %p changes nothing', (value) => {
  for (const name of ['iterator', 'parallelLimit']) expectTypeError(() => Reflect.set(evaluator, name, value), name);
  expect([evaluator.iterator, evaluator.parallelLimit]).toEqual([iterator, 1]);
});

test.each<[string, unknown]>([
  ['Callback', 'text'],
  ['Callback', null],
  ['Callback', []],
  ['signal', { signal: null }],
  ['signal', { signal: new AbortController() }],
  ['Unknown option', new AbortController().signal],
])('execute names a bad second argument: %s (%#)', (name, argument) => {
  expectTypeError(() => Reflect.apply(evaluator.execute, evaluator, [1, argument]), name);
  expect(iterator).not.toHaveBeenCalled();
});

test('where a subclass lets a node have both `and` and `or`, `and` counts', async () => {
  class Lenient extends Evaluator {
    override validateExpression(): true {
      return true;
    }
  }
  const [evaluator, expression] = [new Lenient(Boolean), { and: [1, 0], or: [1] }];
  expect([await evaluator.execute(expression), (await evaluator.explain(expression)).result]).toEqual([false, false]);
});
