// Builds the root package into dist/. npm runs this as `prepare` when it installs from a git URL.
import { chmodSync, cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entryPoints } from './lib/root-package.mjs';
import { setUp } from './lib/set-up.mjs';
import { publicPackages, root } from './lib/workspace.mjs';

// pnpm runs `prepare` after every install, including the one below.
const { npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
if (event === 'prepare' && agent?.startsWith('pnpm/')) process.exit(0);

setUp();

const dist = join(root, 'dist');
// In a node_modules folder the packages find each other by name, unchanged.
const modules = join(dist, 'node_modules');
rmSync(dist, { recursive: true, force: true });
mkdirSync(modules, { recursive: true });

for (const { folder, manifest } of publicPackages()) {
  // The root package has the one copy of the notice.
  for (const name of ['package.json', ...manifest.files.filter((file) => file !== 'NOTICE')]) {
    cpSync(join(folder, name), join(modules, manifest.name, name), { recursive: true });
  }
}

for (const { specifier, file, isData, hasEsm } of entryPoints) {
  if (isData) {
    cpSync(join(modules, specifier), join(root, file));
    continue;
  }
  writeFileSync(join(root, `${file}.js`), `module.exports = require('${specifier}');\n`);
  for (const extension of hasEsm ? ['d.ts', 'd.mts', 'mjs'] : ['d.ts']) {
    writeFileSync(join(root, `${file}.${extension}`), `export * from '${specifier}';\n`);
  }
}

const command = join(dist, 'cli.js');
writeFileSync(command, "#!/usr/bin/env node\nrequire('./node_modules/@scope/cli/bin/defender.js');\n");
chmodSync(command, 0o755);
