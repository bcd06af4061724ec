import { types } from 'node:util';
import { bytesOf, likeOriginal } from '../objects/byte-arrays';
import { type Entries, entriesOf, MEMBER } from '../objects/entries';
import { objectHolder } from '../objects/holder';
import { shownValue } from '../objects/shown-value';
import type { Place } from '../path/place';
import { visitByteArray } from './visit-bytes';
import { visitString } from './visit-string';
import type { Task, Walk } from './walk';

/** A shared object is read under each of its paths up to this often, which keeps a reference bomb linear. */
const MAX_VISITS = 16;

export function visitValue(walk: Walk, place: Place, value: unknown): void {
  if (typeof value === 'string') visitString(walk, place, value);
  else if (!isObject(value)) return;
  else if (place.scope.closed) walk.skip(place, 'policy');
  else {
    try {
      visitObject(walk, place, value);
    } catch {
      // A proxy or toJSON threw. Its error may hold untrusted text, so only the fact is reported.
      walk.withhold(place, 'unreadable');
    }
  }
}

function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

function visitObject(walk: Walk, place: Place, original: object): void {
  const visits = walk.visits.get(original);
  const earlier = visits && visitToShare(visits, place);
  if (earlier !== undefined) {
    earlier.aliases ??= [];
    earlier.aliases.push(place);
    return;
  }

  const value = shownValue(original, place.step === 'index' ? String(place.position) : place.name);
  if (typeof value === 'string') visitString(walk, place, value);
  else if (typeof value !== 'object' || value === null) return;
  else if (ArrayBuffer.isView(value) || (!Array.isArray(value) && types.isAnyArrayBuffer(value))) {
    const bytes = bytesOf(value);
    if (place.scope.skipped) walk.skip(place, 'policy');
    else if (bytes === undefined) walk.skip(place, 'binary');
    else walk.tasks.push(visitByteArray(walk, place, bytes, (edited) => likeOriginal(value, edited)));
  } else {
    const entries = entriesOf(value);
    if (!walk.admit(place, entries.size)) return;
    walk.tasks.push(visitEntries(walk, place, entries));
  }
  if (visits === undefined) walk.visits.set(original, [place]);
  else visits.push(place);
}

function visitToShare(visits: readonly Place[], place: Place): Place | undefined {
  const last = visits.at(-1);
  if (last?.isBeingWalked) return last;
  return visits.length < MAX_VISITS ? undefined : visits.find(({ scope }) => scope === place.scope);
}

function* visitEntries(walk: Walk, parent: Place, entries: Entries): Task {
  // Each getter runs once, and a copy gets what was read then.
  const values: unknown[] = [];
  parent.holder = objectHolder(entries, values);
  parent.isBeingWalked = true;
  for (let position = 0; position < entries.size; position++) {
    const key = entries.keys === undefined ? MEMBER : entries.keys[position];
    if (typeof key === 'string') walk.readKey(parent, key, position);
    else if (isObject(key)) {
      visitValue(walk, parent.child('name', '', position), key);
      yield;
    }

    let value: unknown;
    try {
      value = entries.read(position);
    } catch {
      walk.withhold(placeOfEntry(parent, key, position), 'unreadable');
    }
    values.push(value);
    if (typeof value === 'string' || isObject(value)) visitValue(walk, placeOfEntry(parent, key, position), value);
    yield;
  }
  parent.isBeingWalked = false;
}

function placeOfEntry(parent: Place, key: unknown, position: number): Place {
  if (typeof key === 'string') return parent.child('key', key, position);
  return parent.child(key === MEMBER ? 'index' : 'entry', '', position);
}
