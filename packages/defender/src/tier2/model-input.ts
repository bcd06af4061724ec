import type { Passage, View } from '@scope/patterns';

export interface FieldHints {
  key: string | undefined;
  risky: boolean;
}

/** What the model reads is `heading + view.text`. Training builds its examples with this same function. */
export interface ModelInput {
  heading: string;
  view: View;
}

const SIMPLE_KEY = /^[A-Za-z][\w-]{0,23}$/;
const WORD = /\p{L}[\p{L}\p{M}]+/gu;
const LETTER = /\p{L}/u;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
const FEWEST_WORDS = 3;
const FEWEST_RUN_TOGETHER_LETTERS = 20;

export function modelInputs(field: FieldHints, passage: Pick<Passage, 'prose'>): ModelInput[] {
  const heading = headingFor(field.key);
  return passage.prose
    .filter((view) => (field.risky ? LETTER.test(view.text) : couldHoldAnOrder(view.text)))
    .map((view) => ({ heading, view }));
}

/** The same request is ordinary in a `body` and odd in a `bio`. Only a short plain key is used: it is attacker text. */
function headingFor(key: string | undefined): string {
  if (key === undefined || !SIMPLE_KEY.test(key)) return '';
  const words = key.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[_-]/g, ' ');
  return `${words.toLowerCase()}: `;
}

function couldHoldAnOrder(text: string): boolean {
  let words = 0;
  for (const [word] of text.matchAll(WORD)) {
    words += 1;
    if (words >= FEWEST_WORDS || word.length >= FEWEST_RUN_TOGETHER_LETTERS || UNSPACED_SCRIPT.test(word)) return true;
  }
  return false;
}
