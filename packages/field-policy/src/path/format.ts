import type { Field, Located } from '../types';
import { Item } from './items';
import { foldPath, type Place } from './place';
import { appendSegment } from './segment';

/** Gives paths in which the flagged keys appear by position. Fields that are not keys are ignored. */
export function createPathFormatter(flaggedKeys: Iterable<Field>): (item: Located) => string {
  // By text, so that a key flagged in one object is not shown from another.
  const flagged = new Set<string>();
  for (const field of flaggedKeys) if (field.kind === 'key') flagged.add(field.text);
  if (flagged.size === 0) return (item) => item.path;

  const known = new Map<Place, string>();
  return (item) =>
    foldPath(Item.placeOf(item), '', known, (path, place) => appendSegment(path, place, flagged.has(place.name)));
}
