import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, PACKAGES, PUBLIC_PACKAGES, ROOT } from './support/shell';

const samplesIn = (folder: string): string[] =>
  Array.from(readFileSync(join(folder, 'README.md'), 'utf8').matchAll(/^```js\n(.*?)^```/gms), ([, code = '']) => code);

/** A sample may promise its output in `// => ` comments, one for each line. */
function check(sample: string, folder: string): void {
  const printed = node(folder, ['--input-type=module'], { input: sample });
  const promised = Array.from(sample.matchAll(/\/\/ => (.*)/g), ([, line]) => line);
  if (promised.length > 0) expect(printed.trimEnd().split(/\r?\n/)).toEqual(promised);
}

test('the samples of the root README run', () => {
  const samples = samplesIn(ROOT);
  expect(samples).not.toEqual([]);
  // The examples folder has every package and framework installed.
  for (const sample of samples) check(sample, join(ROOT, 'examples'));
});

test.each(PACKAGES)('the samples of the %s README run', (name) => {
  const folder = join(ROOT, 'packages', name);
  const samples = samplesIn(folder);
  const isLibrary = PUBLIC_PACKAGES.includes(name) && name !== 'cli';
  if (isLibrary) expect(samples).not.toEqual([]);
  for (const sample of samples) check(sample, folder);
});
