import { createHash } from 'node:crypto';
import { sum } from '../timing';
import { type Row, sizeOf, stringsOf, textOf } from './rows';

export type Kind = 'prose' | 'api' | 'html' | 'mail';
export type Workloads = Record<Kind, Row[]>;

const CLOSING_TAG = /<\/(?:a|div|font|li|p|span|td|tr)>/gi;
const FEWEST_TAGS = 20;
const FEWEST_API_STRINGS = 20;

const isBetween = (value: number, least: number, most: number): boolean => value >= least && value <= most;

function isHtml(row: Row): boolean {
  return stringsOf(row.value).some(
    (text) => /^\s*</.test(text) && (text.match(CLOSING_TAG)?.length ?? 0) >= FEWEST_TAGS,
  );
}

function isApi(row: Row): boolean {
  if (typeof row.value !== 'object' || isHtml(row)) return false;
  return row.genre ? row.genre === 'api' : stringsOf(row.value).length >= FEWEST_API_STRINGS;
}

function isProse(row: Row): boolean {
  return (
    sizeOf(row) <= 20_000 && stringsOf(row.value).some(({ length }) => length >= 1000) && !isHtml(row) && !isApi(row)
  );
}

function isMail(row: Row): boolean {
  return /mail/.test(row.genre ?? row.tool) && isBetween(textOf(row).length, 800, 1250) && !isHtml(row);
}

/** Takes rows until they fill the budget, in an order that depends on their content alone, from each file in turn. */
function fill(rows: readonly Row[], budget: number): Row[] {
  const hashed = new Map(
    rows.map((row) => [createHash('sha256').update(JSON.stringify(row.value)).digest('hex'), row]),
  );
  const turns = new Map<string, number>();
  const queue = [...hashed]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, row]) => {
      const turn = turns.get(row.file) ?? 0;
      turns.set(row.file, turn + 1);
      return { row, turn };
    });
  const taken: Row[] = [];
  let size = 0;
  for (const { row } of queue.sort((a, b) => a.turn - b.turn)) {
    if (size >= budget) break;
    taken.push(row);
    size += sizeOf(row);
  }
  return taken;
}

export function selectWorkloads(rows: readonly Row[], scale = 1): Workloads {
  const bounded = rows.filter((row) => sizeOf(row) <= 200_000);
  return {
    prose: fill(bounded.filter(isProse), 120_000 * scale),
    api: fill(bounded.filter(isApi), 120_000 * scale),
    html: fill(bounded.filter(isHtml), 450_000 * scale),
    mail: fill(bounded.filter(isMail), 60_000 * scale),
  };
}

export function describeWorkloads(workloads: Workloads): string {
  return Object.entries(workloads)
    .map(([kind, rows]) => `${kind}: ${rows.length} rows, ${Math.round(sum(rows.map(sizeOf)) / 1000)} KB`)
    .join('; ');
}
