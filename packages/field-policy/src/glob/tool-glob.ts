import { compileWildcard } from './wildcard';

const MCP_PREFIX = 'mcp__';

/** An anchored, case-sensitive glob over tool names. `mcp__server__tool` is also tried as `server_tool`. */
export function createToolMatcher(glob: string): (toolName: string) => boolean {
  if (typeof glob !== 'string' || glob === '') throw new TypeError('A tool glob must be a non-empty string');
  const matches = compileWildcard(glob);
  return (toolName) => matches(toolName) || matches(withServerAsPrefix(toolName));
}

// Never the tool's name alone, or any server could claim a trusted one.
function withServerAsPrefix(toolName: string): string {
  if (!toolName.startsWith(MCP_PREFIX)) return toolName;
  const split = toolName.indexOf('__', MCP_PREFIX.length + 1);
  return split < 0 ? toolName : `${toolName.slice(MCP_PREFIX.length, split)}_${toolName.slice(split + 2)}`;
}
