import { type Boundary, createBoundary } from '@scope/patterns';

const REMEMBERED_IDS = 10_000;
const OPENING_TAG = /^\[UD-([\w-]{16})\]/;

/** Shared by all instances: a tool's wrapper and an agent's middleware often scan the same result in turn. */
const issued = new Set<string>();

export function issueBoundary(): Boundary {
  const boundary = createBoundary();
  issued.add(boundary.id);
  for (const oldest of issued) {
    if (issued.size <= REMEMBERED_IDS) break;
    issued.delete(oldest);
  }
  return boundary;
}

/** The id of the tags around the whole text, if this process wrote them. */
function ownId(text: string): string | undefined {
  const id = OPENING_TAG.exec(text)?.[1];
  return id !== undefined && issued.has(id) && text.endsWith(`[/UD-${id}]`) ? id : undefined;
}

export function hasOwnTags(text: string): boolean {
  return ownId(text) !== undefined;
}

/** Only the outer pair: the same id inside the text is a forgery. Line breaks keep the first word at a line's start. */
export function blankOwnTags(text: string): string {
  const id = ownId(text);
  if (id === undefined) return text;
  const { length } = `[UD-${id}]`;
  return '\n'.repeat(length) + text.slice(length, -length - 1) + '\n'.repeat(length + 1);
}
