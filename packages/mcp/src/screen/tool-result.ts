import { CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { isObject, type JsonObject } from '../protocol/json';
import { restoreMedia, withoutMedia } from './media';
import { NOTICES, textBlock } from './notices';
import { type Screener, stillFits } from './screener';
import { createVerdict, type Source } from './verdict';

export function toolError(notice: string): JsonObject {
  return { content: [textBlock(notice)], isError: true };
}

export async function screenToolResult(
  screener: Screener,
  result: JsonObject,
  source: Source,
  outputSchema: unknown,
): Promise<JsonObject> {
  const { content } = result;
  const readable = Array.isArray(content) ? { ...result, content: content.map(withoutMedia) } : result;
  const isUsable = stillFits(CallToolResultSchema, readable);
  const outcome = await screener.scan(readable, source, { isData: true, isUsable });
  if (outcome.withheld) return toolError(outcome.notice);
  if (outcome.value === readable) return result;

  const edited = { ...outcome.value };
  if (Array.isArray(content) && Array.isArray(edited.content)) {
    edited.content = edited.content.map((block, index) => restoreMedia(block, content[index]));
  }
  const { structuredContent, ...unstructured } = edited;
  if (structuredContent === result.structuredContent || fits(structuredContent, outputSchema)) return edited;
  // Only boundary tags broke it.
  if (!outcome.isCut) return { ...edited, structuredContent: result.structuredContent };

  // Clients throw on output that breaks the schema, and accept its absence only in an error.
  screener.report(createVerdict(source, 'blocked'));
  const blocks = Array.isArray(edited.content) ? edited.content : [];
  return { ...unstructured, content: [textBlock(NOTICES.misfit), ...blocks], isError: true };
}

function fits(value: unknown, schema: unknown): boolean {
  if (!isObject(schema)) return true;
  try {
    // A shared validator would confuse two schemas that have the same `$id`.
    return new AjvJsonSchemaValidator().getValidator(schema)(value).valid;
  } catch {
    return false;
  }
}
