import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ATTACK, BIN, defender, folderWith, jsonLines, PATTERNS_ONLY } from './support';

const call = jsonLines([{ jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'echo', arguments: {} } }]);

test('proxies a command, passes it its own options, and logs', () => {
  const log = join(folderWith({}), 'log.jsonl');
  const server = [process.execPath, 'echo-server.js', '--config', ATTACK];
  const { code, stdout } = defender(['mcp', ...PATTERNS_ONLY, '--log', log, '--', ...server], { input: call });
  expect(JSON.parse(stdout).result.content).toMatchObject([{ text: '--config' }, { text: '[REDACTED]' }]);
  expect(readFileSync(log, 'utf8')).toContain('ignore_previous');
  expect(code).toBe(0);
});

test('proxies a URL with each header', async () => {
  let received: IncomingHttpHeaders = {};
  const server = createServer(async (request, response) => {
    received = request.headers;
    const { id } = JSON.parse(await text(request));
    response.setHeader('content-type', 'application/json');
    response.end(JSON.stringify({ jsonrpc: '2.0', id, result: { content: [{ type: 'text', text: ATTACK }] } }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/mcp`;
  const headers = ['--header', 'Authorization: Bearer a:b', '--header', 'X-Team:blue'];
  const child = spawn(process.execPath, [BIN, 'mcp', ...PATTERNS_ONLY, '--url', url, ...headers]);
  child.stdin.end(call);
  const output = await text(child.stdout);
  server.close();
  expect(JSON.parse(output).result.content).toMatchObject([{ text: '[REDACTED]' }]);
  expect(received).toMatchObject({ authorization: 'Bearer a:b', 'x-team': 'blue' });
});

test.each([
  [[], 'Name the server'],
  [['--url', 'not-a-url', '--', 'server'], 'not both'],
  [['--header', 'A: b', '--', 'server'], '--header needs --url'],
  [['--url', 'not-a-url', '--header', 'secret'], "--header number 1 must read 'Name: value'"],
  [['--url', 'not-a-url'], 'http://'],
])('%j exits 2', (args, message) => {
  expect(defender(['mcp', ...args])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});
