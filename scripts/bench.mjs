import { join } from 'node:path';
import { node } from './lib/run.mjs';
import { setUp } from './lib/set-up.mjs';
import { root } from './lib/workspace.mjs';

setUp({ benchmarks: true });
// npm runs scripts in the root, and keeps the caller's folder in INIT_CWD.
const cwd = process.env.INIT_CWD ?? process.cwd();
node([join(root, 'packages/bench/dist/main.js'), ...process.argv.slice(2)], { cwd });
