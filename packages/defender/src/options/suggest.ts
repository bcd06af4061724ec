import { closest } from 'fastest-levenshtein';

/** Says that a name is unknown, and which valid one is nearest. */
export function unknownName(kind: string, name: string, valid: readonly string[]): string {
  const problem = `unknown ${kind} ${JSON.stringify(name)}`;
  return valid.length === 0 ? problem : `${problem}. Did you mean ${JSON.stringify(closest(name, valid))}?`;
}
