import { isObject, type JsonObject, member, pick } from '../protocol/json';
import type { Screener } from './screener';
import type { Source } from './verdict';

const STATE_KEYS = ['taskId', 'status', 'ttl', 'createdAt', 'lastUpdatedAt', 'pollInterval'];

/**
 * Scans a task's state, given bare or as `{ task }`. A blocked state loses its text, so the client can still follow
 * the task. Gives a notice if nothing of it can be kept.
 */
export async function screenTask(screener: Screener, value: JsonObject, source: Source): Promise<JsonObject | string> {
  const outcome = await screener.scan(value, source);
  if (!outcome.withheld) return outcome.value;
  const isWrapped = isObject(value.task);
  const state = isWrapped ? member(outcome.remains, 'task') : outcome.remains;
  if (!isObject(state)) return outcome.notice;
  const task = { ...pick(state, STATE_KEYS), statusMessage: outcome.notice };
  return isWrapped ? { task } : task;
}
