import type { Figure } from './report';
import type { Row } from './workloads/rows';
import { type Kind, selectWorkloads, type Workloads } from './workloads/select';

export interface Context {
  readonly workloads: Workloads;
  /** Throws if no row is of that kind. */
  rows(kind: Kind): Row[];
  /** A size or a count, reduced in a quick run. */
  scaled(amount: number): number;
}

export interface Part {
  title: string;
  measure(context: Context): Promise<Figure[]>;
}

export function createContext(rows: readonly Row[], scale: number): Context {
  const workloads = selectWorkloads(rows, scale);
  return {
    workloads,
    rows(kind) {
      if (workloads[kind].length > 0) return workloads[kind];
      throw new Error(`No benign row fits the "${kind}" workload. Use another folder, or choose parts with --only.`);
    },
    scaled: (amount) => Math.ceil(amount * scale),
  };
}
