import { resolve } from 'node:path';
import type { PromptDefenseOptions } from '@scope/defender';
import { type DefenseFlags, optionsFrom, startDefense } from '../defense';
import type { ReadFlags } from '../formats/open';
import { checkWritable, savePage } from '../html/save';
import { scanPage } from '../html/scan-page';
import { listSources } from '../input/sources';
import { toSafeJson, visible } from '../terminal/escape';
import { colorsFor, write } from '../terminal/output';
import { Progress } from '../terminal/progress';
import { printFindings, printNotices } from './print';
import { describeSummary, exitCodeOf, type Remarks, type ScanReport } from './report';
import { type ScanJob, scanFile } from './scan-file';
import { Tally } from './tally';

export interface ScanFlags extends DefenseFlags, ReadFlags {
  tool: string;
  json?: boolean;
  sanitized?: boolean;
  explain?: boolean;
  html?: string;
}

export async function runScan(paths: string[], flags: ScanFlags): Promise<number> {
  if (paths.length === 0 && process.stdin.isTTY) throw new Error('Name files or folders to scan, or - for stdin');
  const page = flags.html === undefined ? undefined : resolve(flags.html);
  const { sources, skipped } = await listSources(paths.length > 0 ? paths : ['-'], (path) => resolve(path) !== page);
  if (sources.length === 0) throw new Error(`No files to scan in ${paths.join(', ')}`);
  if (flags.sanitized && sources.length > 1) throw new Error(`--sanitized takes one input, not ${sources.length}`);
  if (flags.html !== undefined) await checkWritable(flags.html, paths);

  const { stdout, stderr } = process;
  const reportStream = flags.sanitized ? stderr : stdout;
  const progress = new Progress(flags.sanitized && stdout.isTTY ? { write: () => false } : stderr);
  const total = sources.reduce((sum, { size = 0 }) => sum + size, 0);
  const tally = new Tally(flags.json === true || page !== undefined);
  const defense = await startDefense(withoutSizeLimits(optionsFrom(flags)));
  const writeSanitized = flags.sanitized ? (bytes: Buffer) => write(stdout, bytes) : undefined;

  async function* shown(file: string, stream: AsyncIterable<Remarks>): AsyncGenerator<Remarks> {
    for await (const remarks of stream) {
      const notices = printNotices(file, remarks, colorsFor(stderr));
      const findings = flags.json ? '' : printFindings(file, remarks, colorsFor(reportStream));
      if (notices !== '' || findings !== '') progress.clear();
      await write(stderr, notices);
      await write(reportStream, findings);
      yield remarks;
    }
  }

  let done = 0;
  try {
    for (const source of sources) {
      const { name, size = 0 } = source;
      let read = 0;
      const onProgress = (characters: number): void => {
        read += characters;
        progress.update(done + Math.min(read, size), total, name);
      };
      const job: ScanJob = { ...flags, defense, writeSanitized, onProgress };
      onProgress(0);
      await tally.addFile(name, (report) => shown(name, scanFile(source, report, job)));
      done += size;
    }
  } finally {
    progress.clear();
  }

  for (const folder of skipped) await write(stderr, `${visible(folder)}: skipped; name it to scan it\n`);
  const report: ScanReport = { version: 1, summary: tally.summary, files: tally.files, skipped };
  await write(reportStream, flags.json ? toSafeJson(report) : `${describeSummary(report.summary)}\n`);
  if (flags.html !== undefined) await savePage(flags.html, scanPage(report));
  return exitCodeOf(report.summary);
}

/** The library's limits keep an agent responsive. Here a large file is meant to be read, unless the policy says not. */
function withoutSizeLimits(options: PromptDefenseOptions): PromptDefenseOptions {
  const maxSize = options.config?.traversal?.maxSize ?? Infinity;
  return { ...options, limits: { maxSize, maxNodes: Infinity, ...options.limits } };
}
