import type { Manifest } from '../model/model-folder';
import { secondLooks } from './second-look';
import { type Window, windowsOver } from './windows';

type Layout = Pick<Manifest, 'window' | 'overlap' | 'stretch' | 'secondLook'>;
/** Gives the logits of the tokens from `start` to `end`, read together. */
type ReadWindow = (start: number, end: number, isSecondLook: boolean) => Promise<Float32Array>;

/** For each of `length` tokens, the mean of its readings. */
export async function tokenLogits(length: number, layout: Layout, read: ReadWindow): Promise<Float32Array> {
  const sums = new Float32Array(length);
  const readings = new Uint8Array(length);

  async function add({ start, end, keepStart, keepEnd }: Window, isSecondLook: boolean): Promise<void> {
    const logits = await read(start, end, isSecondLook);
    for (let token = keepStart; token < keepEnd; token++) {
      sums[token] = (sums[token] as number) + (logits[token - start] as number);
      readings[token] = (readings[token] as number) + 1;
    }
  }

  const windows = windowsOver(length, layout);
  for (const window of windows) await add(window, false);
  for (const look of windows.flatMap((window) => secondLooks(window, sums, layout))) await add(look, true);
  return sums.map((sum, token) => sum / (readings[token] as number));
}
