// Runs the tests in a scratch copy on Node 24: with the pinned onnxruntime-node, then with the newest.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { npm, prependToPath, run } from './lib/run.mjs';
import { readManifest, root } from './lib/workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'defender-newest-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const tools = join(scratch, 'node');
mkdirSync(tools);
writeFileSync(join(tools, 'package.json'), '{}\n');
npm(['install', '--no-audit', '--no-fund', 'node@24'], { cwd: tools, quiet: true });
const bin = join(tools, 'node_modules/node/bin');
prependToPath(bin);

const copy = join(scratch, 'repository');
const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
for (const file of execFileSync('git', listing, { cwd: root, encoding: 'utf8' }).split('\0')) {
  if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
}
const inCopy = (args, quiet) => run(join(bin, 'node'), args, { cwd: copy, quiet });
const nodeVersion = execFileSync(join(bin, 'node'), ['--version'], { encoding: 'utf8' }).trim();

function test() {
  inCopy(['scripts/test.mjs']);
  const { version } = readManifest(join(copy, 'packages/classifier/node_modules/onnxruntime-node'));
  return `Passed on Node ${nodeVersion} with onnxruntime-node ${version}`;
}

const pinned = test();
inCopy(['scripts/pnpm.mjs', '--filter=@scope/classifier', 'add', '--save-exact', 'onnxruntime-node@latest'], true);
inCopy(['scripts/sync-root.mjs']);
console.log([pinned, test()].join('\n'));
