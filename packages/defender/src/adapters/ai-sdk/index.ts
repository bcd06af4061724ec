import type { PromptDefense } from '../../prompt-defense';
import { checkDefense, copyWith, isObject } from '../shared';
import { defendExecute, type Execute } from './execute';
import { defendToModelOutput, type ToModelOutput } from './model-output';

/** Not imported from `ai`: its types differ between versions, and CommonJS cannot import those of version 7. */
interface Tool {
  readonly inputSchema: unknown;
  readonly execute?: unknown;
  readonly toModelOutput?: unknown;
}

/**
 * Copies a Vercel AI SDK tool set so that results and errors are screened before the model reads them.
 * A blocked result becomes a tool error that holds a short notice, so every result keeps its type.
 */
export function defendTools<Tools extends Readonly<Record<string, Tool>>>(tools: Tools, defense: PromptDefense): Tools {
  checkDefense('defendTools', defense);
  if (!isObject(tools) || Array.isArray(tools) || typeof tools.then === 'function') {
    throw new TypeError('defendTools: tools must be an object of tools by name, not an array or a promise');
  }
  const entries = Object.entries(tools).map(([name, tool]) => [name, defendTool(name, tool, defense)]);
  return Object.fromEntries(entries);
}

function defendTool(name: string, tool: Tool, defense: PromptDefense): Tool {
  if (!isObject(tool)) throw new TypeError(`defendTools: "${name}" is not a tool. Pass the tools as { name: tool }`);
  const { execute, toModelOutput } = tool;
  const changes: { execute?: Execute; toModelOutput?: ToModelOutput } = {};
  if (typeof execute === 'function') changes.execute = defendExecute(execute.bind(tool), name, defense);
  if (typeof toModelOutput === 'function') {
    changes.toModelOutput = defendToModelOutput(toModelOutput.bind(tool), name, defense);
  }
  return copyWith(tool, changes);
}
