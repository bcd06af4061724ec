import { type JsonNode, parseJson } from '../container/json-parser';
import { jsonHolder } from '../container/json-writer';
import type { Place } from '../path/place';
import { visitString } from './visit-string';
import type { Task, Walk } from './walk';

export function* visitJson(walk: Walk, place: Place, text: string): Task {
  const root = yield* parseJson(text, walk);
  if (root === 'maxSize' || root === 'maxNodes') walk.withhold(place, root);
  else if (root === undefined || !text.includes('"')) {
    // Not JSON, or nothing but numbers: it is a string like any other.
    if (place.scope.skipped) walk.skip(place, 'policy');
    else walk.read(place, text);
  } else {
    place.holder = jsonHolder(text);
    visitNode(walk, place, place.child('container', 'json', 0), root);
  }
}

function visitNode(walk: Walk, owner: Place, place: Place, node: JsonNode): void {
  locate(place, owner, node);
  if (node.text !== undefined) visitString(walk, place, node.text);
  else if (node.children === undefined) return;
  else if (place.scope.closed) walk.skip(place, 'policy');
  else if (walk.admit(place, node.children.length)) walk.tasks.push(visitChildren(walk, owner, place, node.children));
}

function* visitChildren(walk: Walk, owner: Place, parent: Place, children: readonly JsonNode[]): Task {
  let position = 0;
  for (const node of children) {
    const { key } = node;
    if (key !== undefined) {
      const name = walk.readKey(parent, key.text, position);
      if (name !== undefined) locate(name, owner, key);
    }
    if (node.text !== undefined || node.children !== undefined) {
      visitNode(walk, owner, parent.child(key === undefined ? 'index' : 'key', key?.text ?? '', position), node);
    }
    position++;
    yield;
  }
}

function locate(place: Place, owner: Place, { start, end }: { start: number; end: number }): void {
  place.owner = owner;
  place.start = start;
  place.end = end;
}
