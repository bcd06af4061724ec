import {
  collectFields,
  createPathMatcher,
  createPolicies,
  createToolMatcher,
  type Field,
  type PolicyOptions,
} from '../src/index';
import { base64, fieldsWith, ORDER } from './support';

const fieldsOf = (value: unknown, tool: string, options?: PolicyOptions): Field[] =>
  collectFields(value, createPolicies(options).for(tool)).fields;
const pathsOf = (fields: Field[]): string => fields.map(({ path }) => path).join(' ');
const KEYS = 'name description content title notes summary bio body text message comment subject snippet job_title url';
const record = Object.fromEntries(KEYS.split(' ').map((key) => [key, ORDER]));
const riskyOf = (tool: string, options?: PolicyOptions): string =>
  pathsOf(fieldsOf(record, tool, options).filter(({ risky }) => risky));

describe('the table', () => {
  test.each([
    ['gmail_get', 'content body subject snippet'],
    ['email_get', 'content body subject snippet'],
    ['mcp__gmail__get', 'content body subject snippet'],
    ['documents_get', 'name description content title'],
    ['github_get', 'name description title body message'],
    ['hris_get', 'name description notes bio'],
    ['ats_get', 'name description notes summary'],
    ['crm_get', 'name description content notes'],
    ['other', 'name description content title notes summary bio body text message comment subject job_title'],
  ])('names the risky fields of %s', (tool, expected) => {
    expect(riskyOf(tool)).toBe(expected);
    expect(pathsOf(fieldsOf(record, tool).filter(({ inScope }) => inScope))).toBe(KEYS);
    expect(pathsOf(fieldsOf(record, tool, { fields: 'listed' }).filter(({ inScope }) => inScope))).toBe(expected);
  });

  test("'listed' covers all that is encoded in a listed field", () => {
    const json = JSON.stringify({ other: ORDER });
    expect(fieldsOf({ text: json, raw: json }, 'other', { fields: 'listed' })).toMatchObject([
      { risky: false, inScope: true },
      { risky: false, inScope: false },
    ]);
  });

  test('is changed by riskyFields', () => {
    const riskyFields = { fieldNames: ['url'], fieldPatterns: [/^s/g, 'io$'], toolOverrides: { 'gmail_*': ['name'] } };
    expect(riskyOf('other', { riskyFields })).toBe('summary bio subject snippet url');
    expect(riskyOf('gmail_get', { riskyFields })).toBe('name');
    expect(riskyOf('ats_get', { riskyFields })).toBe(riskyOf('ats_get'));
  });
});

describe("users' policies", () => {
  test('add to the table, or replace it, for their tools only', () => {
    expect(riskyOf('ats_get', { policies: [{ tool: 'ats_*', risky: ['url'] }] })).toBe(`${riskyOf('ats_get')} url`);
    expect(riskyOf('ats_get', { policies: [{ tool: ['x', 'ats_*'], risky: ['url'], replace: true }] })).toBe('url');
    expect(riskyOf('crm_get', { policies: [{ tool: 'ats_*', risky: ['url'] }] })).toBe(riskyOf('crm_get'));
  });

  test('skip a subtree and say so', () => {
    const policy = createPolicies({ policies: [{ skip: ['debug', 'body'] }] }).for('x');
    expect(collectFields({ debug: { [ORDER]: ORDER }, body: ORDER }, policy, { maxSize: 5 })).toMatchObject({
      fields: [],
      skipped: [
        { path: 'debug', rule: 'policy' },
        { path: 'body', rule: 'policy' },
      ],
      unscanned: [],
    });
  });

  test('let risky win over skip', () => {
    const value = { debug: { a: ORDER, note: 'x', raw: '{"note":"y","b":"Some other text"}' } };
    const fields = fieldsOf(value, 'x', { policies: [{ skip: ['debug'], risky: ['**.note'] }] });
    expect(pathsOf(fields)).toBe('debug.note debug.raw<json>.note');
  });

  test('skip inside JSON text only when they say so', () => {
    const value = { body: JSON.stringify({ signature: ORDER }) };
    expect(fieldsOf(value, 'x', { policies: [{ skip: ['**.signature'] }] })).toHaveLength(1);
    expect(fieldsOf(value, 'x', { policies: [{ skip: ['body<json>.signature'] }] })).toHaveLength(0);
  });

  test('do not let a skipped path shelter a shared object', () => {
    const shared = { note: 'x', body: ORDER };
    const value = { debug: new Array(40).fill(shared), mail: shared };
    expect(pathsOf(fieldsOf(value, 'x', { policies: [{ skip: ['debug'], risky: ['**.note'] }] }))).toContain(
      'mail.body',
    );
  });
});

test.each<[unknown, string]>([
  [null, 'options must be an object'],
  [{ field: 'all' }, 'options.field is not an option'],
  [{ fields: 'some' }, 'fields must be'],
  [{ riskyFields: { fieldNames: 'body' } }, 'riskyFields.fieldNames must be an array'],
  [{ riskyFields: { fieldPatterns: ['('] } }, 'riskyFields.fieldPatterns[0]'],
  [{ riskyFields: { toolOverrides: { x: [1] } } }, 'riskyFields.toolOverrides["x"][0]'],
  [{ policies: [{ skips: [] }] }, 'policies[0]: policy.skips is not an option'],
  [{ policies: [{ tool: 'x' }] }, 'needs risky, skip or replace'],
  [{ policies: [{ skip: ['a..b'] }] }, 'policies[0]: skip[0]: Bad path glob'],
])('refuses the options %j', (options, message) => {
  expect(() => createPolicies(options as PolicyOptions)).toThrow(message);
});

test.each([
  ['gmail_*', 'gmail_get', true],
  ['gmail_*', 'not_gmail_get', false],
  ['gmail_*', 'mcp__gmail__get_message', true],
  ['gmail_*', 'mcp__other__gmail_get', false],
  ['gmail_get', 'mcp__other__gmail_get', false],
  ['mcp__other__*', 'mcp__other__gmail_get', true],
  ['*_get_*', 'a_get_b', true],
  ['a*a', 'a', false],
  ['a.b', 'axb', false],
  ['wiki', 'wiki_search', false],
])('tool glob %s on %s gives %s', (glob, toolName, expected) => {
  expect(createToolMatcher(glob)(toolName)).toBe(expected);
});

describe('path globs', () => {
  const [field] = fieldsWith({ items: [0, { 'a.b': JSON.stringify({ body: base64(ORDER) }) }] }) as [Field];

  test.each([
    ['items', true],
    ['**.body', true],
    ['**.bo*', true],
    ['items[*].*.body', true],
    ['items[1].a\\.b<json>.body<base64>', true],
    [field.path, true],
    ['**<base64>', true],
    ['body', false],
    ['item', false],
    ['items[0]', false],
    ['items[*].a.b', false],
    ['**.title', false],
  ])('%s gives %s', (glob, expected) => expect(createPathMatcher(glob)(field)).toBe(expected));

  test('match the path of a key', () => {
    const [key] = fieldsWith({ a: { [ORDER]: 1 } }) as [Field];
    expect([key.path, '**.*<key>', 'b'].map((glob) => createPathMatcher(glob)(key))).toEqual([true, true, false]);
  });

  test.each(['', '.a', 'a.', 'a[', 'a[x]', 'a[0]b', 'a<xml>', `${'a.'.repeat(40)}a`])('%j is refused', (glob) => {
    expect(() => createPathMatcher(glob)).toThrow(TypeError);
  });
});
