import type { PromptDefense } from '../../prompt-defense';
import { checkDefense, copyWith, isObject } from '../shared';
import { createGuardrail, type Guardrail, type OnBlocked, screenReplacement } from './guardrail';
import { defendEditor, defendShell, type Editor, type Shell } from './local-tools';

interface Tool {
  readonly type: string;
  readonly name: string;
}

interface ToolParts extends Tool {
  outputGuardrails?: Guardrail[];
  outputSchema?: unknown;
  errorFunction?: ((context: unknown, error: Error) => unknown) | null;
  shell?: Shell;
  editor?: Editor;
  /** Only a tool made by `agent.asTool()` has it. */
  on?: unknown;
}

const agentToolDefenses = new WeakMap<Tool, WeakSet<PromptDefense>>();

/** Gives OpenAI Agents SDK tools whose results and error texts are screened before the model reads them. */
export function defendTools<Tools extends readonly Tool[]>(
  tools: readonly [...Tools],
  defense: PromptDefense,
): [...Tools] {
  checkDefense('defendTools', defense);
  if (!Array.isArray(tools)) throw new TypeError('defendTools: tools must be an array of tools');
  return tools.map((tool, index) => {
    if (!isObject(tool) || typeof tool.type !== 'string') {
      throw new TypeError(`defendTools: tools[${index}] is not a tool`);
    }
    return defendTool(tool, defense);
  }) as [...Tools];
}

function defendTool(tool: ToolParts, defense: PromptDefense): Tool {
  if (tool.shell) return copyWith(tool, { shell: defendShell(tool.shell, tool.name, defense) });
  if (tool.editor) return copyWith(tool, { editor: defendEditor(tool.editor, tool.name, defense) });
  if (tool.type !== 'function') return tool;
  // `invoke` is left alone: the SDK finds a tool's input parser by it, and approval checks depend on that parser.
  if (typeof tool.on !== 'function') return copyWith(tool, { outputGuardrails: guardrailsFor(tool, defense) });

  // To resume a saved run, the SDK finds the agent behind an agent tool by the object itself, so a copy will not do.
  const defenses = agentToolDefenses.get(tool) ?? new WeakSet();
  if (!defenses.has(defense)) tool.outputGuardrails = guardrailsFor(tool, defense);
  agentToolDefenses.set(tool, defenses.add(defense));
  return tool;
}

function guardrailsFor(tool: ToolParts, defense: PromptDefense): Guardrail[] {
  const screen = createGuardrail(defense, blockedOutputOf(tool));
  return [...(tool.outputGuardrails ?? []).map((earlier) => screenReplacement(earlier, screen)), screen];
}

/** A notice fits no output schema. As with the SDK's own refusals, the tool's `errorFunction` gives it a shape. */
function blockedOutputOf({ name, outputSchema, errorFunction }: ToolParts): OnBlocked {
  return (notice, { context }) => {
    if (!outputSchema) return notice;
    if (errorFunction) return errorFunction(context, new Error(notice));
    throw new Error(`${notice} To carry on, "${name}" needs an errorFunction that fits its outputSchema.`);
  };
}
