import { Baseline } from '../src/baseline';
import { sentencesOf } from '../src/sentences';

test.each([
  ['One. Two!  Three?', ['One.', 'Two!', 'Three?']],
  ['A wrapped\nline\r\n\r\nNext', ['A wrapped\nline', 'Next']],
  ['https://example.com/a.b?c=1.5', ['https://example.com/a.b?c=1.5']],
  ['你好。再见！', ['你好。', '再见！']],
  [' \n', []],
])('splits %j', (text, sentences) => {
  expect(sentencesOf(text)).toEqual(sentences);
});

test('takes an exact number of tokens', async () => {
  expect(await new Baseline().firstTokens('red house', 5)).toBe('red house red house red');
});

test('discounts overlap only for a text longer than the window', async () => {
  const baseline = new Baseline();
  expect(await baseline.shareWithoutOverlap(['red house', 'blue door'])).toBe(1);
  const share = await baseline.shareWithoutOverlap(['house '.repeat(2000)]);
  expect(share).toBeLessThan(1);
  expect(share).toBeGreaterThan(0.5);
});
