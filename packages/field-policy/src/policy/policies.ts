import { PathGlob } from '../glob/path-glob';
import { createToolMatcher } from '../glob/tool-glob';
import type { FieldPolicy, Policies, Policy, PolicyOptions } from '../types';
import { compileRiskyKeys } from './risky-keys';
import type { ToolRules } from './scope';
import { listOption, objectOption } from './validate';

interface CompiledPolicy {
  readonly tools: readonly ((toolName: string) => boolean)[];
  readonly globs: ToolRules['globs'];
  readonly replace: boolean;
}

export class ToolPolicy implements Policy {
  constructor(
    readonly toolName: string,
    readonly rules: ToolRules,
  ) {}
}

/** Checks and compiles the options. Throws a TypeError that names a bad one. */
export function createPolicies(options: PolicyOptions = {}): Policies {
  const {
    fields = 'all',
    riskyFields = {},
    policies = [],
  } = objectOption(options, 'options', ['fields', 'riskyFields', 'policies']);
  if (fields !== 'all' && fields !== 'listed') throw new TypeError("fields must be 'all' or 'listed'");
  const riskyKeysOf = compileRiskyKeys(riskyFields);
  const compiled = listOption(policies, 'policies', compilePolicy);

  return {
    for(toolName: string): Policy {
      if (typeof toolName !== 'string') throw new TypeError('toolName must be a string');
      const active = compiled.filter(({ tools }) => tools.some((matches) => matches(toolName)));
      return new ToolPolicy(toolName, {
        listedOnly: fields === 'listed',
        globs: active.flatMap(({ globs }) => globs),
        isRiskyKey: active.some(({ replace }) => replace) ? () => false : riskyKeysOf(toolName),
      });
    },
  };
}

function compilePolicy(policy: FieldPolicy): CompiledPolicy {
  const {
    tool = '*',
    risky = [],
    skip = [],
    replace = false,
  } = objectOption(policy, 'policy', ['tool', 'risky', 'skip', 'replace']);
  if (typeof replace !== 'boolean') throw new TypeError('replace must be true or false');
  const tools = listOption(typeof tool === 'string' ? [tool] : tool, 'tool', createToolMatcher);
  if (tools.length === 0) throw new TypeError('tool must not be an empty list');
  const globs = [
    ...listOption(risky, 'risky', (glob) => ({ glob: new PathGlob(glob, 'transparent'), effect: 'risky' as const })),
    // Or an attacker could write JSON with a skipped key into any text field.
    ...listOption(skip, 'skip', (glob) => ({ glob: new PathGlob(glob, 'named'), effect: 'skip' as const })),
  ];
  if (globs.length === 0 && !replace) throw new TypeError('a policy needs risky, skip or replace');
  return { tools, globs, replace };
}
