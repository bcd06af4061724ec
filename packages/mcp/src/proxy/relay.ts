import type { Readable, Writable } from 'node:stream';
import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { ErrorCode, type JSONRPCMessage, type RequestId } from '@modelcontextprotocol/sdk/types.js';
import { member, messageOf } from '../protocol/json';
import { readMessages, writeMessage } from '../protocol/lines';
import { failure, isRequest, isRequestId, response } from '../protocol/messages';

/** Carries messages between the client's streams and the server, and sees that each request gets an answer. */
export class Relay {
  readonly #unanswered = new Set<RequestId>();
  #lastSend: Promise<unknown> = Promise.resolve();
  #lastWrite: Promise<unknown> = Promise.resolve();
  #onIdle: (() => void) | undefined;

  constructor(
    private readonly server: Transport,
    private readonly output: Writable,
    private readonly warn: (message: string) => void,
  ) {
    server.onmessage = (message) => this.#toClient(message);
  }

  listen(input: Readable): void {
    readMessages(input, {
      onMessage: (message) => this.#toServer(message),
      onInvalid: (problem) => {
        const code = problem === 'not JSON' ? ErrorCode.ParseError : ErrorCode.InvalidRequest;
        this.#toClient(response(null, failure(code, `The line is ${problem}`)));
      },
    });
  }

  /** Resolves when all that the client sent is passed on and answered. */
  async idle(): Promise<void> {
    await this.#lastSend;
    if (this.#unanswered.size === 0) return;
    await new Promise<void>((resolve) => {
      this.#onIdle = resolve;
    });
  }

  /** Fails the requests that are still open, and resolves when the output is written. */
  async finish(reason: string): Promise<void> {
    for (const id of this.#unanswered) this.#toClient(response(id, failure(ErrorCode.ConnectionClosed, reason)));
    await this.#lastWrite;
  }

  #toServer(message: JSONRPCMessage): void {
    if (isRequest(message)) {
      if (!isRequestId(message.id) || this.#unanswered.has(message.id)) {
        // Under its own id, this error would be taken for the answer to the earlier request.
        const text = `The request id ${JSON.stringify(message.id)} is invalid or already in use`;
        this.#toClient(response(null, failure(ErrorCode.InvalidRequest, text)));
        return;
      }
      this.#unanswered.add(message.id);
    } else if (member(message, 'method') === 'notifications/cancelled') {
      this.#settle(member(member(message, 'params'), 'requestId'));
    }
    this.#lastSend = this.server.send(message).catch((error: unknown) => {
      if (!isRequest(message)) this.warn(messageOf(error));
      else if (this.#unanswered.has(message.id)) {
        this.#toClient(response(message.id, failure(ErrorCode.InternalError, messageOf(error))));
      }
    });
  }

  #toClient(message: JSONRPCMessage): void {
    this.#lastWrite = writeMessage(this.output, message).catch((error: unknown) => {
      if (this.output.writable) this.warn(`Could not write to the client: ${messageOf(error)}`);
    });
    if (!('method' in message)) this.#settle(message.id);
  }

  #settle(id: unknown): void {
    if (isRequestId(id)) this.#unanswered.delete(id);
    if (this.#unanswered.size === 0) this.#onIdle?.();
  }
}
