import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const root = join(__dirname, '..');
const project = mkdtempSync(join(tmpdir(), 'bool-eval-'));
const installed = join(project, 'node_modules/@scope/bool-eval');
const tsc = require.resolve('typescript/bin/tsc');

function node(...parameters: string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, parameters, { cwd: project, encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout.trim();
}

beforeAll(() => {
  cpSync(join(root, 'package.json'), join(installed, 'package.json'));
  node(tsc, '--project', root, '--outDir', join(installed, 'dist'));
});
afterAll(() => rmSync(project, { recursive: true }));

test('require gives the class, and import gives the same one', () => {
  const output = node(
    '--eval',
    `const required = require('@scope/bool-eval');
    import('@scope/bool-eval').then((imported) => console.log(JSON.stringify([
      required.name,
      Object.keys(required).sort(),
      Object.keys(imported),
      [...Object.values(required), ...Object.values(imported)].every((value) => value === required),
    ])));`,
  );
  const names = ['AsyncBooleanExpressionEvaluator', 'default'];
  expect(JSON.parse(output)).toEqual([names[0], names, names, true]);
});

test('a callback that throws fires once, and its error is not lost', () => {
  const output = node(
    '--eval',
    `process.on('unhandledRejection', (error) => console.log(error.message));
    new (require('@scope/bool-eval'))(() => true).execute({ and: [1, 2] }, () => {
      console.log('called');
      throw new Error('thrown');
    });`,
  );
  expect(output).toBe('called\nthrown');
});

test.each([
  ['node16', 'node16', ['consumer.cts', 'consumer.mts']],
  ['esnext', 'bundler', ['consumer.ts']],
])('the types hold with module %s and resolution %s', (module, resolution, files) => {
  const source = readFileSync(join(__dirname, 'support/consumer.ts.txt'), 'utf8');
  const required = `import Required = require('@scope/bool-eval');
    const required: Required<number> = new Required.default((operand: number) => operand > 0);
    required.execute({ not: 1 } satisfies Required.Expression<number>);`;
  for (const file of files) writeFileSync(join(project, file), file.endsWith('.cts') ? source + required : source);
  const flags = ['--strict', '--noEmit', '--skipDefaultLibCheck', '--module', module, '--moduleResolution', resolution];
  expect(node(tsc, ...flags, ...files)).toBe('');
});

test('bundles to under 5 KB with no dependency, and runs with only the globals of the language', async () => {
  const [bundle] = buildSync({
    stdin: { contents: "export { default } from '@scope/bool-eval'", resolveDir: project },
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'bundle',
    write: false,
  }).outputFiles;
  if (bundle === undefined) throw new Error('esbuild wrote nothing');
  expect(gzipSync(bundle.text).length).toBeLessThan(5000);
  expect(require('../package.json').dependencies).toBeUndefined();
  expect(await runInNewContext(`${bundle.text}; new bundle.default(async (n) => n).execute({ not: 0 })`)).toBe(true);
});

test('the README samples print what their comments say', () => {
  const samples = [...readFileSync(join(root, 'README.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)];
  expect(samples).not.toHaveLength(0);
  for (const [, sample = ''] of samples) {
    const promised = [...sample.matchAll(/\/\/ => (.*)/g)].map(([, line]) => line);
    expect(node('--input-type=module', '--eval', sample)).toBe(promised.join('\n'));
  }
});
