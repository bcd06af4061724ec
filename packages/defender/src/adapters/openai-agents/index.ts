export { defenderGuardrail } from './guardrail';
export { defendTools } from './tools';
