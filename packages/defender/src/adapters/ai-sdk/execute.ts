import type { PromptDefense } from '../../prompt-defense';
import { isObject } from '../shared';

export type Execute = (input: unknown, options?: { abortSignal?: AbortSignal }) => unknown;

interface Screens {
  result(value: unknown): Promise<unknown>;
  rethrow(error: unknown): Promise<never>;
}

export function defendExecute(execute: Execute, toolName: string, defense: PromptDefense): Execute {
  // Not async: the SDK tells a streaming tool by what `execute` returns at once.
  return (input, options) => {
    const screens: Screens = {
      async result(value) {
        const screened = await defense.screen(value, toolName, { signal: options?.abortSignal });
        if (screened.blocked) throw new Error(screened.output);
        return screened.output;
      },
      async rethrow(error) {
        throw await defense.screenError(error, toolName);
      },
    };
    try {
      const returned = execute(input, options);
      if (isAsyncIterable(returned)) return screenStream(returned, screens);
      return Promise.resolve(returned).then(screens.result, screens.rethrow);
    } catch (error) {
      return screens.rethrow(error);
    }
  };
}

/** Each value is a whole result, and any of them may turn out to be the last, which the model reads. */
async function* screenStream(stream: AsyncIterable<unknown>, screens: Screens): AsyncGenerator<unknown> {
  for await (const value of withScreenedErrors(stream, screens)) yield await screens.result(value);
}

async function* withScreenedErrors(stream: AsyncIterable<unknown>, screens: Screens): AsyncGenerator<unknown> {
  try {
    yield* stream;
  } catch (error) {
    await screens.rethrow(error);
  }
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return isObject(value) && typeof value[Symbol.asyncIterator] === 'function';
}
