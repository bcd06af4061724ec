import { randomUUID } from 'node:crypto';
import { StreamableHTTPClientTransport, StreamableHTTPError } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import type { JSONRPCMessage } from '@modelcontextprotocol/sdk/types.js';
import { member, messageOf } from '../protocol/json';
import { type Upstream, within } from './upstream';

const GOODBYE_MS = 900;

/** A Streamable HTTP server. It has no exit to watch, so it counts as dead when it refuses us or forgets the session. */
export class HttpUpstream implements Upstream {
  onclose: Upstream['onclose'];
  onerror: Upstream['onerror'];
  onmessage: Upstream['onmessage'];
  ending: Upstream['ending'];

  readonly #http: StreamableHTTPClientTransport;
  readonly #probeId = `defender-${randomUUID()}`;
  #probes = 0;
  #initializeId: unknown;
  #closing: Promise<void> | undefined;

  constructor(url: URL, headers: Readonly<Record<string, string>>) {
    this.#http = new StreamableHTTPClientTransport(url, {
      requestInit: { headers: checkedHeaders(headers) },
      fetch: (address, init) => this.#fetch(address, init),
    });
  }

  start(): Promise<void> {
    this.#http.onmessage = (message) => {
      const version = member(member(message, 'result'), 'protocolVersion');
      if (member(message, 'id') === this.#initializeId && typeof version === 'string') {
        this.#http.setProtocolVersion(version);
      }
      this.onmessage?.(message);
    };
    this.#http.onerror = (error) => {
      if (this.#closing) return;
      // Its message quotes the response unscanned, and some clients show a server's stderr to the model.
      const isRefusal = error instanceof StreamableHTTPError && (error.code ?? 0) > 0;
      this.onerror?.(isRefusal ? new Error(`The server answered with HTTP status ${error.code}`) : error);
      if (error.message.startsWith('SSE stream disconnected')) this.#probe();
    };
    return this.#http.start();
  }

  send(message: JSONRPCMessage): Promise<void> {
    if (member(message, 'method') === 'initialize') this.#initializeId = member(message, 'id');
    return this.#http.send(message);
  }

  hurry(): void {
    void this.close();
  }

  close(): Promise<void> {
    this.#closing ??= this.#stop();
    return this.#closing;
  }

  async #stop(): Promise<void> {
    if (!this.ending) await within(GOODBYE_MS, Promise.allSettled([this.#http.terminateSession()]));
    await this.#http.close();
    this.onclose?.();
  }

  /** A broken stream may mean a dead server. `#fetch` finds out, and the answer is dropped as unasked for. */
  #probe(): void {
    const id = `${this.#probeId}-${this.#probes++}`;
    void Promise.allSettled([this.#http.send({ jsonrpc: '2.0', id, method: 'ping' })]);
  }

  async #fetch(address: string | URL, init: RequestInit | undefined): Promise<Response> {
    const { sessionId } = this.#http;
    try {
      const response = await fetch(address, init);
      if (response.status === 404 && sessionId && init?.method === 'POST') this.#end('The server ended the session');
      return response;
    } catch (error) {
      const cause = member(error, 'cause') ?? error;
      const reason = `Could not reach the server: ${messageOf(cause) || member(cause, 'code')}`;
      if (member(cause, 'code') === 'ECONNREFUSED') this.#end(reason);
      throw new Error(reason, { cause: error });
    }
  }

  #end(reason: string): void {
    if (this.#closing) return;
    this.ending = { code: 1, reason };
    void this.close();
  }
}

/** The platform's own error would print the value, which is often a secret. */
function checkedHeaders(headers: Readonly<Record<string, string>>): Headers {
  const checked = new Headers();
  for (const [name, value] of Object.entries(headers)) {
    try {
      checked.set(name, value);
    } catch {
      throw new TypeError(`The header ${JSON.stringify(name)} has a character that HTTP does not allow`);
    }
  }
  return checked;
}
