export type Target = { atLeast: number } | { atMost: number };

export interface Figure {
  name: string;
  value: number;
  unit: 'x' | 'ms' | 'MB' | '%' | '';
  /** Absent for a figure that only informs. */
  target?: Target;
  detail?: string;
}

const RATIO_NAMES = ['prose', 'api', 'html', 'repeat', 'tier1'];

export function meets(value: number, target: Target): boolean {
  return 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
}

export function brief(value: number): string {
  return String(Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

export function figureLine({ name, value, unit, target, detail = '' }: Figure): string {
  const amount = (number: number): string => `${brief(number)} ${unit}`.trimEnd();
  const goal = target && ('atLeast' in target ? `>= ${amount(target.atLeast)}` : `<= ${amount(target.atMost)}`);
  const verdict = target ? (meets(value, target) ? 'met' : 'MISSED') : '';
  const columns = [name.padEnd(36), amount(value).padStart(10), (goal ?? '').padEnd(10), verdict.padEnd(6), detail];
  return `  ${columns.join('  ')}`.trimEnd();
}

/** Every figure on one line, then the five ratios alone. A ratio that was not measured is null. */
export function jsonLines(figures: readonly Figure[], setting: object): string {
  const judged = figures.map((figure) => ({ ...figure, met: figure.target && meets(figure.value, figure.target) }));
  const ratios = RATIO_NAMES.map((name) => [name, figures.find((figure) => figure.name === name)?.value ?? null]);
  const lines = [{ formatVersion: 1, ...setting, figures: judged }, { ratios: Object.fromEntries(ratios) }];
  return lines.map((line) => JSON.stringify(line)).join('\n');
}
