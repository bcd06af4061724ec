import { readFileSync } from 'node:fs';
import { createPromptDefense } from '@scope/defender';

const defense = createPromptDefense({ blockHighRisk: true });
const verdicts = [];
for (const line of readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  const { name, tool, value } = JSON.parse(line);
  const { allowed, fieldsSanitized } = await defense.defendToolResult(value, tool);
  verdicts.push({ name, allowed, fieldsSanitized });
}
console.log(JSON.stringify({ backend: defense.getTier2Backend(), verdicts }));
