import { type Figure, figureLine, jsonLines } from '../src/report';
import { median, race } from '../src/timing';

const prose: Figure = { name: 'prose', value: 2.3456, unit: 'x', target: { atLeast: 2 } };
const stall: Figure = { name: 'stall', value: 123.4, unit: 'ms', target: { atMost: 50 }, detail: 'why' };

test('prints a figure beside its target and verdict', () => {
  const columns = (figure: Figure): string[] => figureLine(figure).trim().split(/ {2,}/);
  expect(columns(prose)).toEqual(['prose', '2.35 x', '>= 2 x', 'met']);
  expect(columns(stall)).toEqual(['stall', '123 ms', '<= 50 ms', 'MISSED', 'why']);
  expect(columns({ ...prose, value: Number.NaN })).toContain('MISSED');
  expect(columns({ name: 'aside', value: 1, unit: '' })).toEqual(['aside', '1']);
});

test('the last JSON line holds the five ratios and nothing else', () => {
  const [all = '', last, ...more] = jsonLines([prose, stall], { quick: false }).split('\n');
  expect(last).toBe('{"ratios":{"prose":2.3456,"api":null,"html":null,"repeat":null,"tier1":null}}');
  expect(more).toEqual([]);
  expect(JSON.parse(all)).toEqual({
    formatVersion: 1,
    quick: false,
    figures: [
      { ...prose, met: true },
      { ...stall, met: false },
    ],
  });
});

test('median', () => {
  expect([median([10, 9, 100]), median([4, 1, 2, 3])]).toEqual([10, 2.5]);
});

test('contenders take turns, and take turns at going first', async () => {
  const order: string[] = [];
  await race({ a: () => order.push('a'), b: () => order.push('b') }, { rounds: 2, warmUps: 1 });
  expect(order.join('')).toBe('abbaab');
});
