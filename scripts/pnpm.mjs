import { pnpm } from './lib/pnpm.mjs';

pnpm(process.argv.slice(2));
