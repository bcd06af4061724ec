// The weights are committed once, under models/, and ship inside this package.
import { copyFileSync, mkdirSync } from 'node:fs';

const from = new URL('../../../models/', import.meta.url);
const to = new URL('../model/', import.meta.url);

mkdirSync(to, { recursive: true });
for (const name of ['model.onnx', 'model.json', 'tokenizer.json']) copyFileSync(new URL(name, from), new URL(name, to));
