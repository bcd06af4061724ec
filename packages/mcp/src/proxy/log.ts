import { appendFileSync } from 'node:fs';
import { messageOf } from '../protocol/json';
import type { Verdict } from '../screen/verdict';

/** Throws now if the file cannot be written. Each line is appended by itself, so the file can be shared or rotated. */
export function openLog(file: string): (verdict: Verdict) => void {
  const append = (text: string): void => appendFileSync(file, text, { mode: 0o600 });
  try {
    append('');
  } catch (error) {
    throw new Error(`Could not open the log file: ${messageOf(error)}`, { cause: error });
  }
  return (verdict) => append(`${JSON.stringify(verdict)}\n`);
}

const loseWarning = (): undefined => undefined;

/** Errors may quote the server, so control characters are shown escaped. */
export function warn(message: string): void {
  const text = message.slice(0, 1000).replace(/[\p{Cc}\p{Cf}]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`);
  // A client may close our stderr. That loses the warning, and must not end the proxy.
  if (!process.stderr.listeners('error').includes(loseWarning)) process.stderr.on('error', loseWarning);
  process.stderr.write(`defender: ${text}\n`);
}
