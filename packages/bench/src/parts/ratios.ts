import { createPromptDefense } from '@scope/defender';
import { Baseline } from '../baseline';
import type { Part } from '../context';
import { scanWhole, uncachedDefense } from '../defenses';
import { brief, type Figure } from '../report';
import { sentencesOf } from '../sentences';
import { race, sum } from '../timing';
import { type Row, sizeOf, stringsOf } from '../workloads/rows';

/** Milliseconds for a whole workload: the sum of each row's median. */
interface Times {
  baseline: number;
  uncached: number;
  cached: number;
}

const KINDS = ['prose', 'api', 'html'] as const;
const ROUNDS = 3;
const WARM_UP_SENTENCES = 50;
/** A small workload gets more rounds, as if it had this many characters. */
const AMPLE_SIZE = 50_000;
const measured = new WeakMap<readonly Row[], Times>();

async function compare(rows: readonly Row[], ampleSize: number): Promise<Times> {
  const known = measured.get(rows);
  if (known) return known;
  const [baseline, uncached, cached] = [new Baseline(), uncachedDefense('both tiers'), createPromptDefense()];
  const passes = Math.ceil(ampleSize / sum(rows.map(sizeOf)));
  for (const { value, tool } of rows) {
    await baseline.score(stringsOf(value).flatMap(sentencesOf).slice(0, WARM_UP_SENTENCES));
    for (let pass = 0; pass < passes; pass++) await scanWhole(uncached, value, tool);
    await scanWhole(cached, value, tool);
  }

  const total = { baseline: 0, uncached: 0, cached: 0 };
  const rounds = ROUNDS * passes;
  for (const { value, tool } of rows) {
    // A result arrives as new strings each time, and the engine remembers the hashes of old ones.
    const copies = Array.from({ length: 2 * rounds }, () => structuredClone(value));
    const times = await race(
      {
        baseline: () => baseline.scan(stringsOf(value)),
        uncached: () => scanWhole(uncached, copies.pop(), tool),
        cached: () => scanWhole(cached, copies.pop(), tool),
      },
      { rounds, warmUps: 0 },
    );
    total.baseline += times.baseline * (await baseline.shareWithoutOverlap(stringsOf(value).flatMap(sentencesOf)));
    total.uncached += times.uncached;
    total.cached += times.cached;
  }
  measured.set(rows, total);
  return total;
}

function ratio(name: string, ours: number, baseline: number, rows: readonly Row[]): Figure {
  const perKilobyte = (time: number): string => brief((time * 1000) / sum(rows.map(sizeOf)));
  const detail = `${perKilobyte(ours)} ms a KB, baseline ${perKilobyte(baseline)}`;
  return { name, value: baseline / ours, unit: 'x', detail };
}

function uncachedPart(kind: (typeof KINDS)[number], title: string, atLeast: number): Part {
  return {
    title: `${title}, cache off; times as fast as the baseline`,
    async measure({ rows, scaled }) {
      const { uncached, baseline } = await compare(rows(kind), scaled(AMPLE_SIZE));
      return [{ ...ratio(kind, uncached, baseline, rows(kind)), target: { atLeast } }];
    },
  };
}

export const prose = uncachedPart('prose', 'mails and documents of 1 to 20 KB', 2);
export const api = uncachedPart('api', 'API JSON', 10);
export const html = uncachedPart('html', 'HTML mail and pages', 10);

export const repeat: Part = {
  title: 'a result seen before; times as fast as the baseline',
  async measure({ rows, scaled }) {
    const figures: Figure[] = [];
    for (const kind of KINDS) {
      const { cached, baseline } = await compare(rows(kind), scaled(AMPLE_SIZE));
      figures.push(ratio(`repeat, ${kind}`, cached, baseline, rows(kind)));
    }
    const value = Math.min(...figures.map((figure) => figure.value));
    return [{ name: 'repeat', value, unit: 'x', target: { atLeast: 50 }, detail: 'the lowest of these' }, ...figures];
  },
};
