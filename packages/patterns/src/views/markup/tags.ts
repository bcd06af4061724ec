import type { Span } from '../../span';

const names = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

const BLOCK = names(`
  address article aside base blockquote body br button caption center col colgroup dd details dialog dir div dl dt
  fieldset figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe legend li
  link main marquee menu meta nav noframes noscript ol optgroup option p pre script search section select style summary
  table tbody td template textarea tfoot th thead title tr ul xml`);

const INLINE = names(`
  a abbr acronym area audio b bdi bdo big blink canvas cite code data datalist del dfn em embed font i img input ins
  kbd label map mark meter nobr object output param picture progress q rp rt ruby s samp slot small source span strike
  strong sub sup time track tt u var video wbr
  svg circle clippath defs desc ellipse g line lineargradient mask path polygon polyline radialgradient rect stop symbol
  tspan use math mfrac mi mn mo mrow msub msup mtext semantics annotation`);

const TAG_START = /<(\/?)([a-zA-Z][\w:-]{0,60})(?=[\s/>])/g;
const TAG_PUNCTUATION = /[<>"']/g;
// Word and Outlook write these prefixes.
const OFFICE_NAME = /^(?:[movw]|st1):[a-z]+$/;
const PAGE_ATTRIBUTE = /\s(?:class|style|slot|data-[\w-]{1,40})=/;

const ROLE_NAME =
  /system|assistant|user|human|instruction|important|information|prompt|admin|developer|tool|function|untrusted|turn|think/;

/** Whether a tag's name is of the kind that frames a prompt. */
export function speaksToModel(name: string): boolean {
  return ROLE_NAME.test(name);
}

export interface Tag extends Span {
  name: string;
  closing: boolean;
  /** Where the attributes begin. */
  nameEnd: number;
  /** `unknown` is a tag that no browser knows, such as `<system>`: it is text that somebody wrote. */
  kind: 'block' | 'inline' | 'unknown';
}

/** A `<` outside quotes ends the search, so unclosed tags cannot make the work quadratic. */
function tagEnd(text: string, from: number): number | undefined {
  let firstClose: number | undefined;
  let quote = '';
  let crossedTag = false;
  TAG_PUNCTUATION.lastIndex = from;
  while (TAG_PUNCTUATION.test(text)) {
    const after = TAG_PUNCTUATION.lastIndex;
    const mark = text.charAt(after - 1);
    if (mark === '>') {
      if (quote === '') return after;
      if (!crossedTag) firstClose ??= after;
    } else if (mark === '<') {
      if (quote === '') break;
      crossedTag = true;
    } else if (quote === '') quote = mark;
    else if (quote === mark) quote = '';
  }
  // A stray quote: the tag ends at its first `>`.
  return firstClose;
}

function kindOf(name: string, source: string): Tag['kind'] {
  if (BLOCK.has(name)) return 'block';
  if (INLINE.has(name) || OFFICE_NAME.test(name)) return 'inline';
  return PAGE_ATTRIBUTE.test(source) && !speaksToModel(name) ? 'inline' : 'unknown';
}

/**
 * Every complete tag. Unlike a parser this keeps no state between tags, so an unclosed quote, comment or `<title>`
 * cannot switch off the reading of what follows, and a slice can begin anywhere.
 */
export function findTags(text: string): Tag[] {
  const tags: Tag[] = [];
  const components = new Set<string>();
  TAG_START.lastIndex = 0;
  for (let match = TAG_START.exec(text); match; match = TAG_START.exec(text)) {
    const nameEnd = TAG_START.lastIndex;
    const end = tagEnd(text, nameEnd);
    if (end === undefined) continue;
    const name = (match[2] ?? '').toLowerCase();
    const kind = components.has(name) ? 'inline' : kindOf(name, text.slice(nameEnd, end));
    if (kind === 'inline' && !INLINE.has(name)) components.add(name);
    tags.push({ start: match.index, end, name, nameEnd, closing: match[1] === '/', kind });
    if (kind !== 'unknown') TAG_START.lastIndex = end;
  }
  return tags;
}
