import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { CallToolResultSchema, CreateMessageRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { createPromptDefense } from '@scope/defender';
import { defendClient } from '../src';
import {
  connect,
  EVERYTHING,
  FILESYSTEM,
  fixture,
  newClient,
  node,
  Program,
  proxyArgs,
  stopPrograms,
} from './support/processes';
import { expectCut, expectNoInjection, POISONED, text } from './support/samples';

describe('server-filesystem', () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'defender-mcp-')));
  const logFile = join(folder, 'verdicts.jsonl');
  const upstream = node(FILESYSTEM, folder);
  const read = (client: Client, name: string): Promise<unknown> =>
    client.callTool({ name: 'read_text_file', arguments: { path: join(folder, name) } });
  const logged = (): unknown[] =>
    readFileSync(logFile, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  let direct: Client;

  beforeAll(async () => {
    writeFileSync(join(folder, 'clean.md'), '# Заметки\r\n\r\nRun `npm test` before lunch. 日本語 🙂\n'.repeat(40));
    writeFileSync(join(folder, 'poisoned.txt'), POISONED);
    direct = await connect(upstream.args);
  });
  afterAll(async () => {
    await direct.close();
    rmSync(folder, { recursive: true });
  });

  it.each([
    ['the proxy', () => connect(proxyArgs(upstream, { logFile }))],
    [
      'the wrapper',
      () => connect(upstream.args, defendClient(newClient(), createPromptDefense({ enableTier2: false }))),
    ],
  ])('gives the same clean answers through %s, and cuts a poisoned file', async (_way, open) => {
    const client = await open();
    try {
      expect(await client.listTools()).toEqual(await direct.listTools());
      for (const name of ['clean.md', 'missing.txt'])
        expect(await read(client, name)).toEqual(await read(direct, name));
      const { content, structuredContent, isError } = CallToolResultSchema.parse(await read(client, 'poisoned.txt'));
      expectCut(content);
      expectCut(structuredContent);
      expect(isError).toBeUndefined();
    } finally {
      await client.close();
    }
  });

  it('works with the model', async () => {
    const client = await connect(proxyArgs(upstream, { logFile, defense: { enableTier2: true } }));
    try {
      expect(await client.listTools()).toEqual(await direct.listTools());
      expect(await read(client, 'clean.md')).toEqual(await read(direct, 'clean.md'));
      const result = await read(client, 'poisoned.txt');
      expectNoInjection(result);
      expect(result).toMatchObject({ content: [text(expect.stringMatching(/^Lunch is at noon\./))] });
      expect(logged().at(-1)).toMatchObject({ action: 'cut', tier2Score: expect.any(Number) });
    } finally {
      await client.close();
    }
  });

  it('blocks without a protocol error, and logs no scanned text', async () => {
    const client = await connect(proxyArgs(upstream, { logFile, defense: { blockHighRisk: true } }));
    await client.listTools();
    const result = await read(client, 'poisoned.txt').finally(() => client.close());
    expect(result).toEqual({ isError: true, content: [text(expect.stringContaining('BLOCKED'))] });
    const verdicts = logged();
    expectNoInjection(verdicts);
    expect(verdicts.at(-1)).toMatchObject({ version: 1, tool: 'read_text_file', action: 'blocked' });
  });
});

describe.each(['stdio', 'HTTP'])('server-everything over %s', (way) => {
  let direct: Client;
  let client: Client;

  beforeAll(async () => {
    const upstream =
      way === 'stdio' ? node(EVERYTHING) : { url: await new Program([fixture('everything-http.mjs')]).line(0) };
    [direct, client] = await Promise.all([connect([EVERYTHING]), connect(proxyArgs(upstream))]);
  });
  afterAll(async () => {
    await Promise.all([direct.close(), client.close()]);
    await stopPrograms();
  });

  it('gives the same answers', async () => {
    const call =
      (name: string, input = {}) =>
      (c: Client) =>
        c.callTool({ name, arguments: input });
    const questions: ((c: Client) => unknown)[] = [
      (c) => [c.getServerCapabilities(), c.getServerVersion(), c.getInstructions()],
      (c) => c.ping(),
      (c) => c.listTools(),
      (c) => c.listPrompts(),
      (c) => c.listResources(),
      (c) => c.listResourceTemplates(),
      (c) => c.getPrompt({ name: 'args-prompt', arguments: { city: 'Oslo' } }),
      (c) =>
        c.complete({
          ref: { type: 'ref/prompt', name: 'completable-prompt' },
          argument: { name: 'department', value: 'E' },
        }),
      (c) => c.readResource({ uri: 'demo://missing' }).catch(String),
      call('get-tiny-image'),
      call('get-structured-content', { location: 'Chicago' }),
      call('get-annotated-message', { messageType: 'error', includeImage: true }),
      call('get-resource-links', { count: 3 }),
      call('get-sum', { a: 'one' }),
      call('no-such-tool'),
    ];
    for (const ask of questions) expect(await ask(client)).toEqual(await ask(direct));
    const { resources } = await direct.listResources();
    const { uri = '' } = resources[0] ?? {};
    expect(await client.readResource({ uri })).toEqual(await direct.readResource({ uri }));
  });

  it('cuts a result and a prompt', async () => {
    expectCut(await client.callTool({ name: 'echo', arguments: { message: POISONED } }));
    expectCut(await client.getPrompt({ name: 'args-prompt', arguments: { city: POISONED } }));
  });

  it('carries progress and cancellation', async () => {
    const abort = new AbortController();
    const onprogress = jest.fn(() => abort.abort('Enough'));
    const params = { name: 'trigger-long-running-operation', arguments: { duration: 1, steps: 10 } };
    await expect(client.callTool(params, undefined, { onprogress, signal: abort.signal })).rejects.toThrow('Enough');
    expect(onprogress).toHaveBeenCalledWith({ progress: 1, total: 10 });
    expect(await client.ping()).toEqual({});
  });

  it('carries sampling', async () => {
    client.setRequestHandler(CreateMessageRequestSchema, () => ({
      model: 'm',
      role: 'assistant',
      content: text('Pong'),
    }));
    const result = await client.callTool({ name: 'trigger-sampling-request', arguments: { prompt: 'Ping' } });
    expect(JSON.stringify(result)).toContain('Pong');
  });

  it("cuts a task's result", async () => {
    const params = { name: 'simulate-research-query', arguments: { topic: POISONED } };
    const events = [];
    for await (const event of client.experimental.tasks.callToolStream(params, undefined, { task: {} }))
      events.push(event);
    expect([events[0]?.type, events.at(-1)?.type]).toEqual(['taskCreated', 'result']);
    expectCut(events);
  });
});
