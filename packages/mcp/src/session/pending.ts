import type { RequestId } from '@modelcontextprotocol/sdk/types.js';
import { isRequestId } from '../protocol/messages';
import type { Exchange } from '../screen/answers';

/** The client's requests that the server has yet to answer. */
export class PendingRequests {
  readonly #exchanges = new Map<RequestId, Exchange>();

  has(id: RequestId): boolean {
    return this.#exchanges.has(id);
  }

  add(exchange: Exchange): void {
    this.#exchanges.set(exchange.id, exchange);
  }

  /** Each is given once. Clients take `"1"` as the answer to `1`, so that must be scanned as its answer too. */
  take(id: unknown): Exchange | undefined {
    if (!isRequestId(id)) return undefined;
    const exchange = this.#exchanges.get(id) ?? (typeof id === 'string' ? this.#byNumber(id) : undefined);
    if (exchange) this.#exchanges.delete(exchange.id);
    return exchange;
  }

  #byNumber(id: string): Exchange | undefined {
    return String(Number(id)) === id ? this.#exchanges.get(Number(id)) : undefined;
  }
}
