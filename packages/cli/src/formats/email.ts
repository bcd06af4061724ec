import PostalMime, { type Attachment, decodeWords, type Email } from 'postal-mime';
import { InputError, messageOf, type Notice } from '../errors';
import { decode, refuseBinary, sniffEncoding } from '../input/encoding';
import type { Locate } from '../scan/findings';
import { BLOCKED, type Piece } from './document';
import { marginsOf } from './email-margins';
import { type Mail, writeMail } from './email-writer';
import { positionsIn } from './positions';
import { textPiece } from './text';

const HEADER_LINE = /^(?:[!-9;-~]+[ \t]*:|[ \t]|From )/;
const MEDIA = /^(image|audio|video)\/|pkcs7-signature/;

export function looksLikeMail(text: string): boolean {
  const lines = headerLines(text);
  return (
    lines.every((line) => HEADER_LINE.test(line)) && lines.some((line) => /^mime-version:|^content-type:/i.test(line))
  );
}

function headerLines(text: string): string[] {
  return (text.trimStart().split(/\r?\n\r?\n|\r\r/, 1)[0] ?? '').trimEnd().split(/\r\n?|\n/);
}

/** `bytes` is the message as sent, since each of its parts may declare a charset of its own. */
export async function emailPiece(text: string, bytes: Buffer): Promise<Piece> {
  const asText = (reason: string): Piece => ({
    ...textPiece(text),
    warnings: [{ message: `not a well-formed email (${reason}); scanned as text` }],
  });
  if (text.trim() === '') return { text };
  if (!headerLines(text).every((line) => HEADER_LINE.test(line))) return asText('a header line has no name');
  let email: Email;
  try {
    const tidy = bytes
      .toString('latin1')
      .replace(/^[\r\n]+/, '')
      .replace(/\r(?!\n)/g, '\n');
    email = await PostalMime.parse(Buffer.from(tidy, 'latin1'));
  } catch (error) {
    // Its parts may be base64, so reading it as text would pass them unread.
    throw new InputError(`cannot parse the email: ${messageOf(error)}`);
  }

  const warnings: Notice[] = [];
  const errors: Notice[] = [];
  const mail: Mail = {
    headers: email.headers.flatMap(({ key, originalKey, value }) =>
      key === 'subject' && decodeWords(value) === email.subject ? [] : { name: originalKey, value: decodeWords(value) },
    ),
    subject: email.subject,
    body: email.text,
    html: email.html,
    margins: marginsOf(text, new Set(email.attachments.map(({ filename }) => filename))),
    attachments: email.attachments.map((attachment) => {
      const { filename, mimeType } = attachment;
      const content = textOf(attachment);
      if (content === undefined) {
        const message = `binary attachment ${filename ?? 'with no name'} (${mimeType}) was not scanned`;
        (MEDIA.test(mimeType) ? warnings : errors).push({ message });
      }
      return { filename: filename ?? undefined, type: mimeType, content };
    }),
  };

  const positionOf = positionsIn(text);
  const locate: Locate = ({ path, text: fieldText }, offset) => {
    // An encoded part has no line of its own, so a place is given only where the passage is plainly there, once.
    const opening = fieldText.slice(offset, offset + 40).split(/[\r\n]/, 1)[0] ?? '';
    const at = text.indexOf(opening);
    return { path, ...(at >= 0 && at === text.lastIndexOf(opening) && positionOf(at)) };
  };
  return {
    text,
    warnings,
    errors,
    document: {
      value: mail,
      locate,
      // The library keeps the shape of a value unless it withholds the whole of it.
      rewrite: ({ allowed, sanitized }) =>
        allowed && typeof sanitized === 'object' ? writeMail(sanitized as Mail, email.attachments) : `${BLOCKED}\n`,
    },
  };
}

function textOf({ content }: Attachment): string | undefined {
  if (typeof content === 'string') return content;
  const bytes = Buffer.from(new Uint8Array(content));
  const sniffed = sniffEncoding(bytes);
  try {
    refuseBinary(bytes, sniffed);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return decode(bytes.subarray(sniffed.bom.length), sniffed.encoding).text;
}
