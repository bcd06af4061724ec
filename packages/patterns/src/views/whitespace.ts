import { type Reading, rewrite } from './reading';

const UNTIDY_SPACE = /\s{2,}|[^\S \n]/g;
const LINE_BREAK = /\r\n|[\n\r\v\f\u2028\u2029]/g;

function lineBreaksOf(space: string): string {
  LINE_BREAK.lastIndex = 0;
  if (!LINE_BREAK.test(space)) return '';
  return LINE_BREAK.test(space) ? '\n\n' : '\n';
}

/** One space, or at most two line breaks. */
export function collapseWhitespace(reading: Reading): Reading {
  return rewrite(reading, UNTIDY_SPACE, undefined, (space) => (space === '\n\n' ? space : lineBreaksOf(space) || ' '));
}

/** The same, but an indented line keeps one space, which tells a nested key from the start of a turn. */
export function collapseKeepingIndent(reading: Reading): Reading {
  return rewrite(reading, UNTIDY_SPACE, undefined, (space) => {
    if (space === '\n\n') return space;
    const breaks = lineBreaksOf(space);
    return breaks === '' || space.endsWith(' ') || space.endsWith('\t') ? `${breaks} ` : breaks;
  });
}
