import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, PUBLIC_PACKAGES, ROOT, readManifest, run } from '../support/shell';
import { addPrograms, CUT_BY_MODEL, consumerChecks, outputOf } from './consumer-checks';
import { npmInstall, scratchFolder, tarballsIn, tool } from './scratch';

const out = join(ROOT, 'out');
const tarballOf = (name: string): string =>
  join(out, `scope-${name}-${readManifest(join(ROOT, 'packages', name)).version}.tgz`);

beforeAll(() => {
  run(ROOT, 'npm', ['run', 'pack']);
});

describe.each(PUBLIC_PACKAGES)('the %s tarball', (name) => {
  test('has the licence, the notice and a README', () => {
    const contentsOf = (file: string): string => run(out, 'tar', ['-xzOf', tarballOf(name), `package/${file}`]);
    for (const file of ['LICENSE', 'NOTICE']) expect(contentsOf(file)).toBe(readFileSync(join(ROOT, file), 'utf8'));
    expect(contentsOf('README.md')).toContain(`@scope/${name}`);
  });

  test('is clean for publint and are-the-types-wrong', () => {
    expect(run(out, tool('publint'), ['run', tarballOf(name), '--strict'])).not.toMatch(/Errors|Warnings/);
    expect(run(out, tool('attw'), [tarballOf(name), '--no-definitely-typed'])).toContain('No problems found');
  });
});

describe('bool-eval alone', () => {
  const folder = scratchFolder();

  test('installs nothing else, and works', () => {
    npmInstall(folder, tarballOf('bool-eval'));
    const installed = (path: string): string[] => readdirSync(join(folder, path)).filter((name) => name[0] !== '.');
    expect([installed('node_modules'), installed('node_modules/@scope')]).toEqual([['@scope'], ['bool-eval']]);
    const script = "new (require('@scope/bool-eval'))(async (n) => n > 1).execute({ or: [1, 2] }).then(console.log)";
    expect(node(folder, ['-e', script])).toBe('true\n');
  });
});

describe('all the tarballs', () => {
  const folder = scratchFolder();
  beforeAll(() => {
    npmInstall(folder, ...tarballsIn(out));
    addPrograms(folder, '@scope/defender');
  });

  consumerChecks(folder, '@scope/defender', '@scope/classifier');

  describe('without onnxruntime-web', () => {
    const advice = { error: expect.stringMatching(/^ModelError: .*npm install onnxruntime-web/) };

    test('a platform with no native runtime is told what to install', () => {
      expect(outputOf(folder, '--require=./no-native.cjs', 'require.cjs')).toEqual(advice);
    });

    test('a re-spawned worker is told what to install', () => {
      expect(outputOf(folder, 'workers.cjs', '2')).toEqual([CUT_BY_MODEL, advice]);
    });
  });

  describe('with onnxruntime-web', () => {
    beforeAll(() => npmInstall(folder, 'onnxruntime-web'));

    test('a re-spawned worker falls back on WebAssembly', () => {
      const onWasm = { ...CUT_BY_MODEL, backend: 'wasm' };
      expect(outputOf(folder, 'workers.cjs', '3')).toEqual([CUT_BY_MODEL, onWasm, onWasm]);
    });

    test('a platform with no native runtime gives the same verdicts on the cases', () => {
      const cases = join(ROOT, 'packages/defender/test/fixtures/tool-results.jsonl');
      const native = outputOf(folder, 'verdicts.mjs', cases) as { backend: string; verdicts: unknown[] };
      expect(native.backend).toBe('native');
      expect(native.verdicts).not.toEqual([]);
      expect(outputOf(folder, '--require=./no-native.cjs', 'verdicts.mjs', cases)).toEqual({
        ...native,
        backend: 'wasm',
      });
    });
  });
});
