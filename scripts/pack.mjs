import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm } from './lib/pnpm.mjs';
import { setUp } from './lib/set-up.mjs';
import { publicPackages, root } from './lib/workspace.mjs';

const out = join(root, 'out');
const tarballs = () => readdirSync(out).filter((name) => /^scope-.*\.tgz$/.test(name));

setUp();
mkdirSync(out, { recursive: true });
for (const name of tarballs()) rmSync(join(out, name));
for (const { folder } of publicPackages()) pnpm(['pack', '--pack-destination', out], { cwd: folder, quiet: true });
for (const name of tarballs()) console.log(join(out, name));
