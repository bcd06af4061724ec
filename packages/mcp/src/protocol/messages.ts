import type { JSONRPCMessage, RequestId } from '@modelcontextprotocol/sdk/types.js';
import { isObject, type JsonObject, member, pick } from './json';

export interface Request {
  id: RequestId;
  method: string;
  params?: unknown;
}

/** The body of a response. What a server sends is not trusted to have the declared shape. */
export type Answer = { result: unknown } | { error: unknown };

const VERSION_KEY = 'io.modelcontextprotocol/protocolVersion';
const CLIENT_KEYS = [VERSION_KEY, 'io.modelcontextprotocol/clientCapabilities', 'io.modelcontextprotocol/clientInfo'];

/**
 * Looser than the SDK's schema, which would refuse later revisions, but a message must be of one kind only:
 * a "notification" that also has a result would reach a lenient client as an unscanned response.
 */
export function toMessage(value: unknown): JSONRPCMessage | undefined {
  if (!isObject(value)) return undefined;
  const kinds = ['method', 'result', 'error'].filter((key) => value[key] !== undefined && value[key] !== null);
  const kind = kinds[0] ?? (value.result === null ? 'result' : undefined);
  if (!kind || kinds.length > 1 || (kind === 'method' && typeof value.method !== 'string')) return undefined;
  const keys = ['jsonrpc', 'id', kind, ...(kind === 'method' ? ['params'] : [])];
  const isExact = Object.keys(value).every((key) => keys.includes(key));
  return (isExact ? value : pick(value, keys)) as JSONRPCMessage;
}

export function isRequestId(value: unknown): value is RequestId {
  return typeof value === 'string' || typeof value === 'number';
}

export function isRequest(message: JSONRPCMessage): message is JSONRPCMessage & Request {
  return 'method' in message && 'id' in message;
}

export function response(id: RequestId | null | undefined, answer: Answer): JSONRPCMessage {
  const body = 'result' in answer ? { result: answer.result } : { error: answer.error };
  return { jsonrpc: '2.0', ...(id !== undefined && { id }), ...body } as JSONRPCMessage;
}

export function failure(code: number, message: string): Answer {
  return { error: { code, message } };
}

/** From revision 2026-07-28 there is no handshake, and each request describes the client. */
export function statelessMeta({ params }: Request): JsonObject | undefined {
  const meta = member(params, '_meta');
  return isObject(meta) && VERSION_KEY in meta ? pick(meta, CLIENT_KEYS) : undefined;
}
