import type { FileReport, Remarks, Summary } from './report';

/** Counts remarks as they stream past, and keeps them only if a report is to be written at the end. */
export class Tally {
  readonly summary: Summary = {
    files: 0,
    clean: 0,
    withInjections: 0,
    notFullyScanned: 0,
    injections: 0,
    suspicious: 0,
  };
  readonly files: FileReport[] = [];

  constructor(private readonly keepsRemarks: boolean) {}

  async addFile(file: string, scan: (report: FileReport) => AsyncIterable<Remarks>): Promise<void> {
    const { summary } = this;
    const report: FileReport = { file, status: 'clean', findings: [], blocks: [], warnings: [], errors: [] };
    const injectionsBefore = summary.injections;
    let hasErrors = false;
    for await (const remarks of scan(report)) {
      summary.injections += remarks.findings.filter(({ level }) => level === 'injection').length;
      summary.suspicious += remarks.findings.filter(({ level }) => level === 'suspicious').length;
      hasErrors ||= remarks.errors.length > 0;
      if (this.keepsRemarks) keep(report, remarks);
    }
    const hasInjections = summary.injections > injectionsBefore;
    report.status = hasInjections ? 'injection' : hasErrors ? 'error' : 'clean';
    summary.files++;
    if (hasInjections) summary.withInjections++;
    if (hasErrors) summary.notFullyScanned++;
    if (report.status === 'clean') summary.clean++;
    if (this.keepsRemarks) this.files.push(report);
  }
}

function keep(report: FileReport, { findings, blocks, warnings, errors, explanations }: Remarks): void {
  for (const finding of findings) report.findings.push(finding);
  for (const error of errors) report.errors.push(error);
  report.blocks.push(...blocks);
  report.warnings.push(...warnings);
  if (!explanations) return;
  report.explanations ??= [];
  report.explanations.push(...explanations);
}
