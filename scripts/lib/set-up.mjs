import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from './pnpm.mjs';
import { pruneDist } from './prune.mjs';
import { allPackages, publicPackages, root } from './workspace.mjs';

/** Installs and builds, quietly. The benchmarks bring in the peers, so they are left out unless asked for. */
export function setUp({ benchmarks = false } = {}) {
  const packages = benchmarks ? allPackages() : publicPackages();
  const leftOut = benchmarks ? [] : allPackages().filter(({ manifest }) => manifest.private);
  const filters = leftOut.map(({ manifest }) => `--filter=!${manifest.name}`);

  install(filters);
  pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filters], { quiet: true });
  for (const { folder } of packages) pruneDist(folder);
}

function install(filters) {
  const modules = join(root, 'node_modules');
  // A plain `npm install` leaves a layout that pnpm cannot take over.
  if (existsSync(join(modules, '.package-lock.json'))) rmSync(modules, { recursive: true });
  if (!existsSync(modules)) console.error('Installing and building. The first time takes a minute or two.');
  pnpm(['install', '--frozen-lockfile', '--config.confirm-modules-purge=false', ...filters], { quiet: true });

  // Without a lock file of its own, a later `npm install` would start from pnpm's layout and crash.
  const npmLock = join(root, 'package-lock.json');
  if (!existsSync(npmLock)) writeFileSync(npmLock, '{ "lockfileVersion": 3, "packages": {} }\n');
}
