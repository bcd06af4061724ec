import * as fieldPolicy from '../src/index';

test('the exports are pinned', () => {
  expect(Object.keys(fieldPolicy).sort()).toEqual([
    'DEFAULT_LIMITS',
    'WITHHELD',
    'applyEdits',
    'applyEditsInSlices',
    'collectFields',
    'collectFieldsInSlices',
    'createPathFormatter',
    'createPathMatcher',
    'createPolicies',
    'createToolMatcher',
  ]);
});
