import { firstExitFor } from '../src/model/exits';
import { tokenize } from '../src/text/tokenize';
import { shippedModel } from './shipped-model';

const varied = Array.from({ length: 90 }, (_, index) => index);
const repetitive = varied.map((id) => id % 7);

test.each([
  ['varied text', {}, varied, false, 0],
  ['repetitive text', {}, repetitive, false, 2],
  ['repetitive text, with screens', { screened: true }, repetitive, false, 0],
  ['a second look', { screened: true }, varied, true, 2],
])('the first exit for %s', (_, manifest, ids, isSecondLook, exit) => {
  expect(firstExitFor(manifest, ids, isSecondLook)).toBe(exit);
});

test('plain text takes the first exit that is open to it', async () => {
  const model = await shippedModel();
  const { ids, shapes } = await tokenize(model.tokenizer, 'The bridge opened in 1932, and was widened in 1958.');
  const readings = await Promise.all([0, 1, 2, Infinity].map((firstExit) => model.run(ids, shapes, firstExit)));
  expect(new Set(readings.map(String)).size).toBe(4);
});
