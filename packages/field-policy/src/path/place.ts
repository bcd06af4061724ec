import type { Scope } from '../policy/scope';

/**
 * How a place is reached from its parent. An 'entry' is a Map value whose key is not a string,
 * and a 'name' is the key of an entry, taken as a thing to read.
 */
export type Step = 'root' | 'key' | 'index' | 'entry' | 'name' | 'container';

/** New values for some of the places that one holder owns. */
export type Changes<Value> = ReadonlyMap<Place, Value>;

/** Rewrites a string or a byte array from the new text of its children. */
export interface TextHolder {
  readonly type: 'text';
  write(changes: Changes<string>): unknown;
}

/** Copies an object in two steps, so that copies can refer to each other in a cycle. */
export interface ObjectHolder {
  readonly type: 'object';
  create(): object;
  fill(copy: object, changes: Changes<unknown>): void;
}

/** One position in the walked value. It links to its parent, so making one costs the same at any depth. */
export class Place {
  /** Set once the value here is opened. */
  holder: TextHolder | ObjectHolder | undefined = undefined;
  /** The place whose holder stores this one. Inside JSON text that is the string, however deep the literal. */
  owner: Place | undefined;
  /** Where the value lies in its owner's text or bytes. */
  start = 0;
  end = 0;
  /** Other places that hold the same object and were not walked again. */
  aliases: Place[] | undefined = undefined;
  isBeingWalked = false;
  path: string | undefined = undefined;
  readonly depth: number;
  readonly key: string | undefined;
  readonly via: readonly string[];

  constructor(
    readonly parent: Place | undefined,
    readonly step: Step,
    /** The key, or the container's name. */
    readonly name: string,
    readonly position: number,
    readonly scope: Scope,
  ) {
    const via = parent?.via ?? NO_CONTAINERS;
    this.owner = parent;
    this.depth = parent === undefined ? 0 : parent.depth + (step === 'container' ? 0 : 1);
    this.key = step === 'key' ? name : parent?.key;
    this.via = step === 'container' ? Object.freeze([...via, name]) : via;
  }

  child(step: Step, name: string, position: number): Place {
    return new Place(this, step, name, position, this.scope.enter(step, name, position));
  }
}

const NO_CONTAINERS: readonly string[] = Object.freeze([]);

/** Folds the steps from the root down to a place, starting from the nearest ancestor whose result is known. */
export function foldPath<Result>(
  place: Place,
  initial: Result,
  known: { get(place: Place): Result | undefined; set(place: Place, result: Result): unknown },
  extend: (result: Result, place: Place) => Result,
): Result {
  const pending: Place[] = [];
  let result = initial;
  for (let current = place; current.parent !== undefined; current = current.parent) {
    const found = known.get(current);
    if (found !== undefined) {
      result = found;
      break;
    }
    pending.push(current);
  }
  for (const current of pending.reverse()) {
    result = extend(result, current);
    known.set(current, result);
  }
  return result;
}
