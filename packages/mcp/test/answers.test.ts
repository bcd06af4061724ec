import { member } from '../src/protocol/json';
import { expectCut, expectNoInjection, INJECTION, POISONED, text, tool } from './support/samples';
import { Session } from './support/session';

const greeting = {
  protocolVersion: '2025-11-25',
  capabilities: { tools: {} },
  serverInfo: { name: 'a', version: '1' },
};
const task = { taskId: 't1', status: 'failed', ttl: null, createdAt: '2026-01-01', lastUpdatedAt: '2026-01-01' };
const base64 = (value: string): string => Buffer.from(value).toString('base64');

const PLACES: [string, string, (value: string) => object][] = [
  ['text', 'tools/call', (value) => ({ content: [text(value)] })],
  ['error text', 'tools/call', (value) => ({ content: [text(value)], isError: true })],
  ['structured output', 'tools/call', (value) => ({ content: [], structuredContent: { rows: [{ x: value }] } })],
  [
    'a link',
    'tools/call',
    (description) => ({ content: [{ type: 'resource_link', uri: 'a:b', name: 'a', description }] }),
  ],
  ['a resource', 'tools/call', (value) => ({ content: [{ type: 'resource', resource: { uri: 'a:b', text: value } }] })],
  ['a false image', 'tools/call', (data) => ({ content: [{ type: 'image', mimeType: 'image/png', data }] })],
  ['metadata', 'tools/call', (value) => ({ content: [], _meta: { note: value } })],
  ['the oldest form', 'tools/call', (toolResult) => ({ toolResult })],
  ['text', 'tasks/result', (value) => ({ content: [text(value)] })],
  ['the status', 'tasks/get', (statusMessage) => ({ ...task, statusMessage })],
  ['the status', 'tasks/cancel', (statusMessage) => ({ ...task, statusMessage })],
  ['a status', 'tasks/list', (statusMessage) => ({ tasks: [{ ...task, statusMessage }] })],
  ['text', 'resources/read', (value) => ({ contents: [{ uri: 'a:b', text: value }] })],
  ['an entry', 'resources/list', (description) => ({ resources: [{ uri: 'a:b', name: 'a', description }] })],
  [
    'an entry',
    'resources/templates/list',
    (title) => ({ resourceTemplates: [{ uriTemplate: 'a:{b}', name: 'a', title }] }),
  ],
  [
    'an argument',
    'prompts/list',
    (description) => ({ prompts: [{ name: 'a', arguments: [{ name: 'b', description }] }] }),
  ],
  ['a message', 'prompts/get', (value) => ({ messages: [{ role: 'user', content: text(value) }] })],
  ['a value', 'completion/complete', (value) => ({ completion: { values: [value] } })],
  ['instructions', 'initialize', (instructions) => ({ ...greeting, instructions })],
  ['the title', 'initialize', (title) => ({ ...greeting, serverInfo: { ...greeting.serverInfo, title } })],
  ['instructions', 'server/discover', (instructions) => ({ supportedVersions: ['2026-07-28'], instructions })],
  ['an extra member', 'tools/list', (note) => ({ tools: [], note })],
];

describe.each(PLACES)('%s of %s', (_place, method, build) => {
  const ask = async (session: Session, result: object): Promise<unknown> =>
    (await session.ask(method, { name: 'read', uri: 'a:b' }, { result })).result;

  it('is the very same when clean', async () => {
    const result = build('Lunch is at noon.');
    expect(await ask(new Session(), result)).toBe(result);
  });

  it('is cut when poisoned', async () => {
    expectCut(await ask(new Session(), build(POISONED)));
  });

  it('is still a result when blocked', async () => {
    const result = await ask(new Session({ blockHighRisk: true }), build(POISONED));
    expect(JSON.stringify(result)).not.toMatch(/mallory|Lunch/);
  });

  it('is withheld when the scan fails', async () => {
    const session = new Session();
    jest.spyOn(session.defense, 'screen').mockRejectedValue(new Error('Out of memory'));
    const answer = await session.ask(method, { name: 'read' }, { result: build(POISONED) });
    expect(JSON.stringify(answer)).not.toMatch(/mallory|Lunch/);
    expect(session.verdicts.map(({ action }) => action)).toContain('failed');
    expect(session.errors[0]?.message).toContain('Out of memory');
  });

  it('is only reported in monitor mode', async () => {
    const session = new Session({ mode: 'monitor', blockHighRisk: true });
    const result = build(POISONED);
    expect(await ask(session, result)).toBe(result);
    expect(session.verdicts.some(({ wouldBlock }) => wouldBlock)).toBe(true);
  });
});

