import { randomUUID } from 'node:crypto';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { ErrorCode } from '@modelcontextprotocol/sdk/types.js';
import { isObject, type JsonObject, member } from '../protocol/json';
import { type Answer, failure, type Request, statelessMeta } from '../protocol/messages';
import type { ToolCatalogue } from '../screen/catalogue';
import { NOTICES } from '../screen/notices';

const LIST_TIMEOUT_MS = 30_000;
const MAX_PAGES = 1000;
/** A server may announce changes without end. */
const MAX_LISTINGS = 3;

/** Decides whether a tool may be called, and lists the tools itself if the client has not done so since a change. */
export class ToolGate {
  readonly #waiting = new Map<unknown, (answer: Answer) => void>();

  constructor(
    private readonly server: Transport,
    private readonly catalogue: ToolCatalogue,
  ) {}

  /** The notice to refuse the call with, if any. Rejects if the server cannot be reached. */
  async objectionTo(call: Request): Promise<string | undefined> {
    const name = member(call.params, 'name');
    if (typeof name !== 'string') return undefined;
    for (let listings = 0; listings < MAX_LISTINGS && !this.catalogue.isCurrent(name); listings++) {
      if (!(await this.#list(statelessMeta(call)))) return NOTICES.uncheckedTool;
    }
    return this.catalogue.isHidden(name) ? NOTICES.hiddenTool : undefined;
  }

  /** Takes the answer if it is to one of the gate's own requests. */
  take(id: unknown, answer: Answer): boolean {
    const settle = this.#waiting.get(id);
    settle?.(answer);
    return settle !== undefined;
  }

  close(): void {
    for (const settle of this.#waiting.values()) settle(failure(ErrorCode.ConnectionClosed, 'Connection closed'));
  }

  async #list(meta: JsonObject | undefined): Promise<boolean> {
    const { edition } = this.catalogue;
    let cursor: unknown;
    for (let pages = 0; pages < MAX_PAGES; pages++) {
      const answer = await this.#ask({ ...(meta && { _meta: meta }), ...(cursor !== undefined && { cursor }) });
      if ('result' in answer && isObject(answer.result)) {
        await this.catalogue.screenPage(answer.result, cursor, edition);
        cursor = answer.result.nextCursor;
        if (typeof cursor === 'string' && cursor !== '') continue;
      } else if (member(member(answer, 'error'), 'code') !== ErrorCode.MethodNotFound) return false;
      this.catalogue.markComplete(edition);
      return true;
    }
    return false;
  }

  async #ask(params: JsonObject): Promise<Answer> {
    const id = `defender-${randomUUID()}`;
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Answer>((resolve, reject) => {
        this.#waiting.set(id, resolve);
        timer = setTimeout(resolve, LIST_TIMEOUT_MS, failure(ErrorCode.RequestTimeout, 'Request timed out'));
        this.server.send({ jsonrpc: '2.0', id, method: 'tools/list', params }).catch(reject);
      });
    } finally {
      clearTimeout(timer);
      this.#waiting.delete(id);
    }
  }
}
