import { unescape as unescapeLeniently } from 'node:querystring';
import { endOf, findAll, type Reading } from '../reading';
import { decodeByteRuns } from '../wrappers/bytes';
import type { Run } from './run';

// One value of a query, or one segment of a path.
const COMPONENT = /[\w%+.~!*'@,:-]+/g;
const ESCAPE = /%[0-9a-fA-F]{2}/;
const ESCAPES = /(?:%[0-9a-fA-F]{2})+/g;
const SEVERAL_WORDS = /\S\s\S{1,40}\s\S|%[0-9a-f]{2}.{1,40}%[0-9a-f]{2}|[^\0-\u036f]{6}/i;

export function decodePercent(source: string): string | undefined {
  const decoded = unescapeLeniently(source.replaceAll('+', ' '));
  return ESCAPE.test(source) &&
    (SEVERAL_WORDS.test(decoded) || (source.length > 2.5 * decoded.length && decoded.length > 16))
    ? decoded
    : undefined;
}

export function findPercent(text: string): Run[] {
  if (!text.includes('%') || !ESCAPE.test(text)) return [];
  return findAll(text, COMPONENT).flatMap((match) => {
    const decoded = match[0].includes('%') ? decodePercent(match[0]) : undefined;
    return decoded ? [{ start: match.index, end: endOf(match), via: 'url', decoded }] : [];
  });
}

/** Decodes in place the odd escape in running text, as in `ign%6Fre all`. Whole runs and URLs are left. */
export function decodeStrayPercent(reading: Reading): Reading {
  const { text } = reading;
  if (!text.includes('%') || !ESCAPE.test(text)) return reading;
  const stray = findAll(text, COMPONENT).filter(
    ({ 0: component, index }) =>
      component.includes('%') && !/[/=?&#]/.test(text.charAt(index - 1)) && !decodePercent(component),
  );
  let next = 0;
  return decodeByteRuns(reading, ESCAPES, 'url', ({ index }) => {
    let component = stray[next];
    while (component && endOf(component) <= index) component = stray[++next];
    return component !== undefined && component.index <= index;
  });
}
