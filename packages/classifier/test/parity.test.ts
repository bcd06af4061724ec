import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tokenize } from '../src/text/tokenize';
import { MODELS, shippedModel } from './shipped-model';

const samples = JSON.parse(readFileSync(join(MODELS, 'parity.json'), 'utf8'));
const sigmoid = (logit: number) => 1 / (1 + Math.exp(-logit));

test.each(samples)(
  'Node agrees with Python on $text',
  async ({ text, ids, shapes, logits }: (typeof samples)[number]) => {
    const model = await shippedModel();
    expect(await tokenize(model.tokenizer, text)).toMatchObject({ ids, shapes });
    const ours = await model.run(ids, shapes, Infinity);
    // Runtime versions and processors round int8 activations differently.
    ours.forEach((logit, index) => {
      expect(Math.abs(logit - logits[index])).toBeLessThan(0.6);
      expect(Math.abs(sigmoid(logit) - sigmoid(logits[index]))).toBeLessThan(0.08);
    });
  },
);
