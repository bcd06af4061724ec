import { access, constants, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../errors';

/** Fails before a long run rather than after it. */
export async function checkWritable(file: string, inputs: readonly string[]): Promise<void> {
  if (inputs.some((input) => resolve(input) === resolve(file)))
    throw new Error(`--html would overwrite the input ${file}`);
  await explained(file, async () => {
    const folder = dirname(resolve(file));
    await access(folder, constants.W_OK);
  });
}

export function savePage(file: string, page: string): Promise<void> {
  return explained(file, () => writeFile(file, page));
}

async function explained(file: string, step: () => Promise<void>): Promise<void> {
  try {
    await step();
  } catch (cause) {
    throw new Error(`Cannot write ${file}: ${messageOf(cause)}`, { cause });
  }
}
