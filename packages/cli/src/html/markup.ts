import { visibleBlock } from '../terminal/escape';

/** HTML that is safe to insert. Only `html` makes it, so any other string is escaped. */
class Markup {
  constructor(readonly source: string) {}
}

export type { Markup };

type Content = string | number | Markup | false | undefined | readonly Content[];

export function html(literals: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(literals.map((literal, index) => literal + render(values[index])).join(''));
}

function render(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Markup) return content.source;
  if (typeof content === 'object') return content.map(render).join('');
  return visibleBlock(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
