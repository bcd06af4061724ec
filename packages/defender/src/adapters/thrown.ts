import { BLOCKED_NOTICE } from '../edit/markers';
import type { PromptDefense } from '../prompt-defense';
import { isObject } from './shared';

/** Frameworks show the model an error's `toString()`, which may give text that is in none of its properties. */
export async function screenThrown(error: unknown, toolName: string, defense: PromptDefense): Promise<unknown> {
  const screened = await defense.screenError(error, toolName);
  if (!isObject(error) || typeof error.message !== 'string' || typeof error.toString !== 'function') return screened;
  const text = String(error);
  if (text === Error.prototype.toString.call(error) || text === Object.prototype.toString.call(error)) return screened;
  const { output } = await defense.screen(text, toolName);
  if (screened === error && output === text) return error;
  if (isObject(screened) && screened.message === BLOCKED_NOTICE) return screened;
  // A copy is no use here: it lacks the private state that `toString` reads.
  return new Error(output);
}
