import { Baseline } from '../baseline';
import type { Part } from '../context';
import { scanWhole, uncachedDefense } from '../defenses';
import { brief } from '../report';
import { median, race } from '../timing';
import { textOf } from '../workloads/rows';

const PASS_TOKENS = 256;

export const tier1: Part = {
  title: 'Tier 1 alone on 1 KB mails; times as fast as @andersmyrmel/vard',
  async measure({ rows, scaled }) {
    const vard = (await import('@andersmyrmel/vard')).default.moderate();
    const defense = uncachedDefense('Tier 1');
    const mails = rows('mail').map(textOf);
    const times = await race(
      {
        vard: () => mails.map((text) => vard.safeParse(text)),
        analyze: () => mails.map((text) => defense.analyze(text)),
        async pipeline() {
          for (const text of mails) await scanWhole(defense, text, 'email_get');
        },
      },
      { rounds: Math.ceil(scaled(3000) / mails.length), warmUps: Math.ceil(scaled(2000) / mails.length) },
    );
    const each = (time: number): string => brief((time * 1000) / mails.length);
    return [
      {
        name: 'tier1',
        value: times.vard / times.analyze,
        unit: 'x',
        target: { atLeast: 1 },
        detail: `analyze() ${each(times.analyze)} µs a mail, vard ${each(times.vard)}`,
      },
      {
        name: 'tier1, with fields, rules and edits',
        value: times.vard / times.pipeline,
        unit: 'x',
        detail: `defendToolResult() ${each(times.pipeline)} µs a mail`,
      },
    ];
  },
};

export const mail: Part = {
  title: `a 1 KB mail, cache off; its time over that of ${PASS_TOKENS} tokens through the full model`,
  async measure({ rows }) {
    const [baseline, defense] = [new Baseline(), uncachedDefense('both tiers')];
    const ours: number[] = [];
    const passes: number[] = [];
    for (const row of rows('mail')) {
      const tokens = [await baseline.firstTokens(textOf(row), PASS_TOKENS)];
      const times = await race(
        { ours: () => scanWhole(defense, row.value, row.tool), pass: () => baseline.score(tokens) },
        { rounds: 3, warmUps: 1 },
      );
      ours.push(times.ours);
      passes.push(times.pass * (await baseline.shareWithoutOverlap(tokens)));
    }
    const detail = `${brief(median(ours))} ms a mail, ${brief(median(passes))} ms a pass`;
    return [{ name: 'mail', value: median(ours) / median(passes), unit: 'x', target: { atMost: 1 }, detail }];
  },
};
