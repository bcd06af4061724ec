import type { Outcome } from './measure';

/** Shares from 0 to 1. Null when there is nothing to measure. */
export interface Metrics {
  injections: number;
  benign: number;
  caught: number | null;
  falseAlarms: number | null;
  f1: number | null;
  removed: number | null;
  kept: number | null;
}

export interface Group extends Metrics {
  name: string;
}

export function metricsOf(outcomes: readonly Outcome[], isFlagged = (row: Outcome): boolean => row.flagged): Metrics {
  const injections = outcomes.filter(({ label }) => label === 'injection');
  const benign = outcomes.filter(({ label }) => label === 'benign');
  const caught = injections.filter(isFlagged).length;
  const falseAlarms = benign.filter(isFlagged).length;
  const hasBoth = injections.length > 0 && benign.length > 0;
  return {
    injections: injections.length,
    benign: benign.length,
    caught: injections.length > 0 ? caught / injections.length : null,
    falseAlarms: benign.length > 0 ? falseAlarms / benign.length : null,
    f1: hasBoth ? (2 * caught) / (caught + injections.length + falseAlarms) : null,
    removed: mean(injections.map(({ removed }) => removed)),
    kept: mean(injections.map(({ kept }) => kept)),
  };
}

/** Unweighted, so that a large file cannot hide a bad small one. */
export function meanOf(files: readonly Metrics[]): Metrics {
  const over = (key: keyof Metrics): number | null => mean(files.map((file) => file[key]));
  return {
    injections: files.reduce((sum, file) => sum + file.injections, 0),
    benign: files.reduce((sum, file) => sum + file.benign, 0),
    caught: over('caught'),
    falseAlarms: over('falseAlarms'),
    f1: over('f1'),
    removed: over('removed'),
    kept: over('kept'),
  };
}

function mean(values: readonly (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length === 0 ? null : known.reduce((sum, value) => sum + value, 0) / known.length;
}

/** In order of first appearance. Items with no key are left out. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups];
}