describe('tool results', () => {
  const schemaOf = (note: object): object => ({ outputSchema: { type: 'object', properties: { note } } });

  it('blocks with an isError result', async () => {
    const result = await new Session({ blockHighRisk: true }).call('read', { content: [text(POISONED)] });
    expect(result).toEqual({ isError: true, content: [text(expect.stringContaining('BLOCKED'))] });
  });

  it('keeps the cut text, as an error, when the cut breaks the output schema', async () => {
    const session = new Session();
    session.offer(tool('read', 'Reads.', schemaOf({ type: 'string', minLength: POISONED.length })));
    const result = await session.call('read', { content: [text(POISONED)], structuredContent: { note: POISONED } });
    expectCut(result);
    expect(result).toEqual({ isError: true, content: [text(expect.stringContaining('schema')), expect.anything()] });
  });

  it('tags text but not structured output that tags would break, nor definitions', async () => {
    const session = new Session({ annotateBoundary: true });
    const definition = tool('read', 'Reads a note.', schemaOf({ enum: ['in progress'] }));
    session.offer(definition);
    expect((await session.ask('tools/list')).result).toEqual({ tools: [definition] });
    const structuredContent = { note: 'in progress' };
    expect(await session.call('read', { content: [text('All is well.')], structuredContent })).toEqual({
      content: [text(expect.stringMatching(/^\[UD-.*All is well/))],
      structuredContent,
    });
  });

  it('leaves an image beside a cut as it was', async () => {
    const image = { type: 'image', mimeType: 'image/png', data: base64(`\x89PNG\0\0${INJECTION}`) };
    const result = await new Session().call('read', { content: [image, text(POISONED)] });
    expectCut(result);
    expect(result).toMatchObject({ content: [image, { type: 'text' }] });
  });

  it('cuts inside a blob, and gives a notice when one is too large to read', async () => {
    const answer = { result: { contents: [{ uri: 'a:b', blob: base64(POISONED) }] } };
    const { result } = await new Session().ask('resources/read', { uri: 'a:b' }, answer);
    const [{ blob }] = member(result, 'contents') as [{ blob: string }];
    expectCut(Buffer.from(blob, 'base64').toString());

    const small = await new Session({ limits: { maxSize: 20 } }).ask('resources/read', { uri: 'a:b' }, answer);
    const [content] = member(small.result, 'contents') as [{ blob?: string; text?: string }];
    expect(content.text ?? Buffer.from(content.blob ?? '', 'base64').toString()).toContain('BLOCKED');
  });

  it("judges a task's result by the rules of the tool that started it", async () => {
    const session = new Session({ rules: [{ id: 'no-mail', when: { tool: 'mail' }, action: 'block' }] });
    await session.ask('tools/call', { name: 'mail', task: {} }, { result: { task } });
    const answer = await session.ask('tasks/result', { taskId: 't1' }, { result: { content: [text('Good day.')] } });
    expect(answer.result).toMatchObject({ isError: true });
  });

  it('speaks the stateless revision', async () => {
    const session = new Session({ blockHighRisk: true });
    const _meta = { 'io.modelcontextprotocol/protocolVersion': '2026-07-28' };
    const params = { name: 'read', _meta: { ..._meta, progressToken: 1 } };
    const blocked = await session.ask('tools/call', params, { result: { content: [text(POISONED)] } });
    expect(blocked.result).toMatchObject({ resultType: 'complete', isError: true });
    expect(session.toServer[0]?.params).toEqual({ _meta });
    const result = { resultType: 'input_required', requestState: base64(INJECTION) };
    expect((await session.ask('tools/call', params, { result })).result).toBe(result);
  });
});

describe('errors', () => {
  const error = { code: -32002, message: POISONED, data: { detail: POISONED } };

  it.each(['tools/call', 'resources/read', 'vendor/unknown'])('are cut for %s', async (method) => {
    const answer = await new Session().ask(method, { name: 'read' }, { error });
    expectCut(answer);
    expect(answer.error).toMatchObject({ code: -32002 });
  });

  it('become an isError result when a call is blocked', async () => {
    const answer = await new Session({ blockHighRisk: true }).ask('tools/call', { name: 'read' }, { error });
    expectNoInjection(answer);
    expect(answer.result).toMatchObject({ isError: true });
  });

  it('are cut when the transport throws them', async () => {
    const session = new Session();
    session.answers.ping = () => {
      throw new Error(POISONED);
    };
    expectCut(await session.send({ id: 1, method: 'ping' }).catch(({ message }) => message));
  });
});

it('hides a resource whose address is poisoned, and keeps its neighbours and the cursor', async () => {
  const clean = { uri: 'a:b', name: 'a' };
  const nextCursor = base64(INJECTION);
  const page = { resources: [{ uri: `a:${INJECTION}`, name: 'b' }, clean], nextCursor };
  expect((await new Session().ask('resources/list', {}, { result: page })).result).toEqual({
    resources: [clean],
    nextCursor,
  });
});
