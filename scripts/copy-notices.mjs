// A package's prepack step: the licence asks that both files go with every copy.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/workspace.mjs';

for (const name of ['LICENSE', 'NOTICE']) copyFileSync(join(root, name), name);
