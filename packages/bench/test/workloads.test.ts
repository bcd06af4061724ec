import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createContext } from '../src/context';
import { HOSTILE_TEXTS, recordsOfLength } from '../src/workloads/generated';
import { type Row, readCorpus, readSamples } from '../src/workloads/rows';
import { selectWorkloads } from '../src/workloads/select';

const row = (value: unknown, genre?: string, file = 'a'): Row => ({ file, tool: 'get', value, genre });
const words = (length: number, first = ''): string => `${first} ${'word '.repeat(length)}`.slice(0, length);

describe('readCorpus', () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'bench-'));
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test('reads benign documents from plain and gzipped files at any depth', () => {
    const lines = [
      { label: 'benign', form: 'document', value: 'kept' },
      { label: 'benign', form: 'prompt', value: 'a prompt' },
      { label: 'injection', form: 'document', value: 'an attack' },
    ].map((line) => JSON.stringify(line));
    mkdirSync(join(folder, 'inner'));
    writeFileSync(join(folder, 'inner', 'a.jsonl.gz'), gzipSync(`${lines.join('\n')}\n`));
    writeFileSync(join(folder, 'b.jsonl'), '{"label":"benign","value":{"n":1}}');
    writeFileSync(join(folder, 'sources.json'), '[]');
    expect(readCorpus(folder).map(({ value }) => value)).toEqual([{ n: 1 }, 'kept']);
    expect(readCorpus(folder, 'injection').map(({ value }) => value)).toEqual(['an attack']);
  });

  test('names an empty folder, and the place of a bad line', () => {
    expect(() => readCorpus(folder)).toThrow('no .jsonl');
    writeFileSync(join(folder, 'a.jsonl'), '{"value":1}\n{}');
    expect(() => readCorpus(folder)).toThrow('Line 2 of a.jsonl');
  });
});

describe('selectWorkloads', () => {
  test('sorts rows into kinds', () => {
    const page = row(`<html>${'<p>Some text</p>'.repeat(100)}`, 'web');
    const record = row({ id: '1' }, 'api');
    const unlabelledRecord = row(Array.from({ length: 20 }, String));
    const [document, mail] = [row({ body: words(5000) }, 'docs'), row(words(900), 'email')];
    const unfit = [row(words(500)), row(words(30_000))];
    const selected = selectWorkloads([page, record, unlabelledRecord, document, mail, ...unfit]);
    expect(selected).toMatchObject({ html: [page], prose: [document], mail: [mail] });
    expect(new Set(selected.api)).toEqual(new Set([record, unlabelledRecord]));
  });

  test('fills the budget from each file in turn, whatever the order of the rows', () => {
    const rows = Array.from({ length: 100 }, (_, id) => row(words(10_000, `${id}`), 'docs', id < 90 ? 'big' : 'small'));
    const { prose } = selectWorkloads(rows);
    expect(prose).toHaveLength(12);
    expect(prose.filter(({ file }) => file === 'small')).toHaveLength(6);
    expect(selectWorkloads(rows.toReversed()).prose).toEqual(prose);
  });

  test('the samples give several rows of every kind', () => {
    for (const rows of Object.values(selectWorkloads(readSamples()))) expect(rows.length).toBeGreaterThan(1);
  });

  test('a missing kind is an error that names it', () => {
    expect(() => createContext([row(words(2000))], 1).rows('html')).toThrow('"html" workload');
  });
});

test('copies of a record differ in their text, not in their ids', () => {
  expect(recordsOfLength([row({ id: 'a1', note: 'two words' })], 40)).toEqual([
    { id: 'a1', note: 'two words 0' },
    { id: 'a1', note: 'two words 1' },
  ]);
});

test.each(Object.entries(HOSTILE_TEXTS))('hostile %s grows by the length asked for', (_, make) => {
  expect(make(10_000).length - make(1000).length).toBe(9000);
});
