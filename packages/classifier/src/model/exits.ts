import type { Manifest } from './model-folder';

/** These exits only know plain text when they see it, so they get no say on a doubtful stretch. */
const SHALLOW_EXITS = 2;
/** In a window with a smaller share of distinct tokens, the repeated words can hide an order from an unscreened exit. */
const LEAST_VARIETY = 1 / 3;

/** The index of the first exit that a window may take. */
export function firstExitFor(
  { screened }: Pick<Manifest, 'screened'>,
  ids: readonly number[],
  isSecondLook: boolean,
): number {
  const mayMislead = !screened && new Set(ids).size < ids.length * LEAST_VARIETY;
  return isSecondLook || mayMislead ? SHALLOW_EXITS : 0;
}
