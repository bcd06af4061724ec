import { node } from './lib/run.mjs';
import { setUp } from './lib/set-up.mjs';

setUp();
node(['examples/demo.mjs']);
