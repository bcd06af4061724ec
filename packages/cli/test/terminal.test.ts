import { colorsFor } from '../src/terminal/output';
import { Progress } from '../src/terminal/progress';

test.each([
  [true, {}, true],
  [true, { NO_COLOR: '1', FORCE_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
  [false, { CI: 'true' }, false],
  [false, { FORCE_COLOR: '1' }, true],
])('terminal %s with %j gives colour %s', (isTTY, env, expected) => {
  expect(colorsFor({ isTTY }, env).isColorSupported).toBe(expected);
});

test.each([
  [true, [`\r\x1b[K${'█'.repeat(5)}${'░'.repeat(15)} 25% a\\u{1b}.txt`, '\r\x1b[K']],
  [false, []],
])('the progress bar on terminal %s', (isTTY, expected) => {
  jest.replaceProperty(process, 'env', { TERM: 'xterm' });
  const written: string[] = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) });
  progress.update(1, 4, 'a\x1b.txt');
  progress.clear();
  expect(written).toEqual(expected);
});
