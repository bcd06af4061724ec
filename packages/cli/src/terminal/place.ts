import { visible } from './escape';

/** `file:line:column`, which editors and terminals can open. */
export function placeOf(file: string, { line, column }: { line?: number; column?: number } = {}): string {
  return [visible(file), line, column].filter((part) => part !== undefined).join(':');
}
