import { parseBase64 } from '../container/base64';
import { mayBeJson } from '../container/json-parser';
import type { Place } from '../path/place';
import { MAX_NESTED_CONTAINERS } from './limits';
import { visitBase64 } from './visit-bytes';
import { visitJson } from './visit-json';
import type { Walk } from './walk';

/** Skips a string, opens it as a container, or makes it a field. */
export function visitString(walk: Walk, place: Place, text: string): void {
  const { scope } = place;
  walk.effort += 4 * text.length;
  if (scope.skipped) {
    if (scope.closed || text.length > walk.sizeLeft || !mayBeJson(text)) walk.skip(place, 'policy');
    else if (mayOpen(walk, place)) walk.tasks.push(visitJson(walk, place, text));
    return;
  }

  const rule = scope.risky ? undefined : walk.shapes.ruleFor(text);
  if (rule !== undefined) walk.skip(place, rule);
  else if (mayBeJson(text)) {
    if (mayOpen(walk, place)) walk.tasks.push(visitJson(walk, place, text));
  } else {
    const base64 = parseBase64(text);
    if (base64 === undefined) walk.read(place, text);
    else if (mayOpen(walk, place)) walk.tasks.push(visitBase64(walk, place, base64));
  }
}

function mayOpen(walk: Walk, place: Place): boolean {
  if (place.via.length < MAX_NESTED_CONTAINERS) return true;
  walk.withhold(place, 'maxDepth');
  return false;
}
