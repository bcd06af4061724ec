import { BLOCKED_NOTICE } from '../edit/markers';
import type { DefenseResult, Screened } from '../result/types';

export function screenedFrom<Value>(result: DefenseResult): Screened<Value> {
  if (!result.allowed) return { blocked: true, output: BLOCKED_NOTICE, result };
  // Edits keep the shape, except that a withheld part becomes a string.
  return { blocked: false, output: result.sanitized as Value, result };
}

export async function screenThrown(
  thrown: unknown,
  screen: (value: unknown) => Promise<Screened<unknown>>,
): Promise<unknown> {
  const { blocked, output } = await screen(thrown);
  return blocked ? new Error(BLOCKED_NOTICE) : output;
}
