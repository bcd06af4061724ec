import { piecesToCut, type Span } from '@scope/patterns';
import type { Hit } from '../detect/hit';
import { ENCODED, IN_YAML, REDACTED } from './markers';

interface Group extends Span {
  readonly hits: Hit[];
}

interface CutText {
  readonly text: string;
  /** Where each cut is in that text, in order: its marker, the markup that it kept, and a character on each side. */
  readonly seams: readonly Span[];
}

/** The chosen hits and all that overlap or adjoin them. A weak match elsewhere in the field is left alone. */
export function chosenAndAdjoining(text: string, hits: readonly Hit[], isChosen: (hit: Hit) => boolean): Hit[] {
  return group(hits, (end, start) => text.slice(end, start).trim() === '')
    .filter((members) => members.hits.some(isChosen))
    .flatMap((members) => members.hits);
}

/** Replaces each merged stretch of hits by one marker, and keeps the markup that crosses it. Yields after each. */
export function* cutOut(text: string, hits: readonly Hit[]): Generator<void, CutText> {
  const seams: Span[] = [];
  let result = '';
  let copiedTo = 0;
  for (const cut of group(hits, () => false)) {
    const marker = markerFor(cut);
    const seamStart = result.length + Math.max(0, cut.start - copiedTo);
    let isFirst = true;
    for (const { start, end, yaml } of piecesToCut(text, cut)) {
      result += text.slice(copiedTo, Math.max(copiedTo, start));
      if (marker && (isFirst || yaml)) result += yaml ? IN_YAML[yaml](marker) : marker;
      copiedTo = Math.max(copiedTo, end);
      isFirst = false;
    }
    seams.push({ start: seamStart - 1, end: result.length + Math.max(0, cut.end - copiedTo) + 1 });
    yield;
  }
  return { text: result + text.slice(copiedTo), seams };
}

/** Groups sorted hits that overlap or touch, or whose gap `bridges` accepts. */
function group(hits: readonly Hit[], bridges: (end: number, start: number) => boolean): Group[] {
  const groups: Group[] = [];
  for (const hit of hits) {
    const last = groups.at(-1);
    if (last && (hit.start <= last.end || bridges(last.end, hit.start))) {
      last.end = Math.max(last.end, hit.end);
      last.hits.push(hit);
    } else groups.push({ start: hit.start, end: hit.end, hits: [hit] });
  }
  return groups;
}

function markerFor({ hits, start, end }: Group): string {
  if (hits.every(({ form }) => form === 'bare_marker')) return '';
  const isOneRun = hits.some((hit) => hit.form === 'encoded' && hit.start === start && hit.end === end);
  return isOneRun || hits.every(({ form }) => form === 'encoded') ? ENCODED : REDACTED;
}
