import { Item } from '../path/items';
import type { Place } from '../path/place';
import type { Collection, Field } from '../types';
import { Collected } from '../walk/walk';
import { WITHHELD } from './markers';

/**
 * Gives the walked value with new text in some fields and everything unscanned withheld. An edited key is renamed
 * to a unique marker, whatever its new text. Only what lies above a change is copied; with no change, the result is
 * the very value that was walked.
 */
export function applyEdits(collection: Collection, edits: ReadonlyMap<Field, string>): unknown {
  const slices = applyEditsInSlices(collection, edits);
  let slice = slices.next();
  while (!slice.done) slice = slices.next();
  return slice.value;
}

/** The same, a small step on each `next()`. The last one returns the value. */
export function* applyEditsInSlices(
  collection: Collection,
  edits: ReadonlyMap<Field, string>,
): Generator<void, unknown, void> {
  const { value, root } = Collected.sourceOf(collection);
  const results = new Map<Place, unknown>();
  for (const [field, text] of edits) {
    if (typeof text !== 'string') throw new TypeError('An edit must be a string');
    const place = Item.placeOf(field);
    if (text !== field.text) results.set(place, text);
    yield;
  }
  for (const item of collection.unscanned) results.set(Item.placeOf(item), WITHHELD);
  if (results.size === 0) return value;

  const changed = yield* changedChildren(results.keys(), root);
  const resultOf = (place: Place): unknown => results.get(place);
  const changesOf = <Value>(place: Place): Map<Place, Value> =>
    new Map(changed.get(place)?.map((child) => [child, resultOf(child) as Value]));

  // Inner containers first, since the outer ones are written from them. Objects start out empty.
  const owners = [...changed.keys()].filter((place) => !results.has(place));
  for (const place of owners.sort((a, b) => b.via.length - a.via.length)) {
    const { holder } = place;
    results.set(place, holder?.type === 'text' ? holder.write(changesOf(place)) : holder?.create());
    yield;
  }
  for (const [place, result] of [...results]) for (const alias of place.aliases ?? []) results.set(alias, result);
  for (const place of owners) {
    if (place.holder?.type === 'object') place.holder.fill(resultOf(place) as object, changesOf(place));
    yield;
  }
  return resultOf(root);
}

/** For each place that holds a change, the children that lead to it. A change also reaches every alias. */
function* changedChildren(edited: Iterable<Place>, root: Place): Generator<void, Map<Place, Place[]>, void> {
  const changed = new Map<Place, Place[]>();
  const reached = new Set(edited);
  for (const place of reached) {
    for (const alias of place.aliases ?? []) reached.add(alias);
    const { owner } = place;
    if (owner === undefined) {
      if (place !== root) throw new TypeError('An edited field belongs to another collection');
      continue;
    }
    const siblings = changed.get(owner);
    if (siblings === undefined) changed.set(owner, [place]);
    else siblings.push(place);
    reached.add(owner);
    yield;
  }
  return changed;
}
