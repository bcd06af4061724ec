// The last step of a package's build.
import { pruneDist } from './lib/prune.mjs';

pruneDist(process.cwd());
