import { isObject, type JsonObject } from '../protocol/json';

const NOT_BASE64 = /[^A-Za-z0-9+/=]/;
/** SVG is text, and a client may show it to the model as such. */
const PIXELS_OR_SOUND = /^(?:image\/(?!svg)|audio\/)/i;

function isMedia(block: unknown): block is JsonObject {
  if (!isObject(block) || (block.type !== 'image' && block.type !== 'audio')) return false;
  const { data, mimeType } = block;
  return typeof data === 'string' && PIXELS_OR_SOUND.test(String(mimeType)) && !NOT_BASE64.test(data);
}

/** The bytes of an image or a sound are not scanned: a cut could only corrupt them. */
export function withoutMedia(block: unknown): unknown {
  return isMedia(block) ? { ...block, data: '' } : block;
}

export function restoreMedia(scanned: unknown, original: unknown): unknown {
  return isMedia(original) && isObject(scanned) ? { ...scanned, data: original.data } : scanned;
}
