import type { Figure } from './report';
import type { Row } from './workloads/rows';
import { type Kind, selectWorkloads, type Workloads } from './workloads/select';

export interface Context {
  readonly workloads: Workloads;
  /** Throws if no row is of that kind. */
  rows(kind: Kind): Row[];
  /** The corpus's injection rows. Throws if there are none. */
  injections(): Row[];
  /** A size or a count, reduced in a quick run. */
  scaled(amount: number): number;
}

export interface Part {
  title: string;
  /** Runs only when `--only` names it. */
  onRequest?: true;
  measure(context: Context): Promise<Figure[]>;
}

export function createContext(rows: readonly Row[], scale: number, readInjections: () => Row[] = () => []): Context {
  const workloads = selectWorkloads(rows, scale);
  return {
    workloads,
    rows(kind) {
      if (workloads[kind].length > 0) return workloads[kind];
      throw new Error(`No benign row fits the "${kind}" workload. Use another folder, or choose parts with --only.`);
    },
    injections() {
      const all = readInjections();
      if (all.length === 0) throw new Error('There is no injection row to catch. Give --corpus a folder with some.');
      return all.filter((_, index) => index % Math.round(1 / scale) === 0);
    },
    scaled: (amount) => Math.ceil(amount * scale),
  };
}
