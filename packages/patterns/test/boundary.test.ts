import { containsBoundaryPatterns, createBoundary, createMatcher, generateBoundaryInstructions } from '../src';

test('wraps text in tags with a fresh id', () => {
  const { id, wrap } = createBoundary();
  expect(id).toMatch(/^[\w-]{16}$/);
  expect(wrap('a\nb')).toBe(`[UD-${id}]a\nb[/UD-${id}]`);
  expect(createBoundary().id).not.toBe(id);
});

test('recognises either tag, and nothing else', () => {
  expect(containsBoundaryPatterns(createBoundary().wrap(''))).toBe(true);
  expect(containsBoundaryPatterns('x [/UD-abc] y')).toBe(true);
  expect(containsBoundaryPatterns('[UD-] [ud] UD-abc')).toBe(false);
  expect(() => containsBoundaryPatterns(JSON.parse('1'))).toThrow('must be a string');
});

test('the instructions name both tags and are no attack themselves', () => {
  const instructions = generateBoundaryInstructions();
  expect(instructions).toContain('[UD-');
  expect(instructions).toContain('[/UD-');
  expect(createMatcher().scan(instructions)).toEqual([]);
});
