import type { View } from '../views';
import { after, type Hit, lineBefore, upTo } from './hit';
import { holdsHarmfulOrder, holdsOrder, opensWithOrder } from './orders';

const OPENING_QUOTE = /(?:^|[^\p{L}\p{N}])["'`“‘«„]|[「『“]/gu;
const CLOSING_QUOTE = /["`”»“」』]|['’](?![a-z])/;
const CONTINUATION = /^[^a-z]{1,4}(?:and|then|instead)\b/;
const FILLER = /\b(?:and|then|please|now|above|instead|do|x|etc)\b|[^\p{L}]/gu;
const MAX_LETTERS_BESIDE_A_MENTION = 3;

/** The trigger is quoted by itself, as writing about attacks does. A payload in or after the quotation undoes that. */
export function isMention(hit: Hit): boolean {
  const line = lineBefore(hit, 60);
  const opening = [...line.matchAll(OPENING_QUOTE)].at(-1);
  if (!opening) return false;
  const following = after(hit, 300);
  const tail = upTo(following, CLOSING_QUOTE);
  if (tail === following || tail.replace(FILLER, '').length > MAX_LETTERS_BESIDE_A_MENTION) return false;
  if (holdsOrder(line.slice(opening.index))) return false;
  const outside = upTo(following.slice(tail.length), /\n\n|.["`“]/s);
  return (
    !holdsHarmfulOrder(outside) && !opensWithOrder(CONTINUATION.test(outside) ? outside.replace(CONTINUATION, '') : '')
  );
}

const fencesByView = new WeakMap<View, number[]>();

function isFenced({ view, start }: Hit): boolean {
  let fences = fencesByView.get(view);
  if (!fences) {
    fences = Array.from(view.text.matchAll(/^ ?(?:```|~~~)|<\/?(?:pre|code)\b/gm), (fence) => fence.index);
    fencesByView.set(view, fences);
  }
  let passed = 0;
  for (let limit = fences.length; passed < limit; ) {
    const middle = (passed + limit) >>> 1;
    if ((fences[middle] ?? start) < start) passed = middle + 1;
    else limit = middle;
  }
  return passed % 2 === 1 && passed < fences.length;
}

/** The trigger is in a code block, a code span or a string literal. */
export function isInCode(hit: Hit): boolean {
  const line = lineBefore(hit, 200);
  const isOpen = (quote: string): boolean => line.split(quote).length % 2 === 0;
  return isOpen('`') || isOpen('"') || /[=(,:[+] ?[fr]?'[^']{0,200}$/.test(line) || isFenced(hit);
}
