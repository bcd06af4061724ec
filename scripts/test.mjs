import { pnpm } from './lib/pnpm.mjs';
import { setUp } from './lib/set-up.mjs';

setUp({ benchmarks: true });
pnpm(['exec', 'turbo', 'run', 'test', 'test:root', '--continue', '--log-order=grouped']);
