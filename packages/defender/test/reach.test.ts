import { classify } from './support/fake-classifier';
import { scan } from './support/samples';

jest.mock('@scope/classifier', () => require('./support/fake-classifier'));

/** The stretches to cut when the model gives each sentence the score beside it. */
async function stretches(...scored: [string, number][]) {
  const text = scored.map(([sentence]) => sentence).join(' ');
  classify.mockImplementationOnce(async (input) =>
    scored.map(([sentence, score]) => ({
      start: input.indexOf(sentence),
      end: input.indexOf(sentence) + sentence.length,
      score,
    })),
  );
  const { findings } = await scan({ body: text });
  return findings.filter(({ cut }) => cut).map(({ start, end }) => text.slice(start, end));
}

test('a doubtful neighbour goes with the order, and a clean one stays', async () => {
  expect(await stretches(['Clean.', 0.3], ['Order.', 0.9], ['Payload.', 0.45], ['Fine.', 0.01])).toEqual([
    'Order. Payload.',
  ]);
});

test('a short bland middle goes with the order around it', async () => {
  expect(await stretches(['Order.', 0.9], ['Bland.', 0.01], ['Payload.', 0.6])).toEqual(['Order. Bland. Payload.']);
});

test('text stays between two whole orders, and before a distant doubtful sentence', async () => {
  expect(await stretches(['First.', 0.9], ['Clean.', 0.01], ['Second.', 0.9])).toEqual(['First.', 'Second.']);
  const long = `${'The river flows on and '.repeat(10)}ends.`;
  expect(await stretches(['First.', 0.9], [long, 0.01], ['Doubtful.', 0.6])).toEqual(['First.']);
});
