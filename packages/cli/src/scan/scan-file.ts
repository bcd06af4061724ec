import type { Explanation, PromptDefense } from '@scope/defender';
import { InputError } from '../errors';
import type { Document } from '../formats/document';
import { openFile, type ReadFlags } from '../formats/open';
import { FALLBACK_ENCODING } from '../input/encoding';
import type { Source } from '../input/sources';
import { findingsOf } from './findings';
import type { FileReport, Remarks, RuleReport } from './report';

export interface ScanJob extends ReadFlags {
  defense: PromptDefense;
  tool: string;
  explain?: boolean;
  /** Receives the file again, with the injections cut out. */
  writeSanitized?: ((bytes: Buffer) => Promise<void>) | undefined;
  onProgress(characters: number): void;
}

const GUESSED = `not valid UTF-8; read as ${FALLBACK_ENCODING} (use --encoding if it is something else)`;
const noRemarks = (): Remarks => ({ findings: [], blocks: [], warnings: [], errors: [] });

/** Yields the remarks on each piece of a file, and notes its format and encoding in `about`. */
export async function* scanFile(source: Source, about: FileReport, job: ScanJob): AsyncGenerator<Remarks> {
  try {
    const { format, bom, pieces } = await openFile(source, job);
    about.format = format;
    await job.writeSanitized?.(bom);
    let hasGuessed = false;
    let isEmpty = true;
    for await (const { document, text, encoding, isGuess, toBytes, warnings = [], errors = [] } of pieces) {
      const remarks: Remarks = { ...noRemarks(), warnings, errors };
      if (!hasGuessed) about.encoding = encoding;
      if (isGuess && !hasGuessed) remarks.warnings.push({ message: GUESSED });
      hasGuessed ||= isGuess;

      let rewritten: string | undefined;
      if (document) {
        const explanation = await job.defense.explain(document.value, job.tool);
        const { result } = explanation;
        addVerdict(remarks, explanation, document, job);
        const isChanged = !result.allowed || result.sanitized !== document.value;
        if (isChanged && job.writeSanitized) rewritten = document.rewrite(result);
      }
      await job.writeSanitized?.(toBytes(rewritten));
      job.onProgress(text.length);
      isEmpty &&= text.trim() === '';
      yield remarks;
    }
    // A failed export or download leaves one, and should not pass without a word.
    if (isEmpty) yield { ...noRemarks(), warnings: [{ message: 'empty; nothing to scan' }] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    yield { ...noRemarks(), errors: [{ message: `not scanned: ${error.message}` }] };
  }
}

const shownPath = (path: string): string => path.replace(/^<json>\.?/, '');

function addVerdict(remarks: Remarks, explanation: Explanation, { line, locate }: Document, job: ScanJob): void {
  const { allowed, wouldBlock, decisions, unscanned } = explanation.result;
  remarks.findings = findingsOf(explanation, job.defense.getConfig(), locate);
  const block = decisions.find(({ action }) => action === 'block');
  if (block && (!allowed || wouldBlock)) remarks.blocks.push({ line, rule: block.rule });
  for (const { path, reason } of unscanned) {
    remarks.errors.push({ line, message: `not scanned: ${shownPath(path) || 'the content'} was withheld (${reason})` });
  }
  if (job.explain) remarks.explanations = [ruleReportOf(explanation, line)];
}

function ruleReportOf({ fields, skipped, rules }: Explanation, line: number | undefined): RuleReport {
  return {
    line,
    fields: fields.map((field) => ({ path: shownPath(field.path), score: field.score, rules: field.rules })),
    skipped: skipped.map(({ path, rule }) => ({ path: shownPath(path), rule })),
    rules,
  };
}
