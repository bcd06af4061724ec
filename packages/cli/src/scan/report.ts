import type { Explanation, RuleCheck } from '@scope/defender';
import { EXIT, type Notice } from '../errors';
import type { Format } from '../formats/names';
import { counted } from '../terminal/escape';
import type { Passage } from './findings';

/** Why each rule did or did not fire on one document. */
export interface RuleReport {
  line?: number;
  fields: { path: string; score?: number; rules: RuleCheck[] }[];
  skipped: Explanation['skipped'];
  rules: RuleCheck[];
}

/** What there is to say about a file, or about the part of it that was just scanned. */
export interface Remarks {
  findings: Passage[];
  /** The documents that a rule blocked. */
  blocks: { line?: number; rule: string }[];
  warnings: Notice[];
  errors: Notice[];
  explanations?: RuleReport[];
}

export interface FileReport extends Remarks {
  file: string;
  status: 'clean' | 'injection' | 'error';
  format?: Format;
  encoding?: string;
}

export interface Summary {
  files: number;
  clean: number;
  withInjections: number;
  notFullyScanned: number;
  injections: number;
  suspicious: number;
}

export interface ScanReport {
  version: 1;
  summary: Summary;
  files: FileReport[];
  skipped: string[];
}

export function exitCodeOf({ notFullyScanned, injections }: Summary): number {
  if (notFullyScanned > 0) return EXIT.error;
  return injections > 0 ? EXIT.injection : EXIT.clean;
}

export function describeSummary(summary: Summary): string {
  const { files, clean, withInjections, notFullyScanned, injections, suspicious } = summary;
  const parts = [
    injections > 0 && `${counted(injections, 'injection')} in ${counted(withInjections, 'file')}`,
    notFullyScanned > 0 && `${counted(notFullyScanned, 'file')} not fully scanned`,
    suspicious > 0 && counted(suspicious, 'suspicious passage'),
    `${clean.toLocaleString('en-US')} of ${counted(files, 'file')} clean`,
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}
