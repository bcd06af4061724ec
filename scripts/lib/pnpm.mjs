// The workspace needs pnpm, but a user needs only npm: the pinned version is fetched into .tools/ on first use.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, npm, prependToPath } from './run.mjs';
import { readManifest, root } from './workspace.mjs';

const { packageManager } = readManifest(root);
const folder = join(root, '.tools', packageManager);
const program = join(folder, 'node_modules/pnpm/bin/pnpm.cjs');

// Turbo and changesets look for pnpm by name.
prependToPath(join(folder, 'node_modules/.bin'));

export function pnpm(args, options) {
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}\n');
    npm(['install', '--no-audit', '--no-fund', packageManager], { cwd: folder, quiet: true });
  }
  node([program, ...args], options);
}
