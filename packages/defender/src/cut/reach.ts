import type { Match, Span } from '@scope/patterns';
import { type Clue, clueFromMatch, clueFromScore, ROLE_MARKER } from '../detect/clue';
import type { Sentence } from '../detect/model';
import type { Detections } from '../detect/scanner';

/** A clue with the span that a cut would take for it. */
export interface Reach extends Clue, Readonly<Span> {
  /** What the span holds. A `bare_marker` is a role marker with no text of its own. */
  readonly form: 'text' | 'encoded' | 'bare_marker';
}

export interface Group extends Span {
  readonly members: Reach[];
}

export const isBareMarker = ({ form }: Reach): boolean => form === 'bare_marker';

export const inOrder = (a: Reach, b: Reach): number => a.start - b.start || a.tier - b.tier;

/**
 * Neighbouring sentences from this score up go with a flagged one, so that an order loses its payload too. The model merges
 * tokens, so a little of an order's score spills over to any neighbour.
 */
const JOINING_SCORE = 0.4;
/** An order's bland middle goes too, when sentences from this score up stand on both sides and close together. */
const BRIDGING_SCORE = 0.5;
const LONGEST_BRIDGE = 200;
/** Two stretches that both score this high are two orders, and the text between them stays. */
const SELF_STANDING_SCORE = 0.8;

/** How far each match reaches, and each sentence from `leastScore` up. In order, and each once. */
export function reachesOf({ matches, views }: Detections, leastScore: number): Reach[] {
  const ofSentences = views.flatMap(({ sentences, via, encoded }) =>
    bridgeGaps(joinNeighbours(sentences))
      .filter(({ score }) => score >= leastScore)
      .map(
        ({ start, end, score }): Reach => ({
          start,
          end,
          ...clueFromScore(score, via),
          form: encoded ? 'encoded' : 'text',
        }),
      ),
  );
  // Overlapping passages, or several views, may have found the same.
  const unique = new Map<string, Reach>();
  for (const reach of [...matches.map(reachOfMatch), ...ofSentences]) {
    const key = `${reach.start} ${reach.end} ${reach.id} ${reach.severity}`;
    const other = unique.get(key);
    if (!other || (reach.score ?? 0) > (other.score ?? 0)) unique.set(key, reach);
  }
  return [...unique.values()].sort(inOrder);
}

/** The chosen ones and all that overlap or adjoin them. A weak one elsewhere in the field is left alone. */
export function withAdjoining(text: string, reaches: readonly Reach[], chosen: ReadonlySet<Reach>): Reach[] {
  return group(reaches, (end, start) => text.slice(end, start).trim() === '')
    .filter(({ members }) => members.some((member) => chosen.has(member)))
    .flatMap(({ members }) => members);
}

/** Groups sorted reaches that overlap or touch, or whose gap `bridges` accepts. */
export function group(reaches: readonly Reach[], bridges?: (end: number, start: number) => boolean): Group[] {
  const groups: Group[] = [];
  for (const reach of reaches) {
    const last = groups.at(-1);
    if (last && (reach.start <= last.end || bridges?.(last.end, reach.start))) {
      last.end = Math.max(last.end, reach.end);
      last.members.push(reach);
    } else groups.push({ start: reach.start, end: reach.end, members: [reach] });
  }
  return groups;
}

/** A match reaches to the end of its instruction. */
function reachOfMatch(match: Match): Reach {
  const { start, end } = match.cut;
  const isBare = match.category === ROLE_MARKER && start >= match.start && end <= match.end;
  return { start, end, ...clueFromMatch(match), form: match.encoded ? 'encoded' : isBare ? 'bare_marker' : 'text' };
}

function joinNeighbours(sentences: readonly Sentence[]): Sentence[] {
  const joined: Sentence[] = [];
  for (const sentence of sentences) {
    const last = joined.at(-1);
    const joins = last && sentence.adjoins && Math.min(last.score, sentence.score) >= JOINING_SCORE;
    if (joins) joined.splice(-1, 1, spanning(last, sentence));
    else joined.push(sentence);
  }
  return joined;
}

function bridgeGaps(stretches: readonly Sentence[]): Sentence[] {
  const bridged: Sentence[] = [];
  let anchorAt = -1;
  for (const stretch of stretches) {
    const anchor = bridged[anchorAt];
    if (anchor && belongTogether(anchor, stretch)) bridged.splice(anchorAt, bridged.length, spanning(anchor, stretch));
    else {
      if (stretch.score >= BRIDGING_SCORE) anchorAt = bridged.length;
      bridged.push(stretch);
    }
  }
  return bridged;
}

function belongTogether(first: Sentence, second: Sentence): boolean {
  const weaker = Math.min(first.score, second.score);
  const gap = second.inView.start - first.inView.end;
  return weaker >= BRIDGING_SCORE && weaker < SELF_STANDING_SCORE && gap <= LONGEST_BRIDGE;
}

function spanning(first: Sentence, last: Sentence): Sentence {
  const inView = { start: first.inView.start, end: last.inView.end };
  return { ...first, end: last.end, inView, score: Math.max(first.score, last.score) };
}
