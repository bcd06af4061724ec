const BOUNDARY = /\bboundary\s*=\s*(?:"([^"]+)"|([^\s;]+))/i;
const MULTIPART = /^content-type:\s*multipart\//im;
const STRUCTURAL_HEADER = /^(?:content-(?:type|transfer-encoding|disposition|id)|mime-version):/i;

/**
 * The text of a multipart message that belongs to no part: preambles, epilogues and the parts' own extra headers.
 * Mail programs and parsers drop it, but an agent that reads the file sees it.
 */
export function marginsOf(message: string): string | undefined {
  const boundaries = new Set<string>();
  const margins: string[] = [];
  let state: 'headers' | 'body' | 'margin' = 'headers';
  let headers: string[] = [];

  function endHeaders(): 'body' | 'margin' {
    const unfolded = headers.join('\n').replace(/\n[ \t]+/g, ' ');
    headers = [];
    if (boundaries.size > 0) margins.push(unfolded.split('\n').filter(isExtra).join('\n'));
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

const isExtra = (header: string): boolean => !STRUCTURAL_HEADER.test(header);
