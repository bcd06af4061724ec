import type { Operator } from './types';

export function isOperator(node: unknown): node is Operator<unknown> {
  return typeof node === 'object' && node !== null && ('and' in node || 'or' in node || 'not' in node);
}

export function joinPath(path: string, step: string): string {
  return path === '' ? step : `${path}.${step}`;
}

/** Throws a TypeError that names the bad node. Keeps its own stack, so depth is bounded only by memory. */
export function validate(expression: unknown): void {
  if (!isOperator(expression)) return;
  const ancestors: Operator<unknown>[] = [];
  const positions: number[] = [];
  let depth = 0;
  let node: Operator<unknown> | undefined = expression;

  while (node !== undefined) {
    const problem = problemWith(node);
    if (problem !== undefined) throw invalid(problem, ancestors.slice(0, depth), positions);
    ancestors[depth] = node;
    // A cycle makes the descent periodic, so some node meets itself at half its depth. Far cheaper than a Set.
    if (depth > 0 && ancestors[depth >> 1] === node) {
      throw invalid('it contains itself', beforeFirstRepeat(ancestors), positions);
    }
    positions[depth++] = -1;

    node = undefined;
    while (node === undefined && depth > 0) {
      node = nextOperator(ancestors[depth - 1] as Operator<unknown>, positions, depth - 1);
      if (node === undefined) depth--;
    }
  }
}

function problemWith(node: Operator<unknown>): string | undefined {
  if ('not' in node ? 'and' in node || 'or' in node : 'and' in node && 'or' in node) {
    return 'it must have only one of `and`, `or` and `not`';
  }
  if ('and' in node && !Array.isArray(node.and)) return '`and` must be an array';
  if ('or' in node && !Array.isArray(node.or)) return '`or` must be an array';
  return undefined;
}

/** Moves `positions[level]` on to the parent's next child that is an operator, and returns that child. */
function nextOperator(parent: Operator<unknown>, positions: number[], level: number): Operator<unknown> | undefined {
  const start = (positions[level] as number) + 1;
  if ('not' in parent) {
    positions[level] = start;
    return start === 0 && isOperator(parent.not) ? parent.not : undefined;
  }
  const children = 'and' in parent ? parent.and : parent.or;
  for (let position = start; position < children.length; position++) {
    const child = children[position];
    if (isOperator(child)) {
      positions[level] = position;
      return child;
    }
  }
  return undefined;
}

function beforeFirstRepeat(ancestors: Operator<unknown>[]): Operator<unknown>[] {
  const seen = new Set<Operator<unknown>>();
  for (const node of ancestors) {
    if (seen.has(node)) break;
    seen.add(node);
  }
  return [...seen];
}

function invalid(problem: string, ancestors: Operator<unknown>[], positions: number[]): TypeError {
  const steps = ancestors.map((node, level) =>
    'not' in node ? 'not' : `${'and' in node ? 'and' : 'or'}[${positions[level]}]`,
  );
  return new TypeError(`Invalid expression at ${steps.join('.') || 'the root'}: ${problem}`);
}
