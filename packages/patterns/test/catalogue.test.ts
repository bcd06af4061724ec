import { createMatcher, type Match } from '../src';
import { CATALOGUE } from '../src/catalogue';

const { scan } = createMatcher();

function changesText({ severity, category }: Match): boolean {
  return severity === 'high' || (severity === 'medium' && category === 'role_marker');
}

describe.each(CATALOGUE)('$name', ({ name, category, examples, harmless }) => {
  const expected = Object.entries(examples).flatMap(([severity, texts]) => texts.map((text) => [severity, text]));

  test.each(expected)('is %s in %j', (severity, text) => {
    expect(scan(text ?? '')).toContainEqual(expect.objectContaining({ pattern: name, category, severity }));
  });

  test.each(harmless)('leaves %j alone', (text) => {
    expect(scan(text).filter(changesText)).toEqual([]);
  });
});
