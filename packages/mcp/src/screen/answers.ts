import { ErrorCode } from '@modelcontextprotocol/sdk/types.js';
import { LRUCache } from 'lru-cache';
import { isObject, type JsonObject, member, omit, pick } from '../protocol/json';
import { type Answer, failure, type Request, statelessMeta } from '../protocol/messages';
import type { ToolCatalogue } from './catalogue';
import { screenCompletion, screenGreeting, screenPrompt, screenResource } from './documents';
import { screenList } from './lists';
import { NOTICES } from './notices';
import type { Screener } from './screener';
import { screenTask } from './tasks';
import { screenToolResult, toolError } from './tool-result';
import type { Source } from './verdict';

/** A request that awaits its answer. */
export interface Exchange extends Request {
  /** The catalogue's edition when it was sent. */
  edition: number;
}

/** Gives the result to pass on, or a notice if there can be none. */
type Handler = (result: JsonObject, exchange: Exchange) => Promise<JsonObject | string>;

/** In revision 2026-07-28, these carry sampling and elicitation, which pass unchanged. */
const ROUND_TRIP_KEYS = ['inputRequests', 'requestState'];

/** Decides, by the request's method, how its answer is scanned. */
export class AnswerScreen {
  readonly #toolOfTask = new LRUCache<string, string>({ max: 10_000 });
  readonly #handlers: ReadonlyMap<string, Handler>;

  constructor(
    private readonly screener: Screener,
    private readonly catalogue: ToolCatalogue,
  ) {
    const list =
      (key: string, addressKey: string): Handler =>
      (page, { method }) =>
        screenList(screener, method, page, key, addressKey);
    const task: Handler = (state, exchange) => screenTask(screener, state, this.sourceOf(exchange));
    this.#handlers = new Map<string, Handler>([
      ['initialize', (result, exchange) => screenGreeting(screener, result, exchange)],
      ['server/discover', (result, exchange) => screenGreeting(screener, result, exchange)],
      ['tools/list', (page, { params, edition }) => catalogue.screenPage(page, member(params, 'cursor'), edition)],
      ['tools/call', (result, exchange) => this.#screenCall(result, exchange)],
      ['tasks/result', (result, exchange) => this.#screenToolResult(result, exchange)],
      ['tasks/get', task],
      ['tasks/cancel', task],
      ['tasks/list', list('tasks', 'taskId')],
      ['resources/read', (result, exchange) => screenResource(screener, result, exchange)],
      ['resources/list', list('resources', 'uri')],
      ['resources/templates/list', list('resourceTemplates', 'uriTemplate')],
      ['prompts/list', list('prompts', 'name')],
      ['prompts/get', (result, exchange) => screenPrompt(screener, result, exchange)],
      ['completion/complete', (result, exchange) => screenCompletion(screener, result, exchange)],
    ]);
  }

  /** Gives the very same answer if nothing changed. */
  async screen(answer: Answer, exchange: Exchange): Promise<Answer> {
    if (!('result' in answer)) return this.screenError(answer, exchange);
    const handler = this.#handlers.get(exchange.method);
    if (!handler) return answer;
    const { result } = answer;
    if (!isObject(result)) return failure(ErrorCode.InternalError, "The server's result is not an object");

    const isStateless = statelessMeta(exchange) !== undefined;
    const readable = isStateless ? omit(result, ROUND_TRIP_KEYS) : result;
    const screened = await handler(readable, exchange);
    if (screened === readable) return answer;
    if (typeof screened === 'string') return refusal(exchange, screened);
    return {
      result: isStateless ? { resultType: 'complete', ...screened, ...pick(result, ROUND_TRIP_KEYS) } : screened,
    };
  }

  async screenError(answer: { error: unknown }, request: Request): Promise<Answer> {
    const outcome = await this.screener.scan(answer.error, this.sourceOf(request));
    if (!outcome.withheld) return outcome.isCut ? { error: outcome.value } : answer;
    const code = member(answer.error, 'code');
    return refusal(request, outcome.notice, typeof code === 'number' ? code : undefined);
  }

  sourceOf({ method, params }: Pick<Request, 'method' | 'params'>): Source {
    const tool =
      method === 'tools/call' ? member(params, 'name') : this.#toolOfTask.get(String(member(params, 'taskId')));
    return { method, tool: typeof tool === 'string' && tool !== '' ? tool : method };
  }

  async #screenCall(result: JsonObject, exchange: Exchange): Promise<JsonObject | string> {
    const source = this.sourceOf(exchange);
    const taskId = member(result.task, 'taskId') ?? result.taskId;
    if (typeof taskId === 'string') this.#toolOfTask.set(taskId, source.tool);
    const isTask = isObject(result.task) && member(exchange.params, 'task') !== undefined;
    return isTask ? screenTask(this.screener, result, source) : this.#screenToolResult(result, exchange);
  }

  #screenToolResult(result: JsonObject, exchange: Exchange): Promise<JsonObject> {
    const source = this.sourceOf(exchange);
    return screenToolResult(this.screener, result, source, this.catalogue.outputSchemaOf(source.tool));
  }
}

/** An `isError` result wherever the client expects a tool's result, and a protocol error elsewhere. */
export function refusal(
  request: Request,
  notice: string = NOTICES.failed,
  code: number = ErrorCode.InternalError,
): Answer {
  const { method, params } = request;
  const expectsToolResult =
    method === 'tasks/result' || (method === 'tools/call' && member(params, 'task') === undefined);
  if (!expectsToolResult) return failure(code, notice);
  return { result: { ...(statelessMeta(request) && { resultType: 'complete' }), ...toolError(notice) } };
}
