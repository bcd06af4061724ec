import { readFileSync } from 'node:fs';
import { createPromptDefense, type DefenseResult, type PromptDefenseOptions } from '@scope/defender';

const options: PromptDefenseOptions = { rules: [{ id: 'trust-wiki', when: { tool: 'wiki_*' }, action: 'allow' }] };
export const defense = createPromptDefense(options);

// @ts-expect-error The types are real ones, and refuse a wrong value.
export const wrong: PromptDefenseOptions = { mode: 'sometimes' };

function report({ sanitized, findings }: DefenseResult): void {
  const { body } = sanitized as { body: string };
  console.log(JSON.stringify({ backend: defense.getTier2Backend(), tiers: findings.map(({ tier }) => tier), body }));
}

defense.defendToolResult(JSON.parse(readFileSync('hotel.json', 'utf8')), 'web_fetch').then(report);
