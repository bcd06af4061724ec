// Copies the packages' exports and outside dependencies into the root package.json. With --check, only compares.
import { deepStrictEqual } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from './lib/pnpm.mjs';
import { derivedFields } from './lib/root-package.mjs';
import { readManifest, root } from './lib/workspace.mjs';

const current = readManifest(root);
const wanted = { ...current, ...derivedFields() };

if (process.argv.includes('--check')) {
  console.log('Comparing the root package.json with the packages. If they differ, run "npm run sync-root".');
  deepStrictEqual(current, wanted);
} else {
  writeFileSync(join(root, 'package.json'), `${JSON.stringify(wanted, null, 2)}\n`);
  pnpm(['install', '--no-frozen-lockfile'], { quiet: true });
}
