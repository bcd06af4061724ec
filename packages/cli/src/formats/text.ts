import type { Locate } from '../scan/findings';
import { BLOCKED, type Piece } from './document';
import { firstJsonError, jsonOffsets } from './json-offsets';
import { positionsIn } from './positions';

const JSON_ROOT = /^<json>\.?/;

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Plain text, Markdown and HTML. The library reads markup itself, and gives offsets into the source. */
export function textPiece(text: string, line?: number): Piece {
  return wholePiece(text, line, (output) => output);
}

/** JSON is handed over as text, so that duplicate keys are read and a cut keeps the layout and big numbers. */
export function jsonPiece(text: string, line?: number): Piece {
  if (text.trim() === '') return { text };
  if (isJson(text)) return wholePiece(text, line, (output) => (isJson(output) ? output : JSON.stringify(output)));
  const { offset, reason } = firstJsonError(text);
  const at = line ?? positionsIn(text)(offset).line;
  return { ...textPiece(text, line), warnings: [{ line: at, message: `not valid JSON (${reason}); scanned as text` }] };
}

function wholePiece(text: string, line: number | undefined, finish: (output: string) => string): Piece {
  const ending = /\r?\n$|\r$/.exec(text.slice(-2))?.[0] ?? '';
  const value = text.slice(0, text.length - ending.length);
  const positionOf = positionsIn(text, line);
  const offsetInJson = jsonOffsets(value);
  const locate: Locate = (field, offset) => {
    const path = field.path.replace(JSON_ROOT, '');
    const at = field.path === '' ? offset : JSON_ROOT.test(field.path) ? offsetInJson(path, field, offset) : 0;
    return { path, ...(at === undefined ? { line } : positionOf(at)) };
  };
  return {
    text,
    document: {
      value,
      line,
      locate,
      rewrite: ({ allowed, sanitized }) => finish(allowed ? String(sanitized) : BLOCKED) + ending,
    },
  };
}
