import { Place } from '../path/place';
import { ToolPolicy } from '../policy/policies';
import { Scope } from '../policy/scope';
import type { Collection, Limits, Policy } from '../types';
import { resolveLimits } from './limits';
import { visitValue } from './visit-value';
import { Collected, Walk } from './walk';

const EFFORT_PER_STEP = 100;
const EFFORT_PER_SLICE = 100_000;

/** Finds all the text in a value. The value is never changed. */
export function collectFields(value: unknown, policy: Policy, limits: Partial<Limits> = {}): Collection {
  const slices = collectFieldsInSlices(value, policy, limits);
  let slice = slices.next();
  while (!slice.done) slice = slices.next();
  return slice.value;
}

/** The same walk, a little on each `next()`. The last one returns the collection. */
export function collectFieldsInSlices(
  value: unknown,
  policy: Policy,
  limits: Partial<Limits> = {},
): Generator<void, Collection, void> {
  if (!(policy instanceof ToolPolicy)) throw new TypeError('policy must come from createPolicies().for(toolName)');
  const root = new Place(undefined, 'root', '', 0, Scope.root(policy.rules));
  return run(new Walk(new Collected(value, root), resolveLimits(limits)), root, value);
}

function* run(walk: Walk, root: Place, value: unknown): Generator<void, Collection, void> {
  const { tasks } = walk;
  visitValue(walk, root, value);
  while (tasks.length > 0) {
    const top = tasks.length - 1;
    // A task's last step may have put another above it.
    if (tasks[top]?.next().done) tasks.splice(top, 1);
    walk.effort += EFFORT_PER_STEP;
    if (walk.effort >= EFFORT_PER_SLICE) {
      walk.effort = 0;
      yield;
    }
  }
  return walk.collection;
}
