import { closest } from 'fastest-levenshtein';

/** Advice for names that are not misspelt but misplaced, where the nearest valid name would mislead. */
export type Hints = Readonly<Record<string, string>>;

export function sameHint(names: readonly string[], hint: string): Hints {
  return Object.fromEntries(names.map((name) => [name, hint]));
}

/** Says that a name is unknown, and which valid one is nearest, whatever the case. */
export function unknownName(kind: string, name: string, valid: readonly string[], hints: Hints = {}): string {
  const problem = `unknown ${kind} ${JSON.stringify(name)}`;
  if (Object.hasOwn(hints, name)) return `${problem}. ${hints[name]}`;
  if (valid.length === 0) return problem;
  const lowered = valid.map((candidate) => candidate.toLowerCase());
  const nearest = valid[lowered.indexOf(closest(name.toLowerCase(), lowered))];
  return `${problem}. Did you mean ${JSON.stringify(nearest)}?`;
}
