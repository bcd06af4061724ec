import { extname } from 'node:path';

export const FORMATS = ['text', 'markdown', 'html', 'json', 'jsonl', 'csv', 'eml'] as const;
export type Format = (typeof FORMATS)[number];

const BY_EXTENSION: Readonly<Record<string, Format>> = {
  '.txt': 'text',
  '.md': 'markdown',
  '.markdown': 'markdown',
  '.html': 'html',
  '.htm': 'html',
  '.json': 'json',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.csv': 'csv',
  '.tsv': 'csv',
  '.eml': 'eml',
};

export function formatByName(name: string): Format | undefined {
  return BY_EXTENSION[extname(name.toLowerCase().replace(/\.gz$/, ''))];
}
