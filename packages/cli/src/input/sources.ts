import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '../errors';

export const STDIN_NAME = '<stdin>';
const PASSED_OVER = new Set(['.git', '.hg', '.svn', 'node_modules']);

export interface Source {
  name: string;
  /** Absent for a pipe, which can be read only once. */
  size?: number;
  open(): AsyncIterable<Buffer>;
}

export interface Listing {
  /** A path that cannot be listed is here too, and throws when opened. */
  sources: Source[];
  /** Folders that were not entered. */
  skipped: string[];
}

/** Expands folders, in name order. `wanted` filters the files found inside them, never those that were named. */
export async function listSources(paths: readonly string[], wanted: (path: string) => boolean): Promise<Listing> {
  const sources: Source[] = [];
  const skipped: string[] = [];
  const seen = new Set<string>();

  async function visit(path: string, isNamed: boolean): Promise<void> {
    const info = await stat(path);
    if (!info.isDirectory() && !isNamed && !wanted(path)) return;
    if (!info.isDirectory() && !info.isFile()) {
      if (!isNamed) throw new InputError('not a regular file');
      sources.push({ name: path, open: () => createReadStream(path) });
      return;
    }
    const real = await realpath(path);
    if (seen.has(real)) return;
    seen.add(real);
    if (info.isFile()) {
      sources.push({ name: path, size: info.size, open: () => createReadStream(path) });
      return;
    }
    for (const name of (await readdir(path)).sort()) {
      if (PASSED_OVER.has(name)) skipped.push(join(path, name));
      else await tryToVisit(join(path, name), false);
    }
  }

  async function tryToVisit(path: string, isNamed: boolean): Promise<void> {
    try {
      await visit(path, isNamed);
    } catch (error) {
      sources.push(unreadable(path, messageOf(error)));
    }
  }

  for (const path of new Set(paths)) {
    if (path === '-') sources.push({ name: STDIN_NAME, open: () => process.stdin });
    else await tryToVisit(path, true);
  }
  return { sources, skipped };
}

function unreadable(name: string, reason: string): Source {
  return {
    name,
    size: 0,
    open(): never {
      throw new InputError(reason);
    },
  };
}
