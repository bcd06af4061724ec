import { FieldItem, SkippedItem, UnscannedItem } from '../path/items';
import type { Place } from '../path/place';
import { ShapeRules } from '../shape/shape-rules';
import type { Collection, Field, Limits, Skipped, SkipRule, Unscanned, UnscannedReason } from '../types';

/** Yields after each small step. Tasks are kept on a stack of our own, so depth never meets the call stack. */
export type Task<Result = void> = Generator<void, Result, void>;

export class Collected implements Collection {
  readonly fields: Field[] = [];
  readonly skipped: Skipped[] = [];
  readonly unscanned: Unscanned[] = [];
  readonly #source: { readonly value: unknown; readonly root: Place };

  constructor(value: unknown, root: Place) {
    this.#source = { value, root };
  }

  static sourceOf(collection: Collection): { readonly value: unknown; readonly root: Place } {
    if (collection instanceof Collected) return collection.#source;
    throw new TypeError('Expected the collection that collectFields returned; a copy will not do');
  }
}

/** The state of one walk. */
export class Walk {
  readonly tasks: Task[] = [];
  readonly shapes = new ShapeRules();
  readonly visits = new Map<object, Place[]>();
  /** Work since the last pause, counted in characters looked at. */
  effort = 0;
  sizeLeft: number;
  nodesLeft: number;

  constructor(
    readonly collection: Collected,
    readonly limits: Limits,
  ) {
    this.sizeLeft = limits.maxSize;
    this.nodesLeft = limits.maxNodes - 1;
  }

  read(place: Place, text: string): void {
    if (text.length > this.sizeLeft) {
      this.withhold(place, 'maxSize');
      return;
    }
    this.sizeLeft -= text.length;
    this.collection.fields.push(new FieldItem(place, text));
  }

  skip(place: Place, rule: SkipRule): void {
    this.collection.skipped.push(new SkippedItem(place, rule));
  }

  withhold(place: Place, reason: UnscannedReason): void {
    this.collection.unscanned.push(new UnscannedItem(place, reason));
  }

  /** Whether an object of this many entries may be opened. If not, it is withheld whole. */
  admit(place: Place, entries: number): boolean {
    if (place.depth >= this.limits.maxDepth) this.withhold(place, 'maxDepth');
    else if (entries > this.nodesLeft) this.withhold(place, 'maxNodes');
    else {
      this.nodesLeft -= entries;
      return true;
    }
    return false;
  }

  /** Reads a key that could carry language, and gives its place if so. */
  readKey(parent: Place, key: string, position: number): Place | undefined {
    this.effort += 4 * key.length;
    if (parent.scope.skipped || this.shapes.isOrdinaryKey(key)) return undefined;
    const place = parent.child('name', key, position);
    this.read(place, key);
    return place;
  }
}
