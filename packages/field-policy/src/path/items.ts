import type { Field, Located, Skipped, SkipRule, Unscanned, UnscannedReason } from '../types';
import type { Place } from './place';
import { pathOf } from './segment';

/** The place is private so that logging an item never prints the value that it came from. */
export class Item implements Located {
  readonly #place: Place;

  constructor(place: Place) {
    this.#place = place;
  }

  static placeOf(item: Located): Place {
    if (typeof item === 'object' && item !== null && #place in item) return item.#place;
    throw new TypeError('Expected a field, or a skipped or unscanned entry, from collectFields; a copy will not do');
  }

  get path(): string {
    return pathOf(this.#place);
  }

  toJSON(): object {
    return { ...this, path: this.path };
  }
}

export class FieldItem extends Item implements Field {
  readonly kind: 'value' | 'key';
  readonly key: string | undefined;
  readonly risky: boolean;
  readonly inScope: boolean;
  readonly via: readonly string[];

  constructor(
    place: Place,
    readonly text: string,
  ) {
    super(place);
    this.kind = place.step === 'name' ? 'key' : 'value';
    this.key = place.key;
    this.risky = place.scope.risky;
    this.inScope = place.scope.inScope;
    this.via = place.via;
  }

  get keys(): readonly string[] {
    const keys: string[] = [];
    for (let place: Place | undefined = Item.placeOf(this); place !== undefined; place = place.parent) {
      if (place.step === 'key') keys.push(place.name);
    }
    return keys.reverse();
  }
}

export class SkippedItem extends Item implements Skipped {
  constructor(
    place: Place,
    readonly rule: SkipRule,
  ) {
    super(place);
  }
}

export class UnscannedItem extends Item implements Unscanned {
  constructor(
    place: Place,
    readonly reason: UnscannedReason,
  ) {
    super(place);
  }
}
