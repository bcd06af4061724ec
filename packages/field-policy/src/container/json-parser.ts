import type { Task } from '../walk/walk';
import { looksLikeBinary } from './base64';

interface Literal {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface JsonNode {
  readonly start: number;
  end: number;
  readonly key: Literal | undefined;
  /** Of a string. */
  readonly text: string | undefined;
  /** Of an object or array. Duplicate keys are all kept. */
  readonly children: JsonNode[] | undefined;
}

interface Budget {
  readonly sizeLeft: number;
  readonly nodesLeft: number;
  effort: number;
}

const OPENING = /^\uFEFF?[ \t\r\n]*[[{"]/;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const NEEDS_PARSING = /[^ -[\]-\uFFFF]/;
const NODES_PER_STEP = 256;
const EFFORT_PER_NODE = 50;
const SHORTEST_BLOB = 1024;

/** A string in quotes counts only if it has escapes: otherwise it is as likely a quotation, and reads the same. */
export function mayBeJson(text: string): boolean {
  const opening = OPENING.exec(text)?.[0];
  return opening !== undefined && (!opening.endsWith('"') || text.includes('\\'));
}

/**
 * Strict JSON with offsets, or JSON Lines as if it were an array; undefined if it is anything else. Parsers on npm recurse and cannot pause,
 * and JSON.parse drops duplicate keys.
 */
export function* parseJson(text: string, budget: Budget): Task<JsonNode | 'maxSize' | 'maxNodes' | undefined> {
  const open: JsonNode[] = [];
  let at = skipSpace(text, text.startsWith('\uFEFF') ? 1 : 0);
  const lines: JsonNode[] = [];
  let binary = 0;
  let counted = 0;
  for (let nodes = 0; ; nodes++) {
    if (nodes > budget.nodesLeft) return 'maxNodes';
    if (nodes % NODES_PER_STEP === NODES_PER_STEP - 1 || at - counted > 100_000) {
      budget.effort += NODES_PER_STEP * EFFORT_PER_NODE + at - counted;
      counted = at;
      yield;
    }
    let parent = open.at(-1);
    let key: Literal | undefined;
    if (parent !== undefined && text[parent.start] === '{') {
      key = readLiteral(text, at);
      if (key === undefined) return undefined;
      at = skipSpace(text, key.end);
      if (text[at] !== ':') return undefined;
      at = skipSpace(text, at + 1);
    }
    let node = readValue(text, at, key);
    if (node === undefined) return undefined;
    if (node.text !== undefined && node.text.length >= SHORTEST_BLOB && looksLikeBinary(node.text)) {
      binary += node.end - node.start;
    }
    parent?.children?.push(node);
    at = skipSpace(text, node.end);
    if (at - binary > budget.sizeLeft) return 'maxSize';
    if (node.children !== undefined) {
      open.push(node);
      if (text[at] !== closerOf(text, node)) continue;
    }

    for (parent = open.at(-1); parent !== undefined && text[at] === closerOf(text, parent); parent = open.at(-1)) {
      node = parent;
      node.end = at + 1;
      open.pop();
      at = skipSpace(text, at + 1);
    }
    if (parent === undefined) {
      if (at === text.length && lines.length === 0) return node;
      if (node.children === undefined) return undefined;
      lines.push(node);
      if (at === text.length) return { start: 0, end: at, key: undefined, text: undefined, children: lines };
      if (text.slice(node.end, at).includes('\n')) continue;
      return undefined;
    }
    if (text[at] !== ',') return undefined;
    at = skipSpace(text, at + 1);
  }
}

function closerOf(text: string, node: JsonNode): string {
  return text[node.start] === '{' ? '}' : ']';
}

function skipSpace(text: string, from: number): number {
  for (let at = from; ; at++) {
    const code = text.charCodeAt(at);
    if (code !== 32 && code !== 10 && code !== 13 && code !== 9) return at;
  }
}

function readValue(text: string, start: number, key: Literal | undefined): JsonNode | undefined {
  const first = text[start];
  if (first === '{' || first === '[') return { start, end: start + 1, key, text: undefined, children: [] };
  if (first === '"') {
    const literal = readLiteral(text, start);
    return literal && { start, end: literal.end, key, text: literal.text, children: undefined };
  }
  SCALAR.lastIndex = start;
  return SCALAR.test(text) ? { start, end: SCALAR.lastIndex, key, text: undefined, children: undefined } : undefined;
}

function readLiteral(text: string, start: number): Literal | undefined {
  if (text[start] !== '"') return undefined;
  let close = text.indexOf('"', start + 1);
  while (close >= 0 && isEscaped(text, close)) close = text.indexOf('"', close + 1);
  if (close < 0) return undefined;
  const raw = text.slice(start + 1, close);
  try {
    return { start, end: close + 1, text: NEEDS_PARSING.test(raw) ? JSON.parse(text.slice(start, close + 1)) : raw };
  } catch {
    return undefined;
  }
}

function isEscaped(text: string, at: number): boolean {
  let before = at - 1;
  while (text[before] === '\\') before--;
  return (at - before) % 2 === 0;
}
