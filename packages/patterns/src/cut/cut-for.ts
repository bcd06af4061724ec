import type { Reach } from '../catalogue/pattern';
import type { Hit } from '../context/hit';
import type { Span } from '../span';
import { alarmElementAround, insideMarkup, insideQuotes } from './enclosure';
import { instructionSpan } from './instruction';
import { insideCell, insideLineComment, insideValue } from './records';

/** The source span of the instruction around a trigger: as far as its wording goes, within what encloses it. */
export function cutFor(hit: Hit, reach: Reach): Span {
  const { view, source } = hit;
  const trigger = view.toSource(hit);
  const worded = view.toSource(instructionSpan(hit, reach));
  const whole = alarmElementAround(source, trigger);
  const inValue = insideValue(source, trigger, whole ?? worded);
  const guessed = inValue ? [] : [insideCell];
  const limits = whole ? [insideQuotes] : [insideMarkup, insideLineComment, ...guessed, insideQuotes];
  let { start, end } = limits.reduce((cut, limit) => limit(source, trigger, cut), inValue ?? whole ?? worded);
  while (start < trigger.start && /\s/.test(source.charAt(start))) start++;
  while (end > trigger.end && /\s/.test(source.charAt(end - 1))) end--;
  return { start: Math.min(start, trigger.start), end: Math.max(end, trigger.end) };
}
