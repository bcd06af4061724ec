import { cpus } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { createContext } from './context';
import { PARTS } from './parts';
import { type Figure, figureLine, jsonLines } from './report';
import { readCorpus, readSamples } from './workloads/rows';
import { describeWorkloads } from './workloads/select';

interface Options {
  json?: true;
  corpus?: string;
  only?: string[];
  quick?: true;
}

const PART_NAMES = [...PARTS.keys()];
const QUICK_SCALE = 0.02;

function partNames(list: string): string[] {
  const names = list.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !PARTS.has(name));
  if (unknown !== undefined) {
    throw new InvalidArgumentError(`There is no part "${unknown}". The parts are ${PART_NAMES.join(', ')}.`);
  }
  return names;
}

async function run({ json, corpus, only, quick }: Options): Promise<void> {
  const started = performance.now();
  const scale = quick ? QUICK_SCALE : 1;
  const context =
    corpus === undefined
      ? createContext(readSamples(), scale)
      : createContext(readCorpus(corpus), scale, () => readCorpus(corpus, 'injection'));
  const setting = {
    source: corpus ?? 'model-written samples',
    workloads: describeWorkloads(context.workloads),
    machine: `${cpus().length} x ${cpus()[0]?.model}, ${process.platform} ${process.arch}, Node ${process.versions.node}`,
    quick: quick ?? false,
  };
  // With --json, standard output holds nothing but JSON.
  const print = json ? console.error : console.log;
  print(`Machine: ${setting.machine}\nContent: ${setting.source} (${setting.workloads})`);
  if (quick) print('A quick run only shows that the benchmark works. Its figures mean nothing.');

  const figures: Figure[] = [];
  for (const [name, part] of PARTS) {
    if (only ? !only.includes(name) : part.onRequest) continue;
    print(`\n${name}: ${part.title}`);
    for (const figure of await part.measure(context)) {
      figures.push(figure);
      print(figureLine(figure));
    }
  }
  print(`\nFinished in ${Math.round((performance.now() - started) / 1000)} s.`);
  if (json) console.log(jsonLines(figures, setting));
}

new Command('bench')
  .description('Measures speed side by side with the baseline and peers, and prints each figure beside its target.')
  .option('--corpus <dir>', 'take the workloads from the .jsonl and .jsonl.gz files under this folder')
  .option('--only <names>', `run some of: ${PART_NAMES.join(',')}`, partNames)
  .option('--json', 'print all figures as one line of JSON, then the five ratios as another')
  .option('--quick', 'use tiny workloads, to check that the benchmark runs')
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  });
