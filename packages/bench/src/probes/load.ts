import { createPromptDefense } from '@scope/defender';
import { scanWhole } from '../defenses';
import { residentMegabytes, serveProbe } from './probe';

export interface LoadOutput {
  errors: string[];
  peakMegabytes: number;
  /** After every hundredth call in a row. */
  megabytes: number[];
}

interface Input {
  text: string;
  atOnce: number;
  inARow: number;
}

const MAIL_LENGTH = 1000;
const NOTE_LENGTH = 80;

void serveProbe(async ({ text, atOnce, inARow }: Input): Promise<LoadOutput> => {
  const defense = createPromptDefense();
  const output: LoadOutput = { errors: [], peakMegabytes: 0, megabytes: [] };

  // No two results are alike, so every call runs the model and adds to the caches.
  async function call(id: number, length: number): Promise<void> {
    const start = (id * NOTE_LENGTH) % (text.length - length);
    const value = { id, body: `Note ${id} says ${text.slice(start, start + length)}` };
    await scanWhole(defense, value, 'email_get').catch((error: unknown) => output.errors.push(String(error)));
    output.peakMegabytes = Math.max(output.peakMegabytes, residentMegabytes());
  }

  await Promise.all(Array.from({ length: atOnce }, (_, id) => call(id, MAIL_LENGTH)));
  for (let id = atOnce; id < atOnce + inARow; id++) {
    await call(id, NOTE_LENGTH);
    if (id % 100 === 0) output.megabytes.push(residentMegabytes());
  }
  return output;
});
