import type { Transport, TransportSendOptions } from '@modelcontextprotocol/sdk/shared/transport.js';
import { ErrorCode, type JSONRPCMessage, type MessageExtraInfo } from '@modelcontextprotocol/sdk/types.js';
import type { PromptDefense } from '@scope/defender';
import { isObject, member, messageOf } from '../protocol/json';
import { type Answer, isRequest, type Request, response, toMessage } from '../protocol/messages';
import { AnswerScreen, type Exchange, refusal } from '../screen/answers';
import { ToolCatalogue } from '../screen/catalogue';
import { Screener } from '../screen/screener';
import { screenTask } from '../screen/tasks';
import { createVerdict, type Verdict } from '../screen/verdict';
import { PendingRequests } from './pending';
import { ToolGate } from './tool-gate';

/** Stands between a client and its transport to a server. The proxy and the client wrapper are both this. */
export class DefendedTransport implements Transport {
  onclose: Transport['onclose'];
  onerror: Transport['onerror'];
  onmessage: Transport['onmessage'];

  readonly #server: Transport;
  readonly #screener: Screener;
  readonly #catalogue: ToolCatalogue;
  readonly #answers: AnswerScreen;
  readonly #gate: ToolGate;
  readonly #pending = new PendingRequests();
  /** The tails of the two queues that keep messages in order. */
  #inbound: Promise<unknown> = Promise.resolve();
  #outbound: Promise<unknown> = Promise.resolve();

  constructor(server: Transport, defense: PromptDefense, onVerdict?: (verdict: Verdict) => unknown) {
    this.#server = server;
    this.#screener = new Screener(defense, onVerdict, (error) => this.onerror?.(error));
    this.#catalogue = new ToolCatalogue(this.#screener);
    this.#answers = new AnswerScreen(this.#screener, this.#catalogue);
    this.#gate = new ToolGate(server, this.#catalogue);
    // The SDK keeps handlers that were set before connecting.
    this.onclose = server.onclose;
    this.onerror = server.onerror;
    this.onmessage = server.onmessage;
  }

  get sessionId(): string | undefined {
    return this.#server.sessionId;
  }

  setProtocolVersion(version: string): void {
    this.#server.setProtocolVersion?.(version);
  }

  start(): Promise<void> {
    this.#server.onmessage = (message, extra) => this.#deliver(this.#receive(message), extra);
    this.#server.onerror = (error) => this.onerror?.(error);
    this.#server.onclose = () => {
      this.#gate.close();
      this.#enqueue(() => this.onclose?.());
    };
    return this.#server.start();
  }

  /** Resolves once all that the server had sent is delivered. */
  async close(): Promise<void> {
    await this.#server.close();
    await this.#inbound;
  }

  async send(message: JSONRPCMessage, options?: TransportSendOptions): Promise<void> {
    try {
      // A response skips the queue: the server may want it before it answers the listing that the queue waits for.
      await ('method' in message ? this.#sendInTurn(message, options) : this.#server.send(message, options));
    } catch (error) {
      // The error of an HTTP transport quotes the server's response.
      const source = this.#answers.sourceOf('method' in message ? message : { method: 'response' });
      const outcome = await this.#screener.scan(messageOf(error), source);
      if (outcome.withheld) throw new Error(outcome.notice);
      throw outcome.isCut ? Object.assign(new Error(outcome.value), { code: member(error, 'code') }) : error;
    }
  }

  #sendInTurn(message: JSONRPCMessage & { method: string }, options?: TransportSendOptions): Promise<void> {
    const turn = this.#outbound.then(async () => {
      if (isRequest(message) && !(await this.#admit(message))) return { sent: undefined };
      if (message.method === 'notifications/cancelled')
        this.#pending.take(member(member(message, 'params'), 'requestId'));
      const sent = this.#server.send(message, options).catch((error: unknown) => {
        if (isRequest(message)) this.#pending.take(message.id);
        throw error;
      });
      // Over HTTP a send may last until the answer, so only the handshake holds up what follows.
      if (message.method === 'initialize' || message.method === 'notifications/initialized') await sent;
      return { sent };
    });
    this.#outbound = Promise.allSettled([turn]).then(() => undefined);
    return turn.then(({ sent }) => sent);
  }

  async #admit(request: Request): Promise<boolean> {
    const { id, method, params } = request;
    if (this.#pending.has(id)) throw new Error(`The request id ${JSON.stringify(id)} is already in use`);
    const isGated = method === 'tools/call' && !this.#screener.isMonitoring;
    const objection = isGated ? await this.#gate.objectionTo(request) : undefined;
    if (objection) {
      this.#screener.report(createVerdict(this.#answers.sourceOf(request), 'refused'));
      this.#deliver(Promise.resolve(response(id, refusal(request, objection, ErrorCode.InvalidParams))));
    } else this.#pending.add({ id, method, params, edition: this.#catalogue.edition });
    return !objection;
  }

  /** Gives what the client is to see of a message, if anything. */
  async #receive(received: JSONRPCMessage): Promise<JSONRPCMessage | undefined> {
    const message = toMessage(received);
    if (!message) throw new Error('Dropped a malformed message from the server');
    if ('method' in message) {
      const { method, params } = message;
      if (method === 'notifications/tools/list_changed') this.#catalogue.markChanged();
      if (method !== 'notifications/tasks/status' || !isObject(params)) return message;
      const state = await screenTask(this.#screener, params, this.#answers.sourceOf(message));
      if (typeof state === 'string') return undefined;
      return state === params ? message : { ...message, params: state };
    }
    if (this.#gate.take(message.id, message)) return undefined;
    const exchange = this.#pending.take(message.id);
    if (exchange) return this.#answer(message, exchange);
    // Late, repeated or forged: there is no request to say how it would be read.
    if ('result' in message || (message.id ?? null) !== null) return undefined;
    return response(message.id, await this.#answers.screenError(message, { id: '', method: 'error' }));
  }

  async #answer(message: JSONRPCMessage & Answer, exchange: Exchange): Promise<JSONRPCMessage> {
    const answer = await this.#answers.screen(message, exchange).catch((error: unknown) => {
      this.onerror?.(new Error(`Could not check the answer to ${exchange.method}`, { cause: error }));
      return refusal(exchange);
    });
    return answer === message && member(message, 'id') === exchange.id ? message : response(exchange.id, answer);
  }

  /** Scans overlap, but messages are delivered in the order they came. */
  #deliver(screening: Promise<JSONRPCMessage | undefined>, extra?: MessageExtraInfo): void {
    const settled = Promise.allSettled([screening]);
    this.#enqueue(async () => {
      const [outcome] = await settled;
      if (outcome.status === 'rejected') throw outcome.reason;
      if (outcome.value) this.onmessage?.(outcome.value, extra);
    });
  }

  #enqueue(step: () => unknown): void {
    this.#inbound = this.#inbound
      .then(step)
      .catch((error: unknown) => this.onerror?.(new Error(messageOf(error), { cause: error })));
  }
}
