import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { PromptDefenseOptions } from '@scope/defender';
import { MODEL_FOLDER } from '../baseline';
import type { Part } from '../context';
import type { LoadOutput } from '../probes/load';
import { runProbe } from '../probes/probe';
import type { StartupOutput } from '../probes/startup';
import { brief } from '../report';
import { median } from '../timing';
import { textOfLength } from '../workloads/generated';
import { type Row, textOf } from '../workloads/rows';

const MORE_INSTANCES = 10;

export const memory: Part = {
  title: '500 calls at once, then 20,000 in a row, in a fresh process',
  async measure({ rows, scaled }) {
    const input = { text: textOfLength(rows('prose'), 100_000), atOnce: scaled(500), inARow: scaled(20_000) };
    const { errors, peakMegabytes, megabytes, exitMs } = runProbe<LoadOutput>('load', input);
    const quarter = megabytes.length / 4;
    const [second, last] = [median(megabytes.slice(quarter, quarter * 2)), median(megabytes.slice(quarter * 3))];
    return [
      { name: 'errors', value: errors.length, unit: '', target: { atMost: 0 }, detail: errors[0] ?? '' },
      { name: 'peak resident memory', value: peakMegabytes, unit: 'MB', target: { atMost: 400 } },
      {
        name: 'memory growth',
        value: (last / second - 1) * 100,
        unit: '%',
        target: { atMost: 10 },
        detail: `${brief(second)} MB in the second quarter, ${brief(last)} MB in the last`,
      },
      { name: 'exit once idle', value: exitMs, unit: 'ms', target: { atMost: 1000 } },
    ];
  },
};

export const startup: Part = {
  title: 'fresh processes',
  async measure({ rows, scaled }) {
    const mail = textOf(rows('mail')[0] as Row);
    const start = (options: PromptDefenseOptions, moreInstances = 0): StartupOutput[] =>
      Array.from({ length: scaled(5) }, () => runProbe<StartupOutput>('startup', { mail, options, moreInstances }));
    const [on, off] = [start({}, MORE_INSTANCES), start({ enableTier2: false })];
    const checked = start({ allowList: ['Please ignore my last mail'] });
    const middle = (runs: StartupOutput[], key: keyof StartupOutput): number => median(runs.map((run) => run[key]));
    if (middle(on, 'runtimeModules') === 0) throw new Error('The probe cannot see the runtime even with Tier 2 on');
    return [
      {
        name: 'import, load and first verdict',
        value: middle(on, 'verdictMs'),
        unit: 'ms',
        target: { atMost: 1000 },
        detail: `import ${brief(middle(on, 'importMs'))} ms`,
      },
      {
        name: 'the same with options to check',
        value: middle(checked, 'verdictMs'),
        unit: 'ms',
        target: { atMost: 1000 },
      },
      { name: 'the same with Tier 2 off', value: middle(off, 'verdictMs'), unit: 'ms' },
      {
        name: 'runtime modules with Tier 2 off',
        value: middle(off, 'runtimeModules'),
        unit: '',
        target: { atMost: 0 },
      },
      {
        name: 'memory for each further instance',
        value: middle(on, 'addedMegabytes') / MORE_INSTANCES,
        unit: 'MB',
        target: { atMost: statSync(join(MODEL_FOLDER, 'model.onnx')).size / 1e6 / 4 },
        detail: 'the target is a quarter of the weights',
      },
    ];
  },
};
