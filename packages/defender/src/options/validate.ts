import type { z } from 'zod';
import { ConfigError, describeProblem, type Problem } from './config-error';
import { findBadReferences } from './references';
import { optionsSchema } from './schema';
import type { PromptDefenseOptions } from './types';

const MAX_NESTING = 200;

type Checked = { options: PromptDefenseOptions; problems?: undefined } | { problems: Problem[] };

/** Checks the shape of options, then the names in them. The options that come back are a copy. */
export function check(schema: z.ZodType, input: unknown, extra?: PromptDefenseOptions): Checked {
  if (isTooDeep(Reflect.get(Object(input), 'rules'), 0)) {
    return { problems: [{ place: ['rules'], message: `contains itself, or nests over ${MAX_NESTING} levels deep` }] };
  }
  const parsed = schema.safeParse(input, {
    error: (issue) => (issue.code === 'invalid_type' && issue.input === undefined ? 'is missing' : undefined),
  });
  if (!parsed.success) return { problems: parsed.error.issues.flatMap(toProblems) };
  const options = { ...(parsed.data as PromptDefenseOptions), ...extra };
  const problems = findBadReferences(options);
  return problems.length > 0 ? { problems } : { options };
}

export function validateOptions(input: unknown): PromptDefenseOptions {
  const checked = check(optionsSchema, input);
  if (!checked.problems) return checked.options;
  const lines = checked.problems.map(({ place, message }) =>
    describeProblem({ place: ['options', ...place], message }),
  );
  throw new ConfigError(lines.join('\n'));
}

function toProblems(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code !== 'unrecognized_keys') return [{ place: issue.path, message: issue.message }];
  const lines = issue.message.split('\n');
  return issue.keys.map((key, index) => ({ place: [...issue.path, key], message: lines[index] ?? issue.message }));
}

function isTooDeep(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_NESTING || Object.values(value).some((child) => isTooDeep(child, depth + 1));
}
