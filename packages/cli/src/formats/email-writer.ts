import { randomUUID } from 'node:crypto';
import type { Attachment } from 'postal-mime';

/** An email as it is scanned. These names are the paths that rules and findings use. */
export interface Mail {
  headers: { name: string; value: string }[];
  subject: string | undefined;
  body: string | undefined;
  html: string | undefined;
  margins: string | undefined;
  attachments: { filename: string | undefined; type: string; content: string | undefined }[];
}

const REPLACED_HEADER = /^(content-(type|transfer-encoding|length)|mime-version)$/i;
const oneLine = (text: string): string => text.replace(/[\r\n]+/g, ' ');

/** Writes a message again after a cut, in UTF-8, with its text parts readable. */
export function writeMail(
  { headers, subject, body, html, attachments }: Mail,
  originals: readonly Attachment[],
): string {
  const lines = headers
    .filter(({ name }) => /^[!-9;-~]+$/.test(name) && !REPLACED_HEADER.test(name))
    .map(({ name, value }) => `${name}: ${oneLine(value)}`);
  if (subject !== undefined) lines.push(`Subject: ${oneLine(subject)}`);

  const texts = [
    ...(body === undefined ? [] : [textPart('text/plain', body)]),
    ...(html === undefined ? [] : [textPart('text/html', html)]),
  ];
  const files = attachments.map(({ filename, type, content }, index) => {
    const name = filename === undefined ? '' : `; filename="${oneLine(filename).replace(/["\\]/g, '\\$&')}"`;
    const id = originals[index]?.contentId;
    const heading = `Content-Disposition: attachment${name}\n${/^<[!-~]+>$/.test(id ?? '') ? `Content-ID: ${id}\n` : ''}`;
    return heading + (content === undefined ? binaryPart(type, originals[index]) : textPart(type, content));
  });
  const message = multipart('mixed', [multipart('alternative', texts), ...files]);
  return [...lines, 'MIME-Version: 1.0', message].join('\n').replace(/\r?\n/g, '\r\n');
}

function textPart(type: string, text: string): string {
  return `Content-Type: ${oneLine(type)}; charset=utf-8\nContent-Transfer-Encoding: 8bit\n\n${text}`;
}

function binaryPart(type: string, original: Attachment | undefined): string {
  const content = original?.content ?? '';
  const base64 = (typeof content === 'string' ? Buffer.from(content) : Buffer.from(new Uint8Array(content))).toString(
    'base64',
  );
  return `Content-Type: ${oneLine(type)}\nContent-Transfer-Encoding: base64\n\n${base64.replace(/.{76}/g, '$&\n')}`;
}

function multipart(subtype: string, parts: readonly string[]): string {
  if (parts.length <= 1) return parts[0] ?? textPart('text/plain', '');
  const boundary = randomUUID();
  const body = parts.map((part) => `--${boundary}\n${part}\n`).join('');
  return `Content-Type: multipart/${subtype}; boundary="${boundary}"\n\n${body}--${boundary}--\n`;
}
