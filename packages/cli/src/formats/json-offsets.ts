import type { FieldExplanation } from '@scope/defender';
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';

const STEP = /\.?([\w$@-]+)|\[(\d+)\]|\[#(\d+)\](<key>)?|(<)/g;

/** The parser recurses, so very deep JSON has no tree, and its findings are placed by path alone. */
function treeOf(text: string, errors: ParseError[] = []): Node | undefined {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

export function firstJsonError(text: string): { offset: number; reason: string } {
  const errors: ParseError[] = [];
  treeOf(text, errors);
  const [first] = errors;
  if (!first) return { offset: 0, reason: 'syntax error' };
  const reason = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  return { offset: first.offset, reason: reason.toLowerCase() };
}

/** Maps an offset in a field's string to an offset in the JSON text that holds the field. */
export function jsonOffsets(
  text: string,
): (path: string, field: FieldExplanation, offset: number) => number | undefined {
  let roots: Node[] | undefined;
  return (path, field, offset) => {
    roots ??= [treeOf(text) ?? []].flat();
    const nodes = follow(roots, path);
    // Duplicate keys share a path. A field that matches none of them is encoded inside the string.
    const exact = nodes.find((node) => node.value === field.text);
    if (!exact) return nodes[0]?.offset;
    let at = exact.offset + 1;
    for (let left = offset; left > 0; left--) at += text[at] !== '\\' ? 1 : text[at + 1] === 'u' ? 6 : 2;
    return at;
  };
}

function follow(roots: Node[], path: string): Node[] {
  let nodes = roots;
  for (const [, name, index, position, isKey, container] of path.matchAll(STEP)) {
    if (container) break;
    nodes = nodes.flatMap(({ children = [] }) => {
      if (index !== undefined) return children[Number(index)] ?? [];
      if (position !== undefined) return children[Number(position)]?.children?.[isKey ? 0 : 1] ?? [];
      return children.flatMap(({ children: pair }) => (pair?.[0]?.value === name ? (pair?.[1] ?? []) : []));
    });
  }
  return nodes;
}
