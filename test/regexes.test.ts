import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from 'recheck';
import ts from 'typescript';

const PACKAGES = join(__dirname, '../packages');
// Patterns checks its own, with those that it builds as it loads. The benchmark reads no untrusted text.
const sources = readdirSync(PACKAGES)
  .filter((name) => name !== 'patterns' && name !== 'bench')
  .map((name) => join(PACKAGES, name, 'src'));

// Steps are counted, not timed, so that a busy machine gets the same answer.
const EFFORT = { timeout: null, attackTimeout: null, incubationTimeout: null, seedingTimeout: null, randomSeed: 1 };

function literalsIn(node: ts.Node): string[] {
  const found = ts.isRegularExpressionLiteral(node) ? [node.text] : [];
  node.forEachChild((child) => void found.push(...literalsIn(child)));
  return found;
}

const literals = sources
  .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => literalsIn(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)));

test.each([...new Set(literals)])('%s runs in linear time', async (literal) => {
  const end = literal.lastIndexOf('/');
  const { status } = await check(literal.slice(1, end), literal.slice(end + 1), EFFORT);
  expect(status).toBe('safe');
});
