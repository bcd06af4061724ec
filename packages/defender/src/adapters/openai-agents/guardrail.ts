import type { PromptDefense } from '../../prompt-defense';
import { checkDefense } from '../shared';

// These shapes are not imported from the SDK, whose classes and types exist once for each of its two builds.
interface GuardrailInput {
  context?: unknown;
  toolCall: { name: string; namespace?: string };
  output: unknown;
}

type Behavior = { type: 'allow' } | { type: 'throwException' } | { type: 'rejectContent'; message: string };

export interface Guardrail {
  type: 'tool_output';
  name: string;
  run(input: GuardrailInput): Promise<{ behavior: Behavior }>;
}

/** Gives the output that stands in for a blocked one. */
export type OnBlocked = (notice: string, input: GuardrailInput) => unknown;

/** An output guardrail that screens a tool's result, for places such as an MCP server's `toolOutputGuardrails`. */
export function defenderGuardrail(defense: PromptDefense): Guardrail {
  checkDefense('defenderGuardrail', defense);
  return createGuardrail(defense, (notice) => notice);
}

export function createGuardrail(defense: PromptDefense, onBlocked: OnBlocked): Guardrail {
  return {
    type: 'tool_output',
    name: 'defender',
    async run(input) {
      const { name, namespace = name } = input.toolCall;
      const screened = await defense.screen(input.output, namespace === name ? name : `${namespace}.${name}`);
      if (screened.blocked) return { behavior: replaceWith(await onBlocked(screened.output, input)) };
      return { behavior: Object.is(screened.output, input.output) ? { type: 'allow' } : replaceWith(screened.output) };
    },
  };
}

/** The first guardrail to replace an output ends the chain, so an earlier one's replacement must be screened too. */
export function screenReplacement(earlier: Guardrail, screen: Guardrail): Guardrail {
  return {
    ...earlier,
    async run(input) {
      const verdict = await earlier.run(input);
      if (verdict.behavior?.type !== 'rejectContent') return verdict;
      const output = verdict.behavior.message;
      const { behavior } = await screen.run({ ...input, output });
      return { ...verdict, behavior: behavior.type === 'allow' ? replaceWith(output) : behavior };
    },
  };
}

/**
 * The runner reads `message` once and takes it as the tool's output, where only the value itself keeps images and
 * fits an output schema. It then stores the verdict in the run's state, which can be saved only with a string there.
 */
function replaceWith(output: unknown): Behavior {
  if (typeof output === 'string') return { type: 'rejectContent', message: output };
  let next = output;
  return {
    type: 'rejectContent',
    get message() {
      const message = next as string;
      next = 'The output of this tool was replaced after a security check.';
      return message;
    },
  };
}
