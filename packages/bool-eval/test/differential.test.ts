import fc from 'fast-check';
import type { Done, Expression } from '../src/types';
import { Evaluator, isEven } from './support/helpers';

const Old: typeof Evaluator = require('async-boolean-expression-evaluator');
const RUNS = { seed: 20_240_611, numRuns: 500 };
type Node = Expression<number>;

function expressions(minLength: number): fc.Arbitrary<Node> {
  return fc.letrec<{ node: Node }>((tie) => {
    const list = fc.array(tie('node'), { minLength, maxLength: 4 });
    const operators = [list.map((and) => ({ and })), list.map((or) => ({ or })), tie('node').map((not) => ({ not }))];
    return { node: fc.oneof({ maxDepth: 5 }, fc.nat(15), ...operators) };
  }).node;
}

function naive(node: Node, test: (operand: number) => boolean): boolean {
  if (typeof node === 'number') return test(node);
  if ('not' in node) return !naive(node.not, test);
  return 'and' in node ? node.and.every((child) => naive(child, test)) : node.or.some((child) => naive(child, test));
}

/** The result when only the operands at the given paths are known; undefined if they do not settle it. */
function provenBy(known: Map<string, unknown>, node: Node, steps: string[] = []): boolean | undefined {
  if (typeof node === 'number') return known.has(steps.join('.')) ? Boolean(known.get(steps.join('.'))) : undefined;
  if ('not' in node) {
    const inner = provenBy(known, node.not, [...steps, 'not']);
    return inner === undefined ? undefined : !inner;
  }
  const [name, children] = 'and' in node ? ['and', node.and] : ['or', node.or];
  const answers = children.map((child, index) => provenBy(known, child, [...steps, `${name}[${index}]`]));
  if (answers.includes(name === 'or')) return name === 'or';
  return answers.includes(undefined) ? undefined : name === 'and';
}

describe.each(['promise', 'callback'])('against the replaced package, with a %s iterator', (style) => {
  async function observe(Class: typeof Evaluator, nodes: Node[], parallelLimit: number, failing?: number) {
    const calls: number[] = [];
    const test = async (operand: number): Promise<number> => {
      calls.push(operand);
      if (operand === failing) throw new Error('failed');
      return operand % 3;
    };
    const viaCallback = (operand: number, done: Done<number>) => test(operand).then((value) => done(null, value), done);
    const evaluator = new Class<number, number>(style === 'promise' ? test : viaCallback);
    evaluator.parallelLimit = parallelLimit;
    const results: unknown[] = [];
    for (const node of nodes) results.push(await evaluator.execute(node).catch(String));
    // A failed operand is tried again here and not there, so only its first call is compared.
    return {
      results,
      calls: calls.filter((operand, index) => operand !== failing || calls.indexOf(operand) === index),
    };
  }
  const sequences = fc.array(expressions(2), { minLength: 1, maxLength: 3 });

  test('gives the same results and errors from the same calls', () =>
    fc.assert(
      fc.asyncProperty(sequences, fc.nat(30), async (nodes, failing) => {
        expect(await observe(Evaluator, nodes, 1, failing)).toEqual(await observe(Old, nodes, 1, failing));
      }),
      RUNS,
    ));

  test('gives the same results in parallel', () =>
    fc.assert(
      fc.asyncProperty(sequences, fc.integer({ min: 2, max: 6 }), async (nodes, limit) => {
        expect((await observe(Evaluator, nodes, limit)).results).toEqual((await observe(Old, nodes, limit)).results);
      }),
      RUNS,
    ));
});

describe('against a naive evaluator', () => {
  test('makes the same calls in the same order, and traces them', () =>
    fc.assert(
      fc.asyncProperty(expressions(0), async (node) => {
        const [expected, actual] = [jest.fn(isEven), jest.fn(isEven)];
        const { result, trace } = await new Evaluator<number>(actual, { cache: false }).explain(node);
        expect(result).toBe(naive(node, expected));
        expect(actual.mock.calls).toEqual(expected.mock.calls);
        expect(trace.map(({ operand }) => [operand])).toEqual(expected.mock.calls);
      }),
      RUNS,
    ));

  test.each([{}, { signal: new AbortController().signal }])('makes the same calls when executed with %p', (options) =>
    fc.assert(
      fc.asyncProperty(expressions(0), async (node) => {
        const expected = jest.fn(isEven);
        const actual = jest.fn((operand: number) => (operand > 7 ? isEven(operand) : Promise.resolve(isEven(operand))));
        expect(await new Evaluator<number>(actual, { cache: false }).execute(node, options)).toBe(
          naive(node, expected),
        );
        expect(actual.mock.calls).toEqual(expected.mock.calls);
      }),
      RUNS,
    ),
  );

  test('agrees in any order of completion, within the limit, and the decisive operands are a minimal proof', () => {
    const options = fc.record({
      parallelLimit: fc.integer({ min: 1, max: 6 }),
      cache: fc.boolean(),
      cacheSize: fc.integer({ min: 1, max: 20 }),
    });
    return fc.assert(
      fc.asyncProperty(expressions(0), options, fc.scheduler(), async (node, chosen, scheduler) => {
        let [inFlight, peak] = [0, 0];
        const evaluator = new Evaluator<number>((operand) => {
          peak = Math.max(peak, inFlight + 1);
          if (operand > 11) return isEven(operand);
          inFlight++;
          return scheduler.schedule(Promise.resolve(isEven(operand))).finally(() => inFlight--);
        }, chosen);
        const { result, trace } = await scheduler.waitFor(evaluator.explain(node));
        expect(result).toBe(naive(node, isEven));
        expect(peak).toBeLessThanOrEqual(chosen.parallelLimit);

        const proof = trace.filter((entry) => entry.decisive).map(({ path, value }) => [path, value] as const);
        expect(provenBy(new Map(proof), node)).toBe(result);
        if (JSON.stringify(node).includes('[]')) return;
        for (const left of proof)
          expect(provenBy(new Map(proof.filter((kept) => kept !== left)), node)).toBeUndefined();
      }),
      RUNS,
    );
  });

  test('a failed operand gives its error, or a result that holds without it', () =>
    fc.assert(
      fc.asyncProperty(expressions(0), fc.nat(5), fc.scheduler(), async (node, extra, scheduler) => {
        const error = new Error('failed');
        const test = async (operand: number): Promise<boolean> => {
          await scheduler.schedule(Promise.resolve());
          if (operand < 3) throw error;
          return isEven(operand);
        };
        const execution = new Evaluator(test, { parallelLimit: 1 + extra }).execute(node);
        const outcome = await scheduler.waitFor(execution.catch((thrown: unknown) => thrown));
        if (outcome === error) return;
        for (const guess of [true, false]) {
          expect(outcome).toBe(naive(node, (operand) => (operand < 3 ? guess : isEven(operand))));
        }
      }),
      RUNS,
    ));
});
