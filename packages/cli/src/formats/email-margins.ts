import { decodeWords } from 'postal-mime';

const BOUNDARY = /\bboundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i;
const MULTIPART = /^content-type:\s*multipart\//im;
const MESSAGE = /^content-type:\s*message\/(?:rfc822|global)/im;
const ATTACHED_OR_ENCODED = /^content-(?:disposition:\s*attachment|transfer-encoding:\s*base64)/im;
const STRUCTURAL_HEADER = /^(?:content-(?:type|transfer-encoding|disposition|id)|mime-version):(.*)/is;
/** What those headers usually hold: a media type, a keyword, a charset, a boundary or an id, with no words in it. */
const STRUCTURE = /^(?:[a-z]+\/[\w.+-]+|[\w.-]{1,16}|<[^\s<>]+>|(?:charset|boundary|format|delsp|size)=\S+|)$/i;
const FILE_NAME = /^(?:file)?name="?([^"]*)"?$/i;

/**
 * The text of a multipart message that belongs to no part: preambles, epilogues and the parts' own headers, and the
 * headers of a message inside it. `fileNames` are scanned elsewhere.
 * Mail programs and parsers drop it, but an agent that reads the file sees it.
 */
export function marginsOf(message: string, fileNames: ReadonlySet<string | null>): string | undefined {
  const boundaries = new Set<string>();
  const margins: string[] = [];
  let state: 'headers' | 'body' | 'margin' = 'headers';
  let headers: string[] = [];
  let isOutermost = true;

  function extraOf(header: string): string[] {
    const value = STRUCTURAL_HEADER.exec(header)?.[1];
    if (value === undefined) return [header];
    const isKnown = (item: string): boolean => STRUCTURE.test(item) || fileNames.has(FILE_NAME.exec(item)?.[1] ?? '');
    return value.split(';').every((item) => isKnown(item.trim())) ? [] : [header];
  }

  function endHeaders(): 'headers' | 'body' | 'margin' {
    const unfolded = headers.join('\n').replace(/\n[ \t]+/g, ' ');
    headers = [];
    if (!isOutermost) margins.push(decodeWords(unfolded.split('\n').flatMap(extraOf).join('\n')));
    isOutermost = false;
    // An attached message is scanned whole, but of an inline one the parser keeps only a few headers.
    if (MESSAGE.test(unfolded) && !ATTACHED_OR_ENCODED.test(unfolded)) return 'headers';
    if (!MULTIPART.test(unfolded)) return 'body';
    const [, quoted, bare] = BOUNDARY.exec(unfolded) ?? [];
    boundaries.add(`--${quoted ?? bare}`);
    return 'margin';
  }

  for (const line of message.trimStart().split(/\r\n?|\n/)) {
    const marker = line.trimEnd();
    const isClose = marker.endsWith('--') && boundaries.has(marker.slice(0, -2));
    if (boundaries.has(marker) || isClose) {
      if (state === 'headers') endHeaders();
      state = isClose ? 'margin' : 'headers';
    } else if (state === 'margin') margins.push(line);
    else if (state === 'headers' && line !== '') headers.push(line);
    else if (state === 'headers') state = endHeaders();
  }
  if (state === 'headers') endHeaders();
  return margins.join('\n').trim() || undefined;
}
