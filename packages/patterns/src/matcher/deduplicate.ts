import type { Match } from '../types';
import { SEVERITIES } from './options';

function rank({ severity }: Match): number {
  return SEVERITIES.indexOf(severity);
}

/** Several views and passages find the same trigger. Keeps its gravest and plainest reading, in source order. */
export function deduplicate(matches: Match[]): Match[] {
  if (matches.length < 2) return matches;
  const kept: Match[] = [];
  const latest = new Map<string, Match>();
  for (const match of matches.sort((a, b) => a.start - b.start || a.via.length - b.via.length)) {
    const earlier = latest.get(match.pattern);
    if (!earlier || earlier.end <= match.start) {
      kept.push(match);
      latest.set(match.pattern, match);
    } else if (rank(match) > rank(earlier)) {
      Object.assign(earlier, match);
    } else if (rank(match) === rank(earlier)) {
      earlier.cut = {
        start: Math.min(earlier.cut.start, match.cut.start),
        end: Math.max(earlier.cut.end, match.cut.end),
      };
    }
  }
  return kept.sort((a, b) => a.start - b.start);
}
