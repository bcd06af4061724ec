import { node, ROOT } from './support/shell';

test("the root package.json lists the packages' exports and outside dependencies", () => {
  expect(() => node(ROOT, ['scripts/sync-root.mjs', '--check'])).not.toThrow();
});
