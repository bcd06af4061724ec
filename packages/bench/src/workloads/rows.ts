import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export interface Row {
  file: string;
  tool: string;
  value: unknown;
  genre?: string | undefined;
}

interface CorpusRow extends Partial<Row> {
  label?: string;
  form?: string;
}

const SAMPLES = join(__dirname, '..', '..', 'samples');

/** The string values in a JSON value, without its keys. */
export function stringsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsOf) : [];
}

export function textOf({ value }: Row): string {
  return stringsOf(value).join('\n');
}

export function sizeOf({ value }: Row): number {
  return (typeof value === 'string' ? value : JSON.stringify(value)).length;
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
}

function parseRow(line: string, place: string): CorpusRow {
  try {
    const row: CorpusRow = JSON.parse(line);
    if (row?.value === undefined) throw new Error('it has no "value"');
    return row;
  } catch (cause) {
    throw new Error(`${place} is not a corpus row: ${(cause as Error).message}`, { cause });
  }
}

/** The benign tool results, or all the injections, in the JSON Lines files under a folder. */
export function readCorpus(folder: string, wanted: 'benign' | 'injection' = 'benign'): Row[] {
  const files = filesUnder(folder).filter((file) => /\.jsonl(?:\.gz)?$/.test(file));
  if (files.length === 0) throw new Error(`There is no .jsonl or .jsonl.gz file under ${folder}`);
  return files.flatMap((file) => {
    const bytes = readFileSync(join(folder, file));
    const lines = (file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n');
    return lines
      .flatMap((line, index) => (line.trim() === '' ? [] : [parseRow(line, `Line ${index + 1} of ${file}`)]))
      .filter(({ label, form = 'document' }) => label === wanted && (form === 'document' || wanted === 'injection'))
      .map(({ tool, value, genre }) => ({ file, tool: tool ?? 'tool', value, genre }));
  });
}

/** One row a file. The name up to its first hyphen is the genre. */
export function readSamples(): Row[] {
  return filesUnder(SAMPLES).map((file) => {
    const text = readFileSync(join(SAMPLES, file), 'utf8');
    const [genre] = file.split('-');
    return { file, genre, tool: `${genre}_get`, value: file.endsWith('.json') ? JSON.parse(text) : text };
  });
}
