import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'recheck';
import ts from 'typescript';

const SOURCE = join(__dirname, '../src');

function literalsIn(node: ts.Node): string[] {
  const found = ts.isRegularExpressionLiteral(node) ? [node.text] : [];
  node.forEachChild((child) => void found.push(...literalsIn(child)));
  return found;
}

const literals = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    literalsIn(ts.createSourceFile(file, readFileSync(join(SOURCE, file), 'utf8'), ts.ScriptTarget.Latest)),
  );

test.each([...new Set(literals)])('%s runs in linear time', async (literal) => {
  const end = literal.lastIndexOf('/');
  const { status } = await check(literal.slice(1, end), literal.slice(end + 1), { timeout: 50_000 });
  expect(status).toBe('safe');
});
