import { Item } from '../path/items';
import { foldPath, type Place, type Step } from '../path/place';
import type { Located } from '../types';
import { ANY_DEPTH, parsePathGlob, type Segment } from './parse-path-glob';

/** Whether a glob sees into JSON text without saying `<json>`. */
type JsonMode = 'transparent' | 'named';

/** Matches one step at a time. A state has a bit for each number of segments that may have been consumed. */
export class PathGlob {
  readonly start: number;
  readonly #segments: readonly Segment[];
  readonly #matched: number;

  constructor(
    glob: string,
    private readonly json: JsonMode,
  ) {
    this.#segments = parsePathGlob(glob);
    this.#matched = 1 << this.#segments.length;
    this.start = this.#withEmptyMatches(1);
  }

  /** A match holds for everything below the place that matched. */
  isMatch(state: number): boolean {
    return (state & this.#matched) !== 0;
  }

  advance(state: number, step: Step, name: string, position: number): number {
    if (state === 0 || this.isMatch(state)) return state;
    const isContainer = step === 'container';
    let next = isContainer && (name !== 'json' || this.json === 'transparent') ? state : 0;
    for (const [index, segment] of this.#segments.entries()) {
      if ((state & (1 << index)) === 0) continue;
      if (segment !== ANY_DEPTH) next |= segment(step, name, position) ? 2 << index : 0;
      else if (!isContainer) next |= 1 << index;
    }
    return this.#withEmptyMatches(next);
  }

  #withEmptyMatches(state: number): number {
    let result = state;
    for (const [index, segment] of this.#segments.entries()) {
      if (segment === ANY_DEPTH && (result & (1 << index)) !== 0) result |= 2 << index;
    }
    return result;
  }
}

/** Tests a field's real keys, whatever its path shows. The glob matches the place it names and all below it. */
export function createPathMatcher(glob: string): (item: Located) => boolean {
  const compiled = new PathGlob(glob, 'transparent');
  const known = new WeakMap<Place, number>();
  const advance = (state: number, place: Place): number =>
    compiled.advance(state, place.step, place.name, place.position);
  return (item) => compiled.isMatch(foldPath(Item.placeOf(item), compiled.start, known, advance));
}
