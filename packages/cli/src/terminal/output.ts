import { once } from 'node:events';
import picocolors from 'picocolors';

export type Colors = ReturnType<typeof picocolors.createColors>;

export function colorsFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Colors {
  if (env.NO_COLOR) return picocolors.createColors(false);
  if (env.FORCE_COLOR) return picocolors.createColors(!['0', 'false'].includes(env.FORCE_COLOR));
  return picocolors.createColors(stream.isTTY === true && env.TERM !== 'dumb');
}

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function write(stream: NodeJS.WritableStream, data: string | Buffer): Promise<void> {
  if (data.length > 0 && !stream.write(data)) await once(stream, 'drain');
}
