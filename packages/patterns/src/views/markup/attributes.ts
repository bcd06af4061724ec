import { QuoteType, Tokenizer } from 'htmlparser2';
import type { Span } from '../../span';
import type { Tag } from './tags';

interface Attribute extends Span {
  name: string;
  /** Without its quotes. */
  value: Span | undefined;
  quoted: boolean;
}

const ignore = (): void => undefined;

/** The attributes of a tag as a browser would part them, with offsets in `text`. */
export function attributesOf(text: string, tag: Tag): Attribute[] {
  const attributes: Attribute[] = [];
  const source = `<a${text.slice(tag.nameEnd, tag.end)}`;
  const shift = tag.nameEnd - 2;
  let current: Attribute | undefined;
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onattribname(start, end) {
        const name = source.slice(start, end).toLowerCase();
        current = { name, start: start + shift, end: end + shift, value: undefined, quoted: false };
        attributes.push(current);
      },
      onattribdata(start, end) {
        if (current) current.value = { start: start + shift, end: end + shift };
      },
      onattribend(quote, end) {
        if (!current || quote === QuoteType.NoValue) return;
        current.quoted = quote !== QuoteType.Unquoted;
        current.end = end + shift;
      },
      onattribentity: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onopentagname: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(source);
  return attributes;
}
