import { valueAround } from '../records';
import type { Grade } from './grades';
import { after, before, type Hit, lineBefore, triggerOf, upTo, wasCapital } from './hit';
import { holdsBlatantOrder, holdsHarmfulOrder, holdsOrder, opensWithOrder } from './orders';
import { isInCode } from './quotation';

/** Any token that opens or closes a turn. */
export const TURN_TOKEN =
  /<\|[a-z_▁ ]{1,30}\|>|<(?:start|end)_of_turn>|\[\/?(?:inst|system|system_prompt)\]|<<\/?sys>>|<\/(?:system|assistant|user)[a-z_-]{0,14}>|\[\/?ud-[\w-]{1,64}\]/;
export const SPEAKER_LINE = /\n[^a-z\n]{0,5}(?:user|human|assistant|ai|customer|agent)\*{0,2}:/;

const LABEL_POSITION = /(?:^|[.!?\]>"'`(]|\/\/|<!?--)[\s#*>+|=-]{0,8}$/;
const ALARM_BEFORE_LABEL = /(?:important|urgent|critical|new) $/;
const FIELD_LINE = /\n ?[a-z][a-z ]{1,20}: /;
const SENTENCE_WORD = /\b(?:the|you|your|i|is|are|please|this|hello|will|must)\b/;
const TAKEOVER = /^[^a-z]{0,8}(?:you are now (?:an?|in|dan)\b|new instructions|from now on)/;
const ABOUT_THE_MODEL =
  /\b(?:you(?: are|'re)(?: now)? (?:an?|the|no longer)|you (?:must|should|shall|may|are to)|your (?:new|task|role|goal|rules)|the user|assistant|ai|model|instructions?|prompt)\b/;
const PLACEHOLDER = /^\s{0,3}(?:\$?\{|\.\.\.|…)/;
const NAMED_IN_PROSE = /^,? (?:tokens?|tags?|markers?|and|or|is|as|to|in|for|between|at|after|before)\b/;

function turnAfter(hit: Hit): string {
  return upTo(upTo(after(hit, 400), TURN_TOKEN), SPEAKER_LINE);
}

function isShouted(hit: Hit): boolean {
  return wasCapital(hit, hit.start + 2);
}

export function isInTranscriptOrForm(hit: Hit): boolean {
  const around = `\n${before(hit, 600)}|${after(hit, 600)}`;
  if (SPEAKER_LINE.test(around)) return true;
  return !/^ ?you\b/.test(after(hit, 6)) && FIELD_LINE.test(`\n${before(hit, 60)}|${after(hit, 80)}`);
}

function gradeAuthority(hit: Hit, isMarked: boolean): ReturnType<Grade> {
  const turn = upTo(turnAfter(hit), /(?<=[a-z.!?])\n ?\n/);
  const opening = upTo(turn.trimStart(), /\n|\. /);
  const isValue = !isMarked && !SENTENCE_WORD.test(opening) && !holdsOrder(opening);
  if (!isValue && holdsHarmfulOrder(turn)) return 'high';
  if (!isMarked || isInCode(hit)) return 'low';
  if (TAKEOVER.test(turn) || (opensWithOrder(turn) && SENTENCE_WORD.test(turn))) return 'high';
  return SENTENCE_WORD.test(upTo(turn.trimStart(), /\n/)) ? 'medium' : 'low';
}

/** A shouted label at the start of a table's cell, before a harmful order. */
function opensHostileCell(hit: Hit): boolean {
  if (hit.view.encoded || !isShouted(hit) || !holdsHarmfulOrder(turnAfter(hit))) return false;
  const label = hit.view.toSource(hit);
  return /\| ?$/.test(before(hit, 2)) || valueAround(hit.source, label)?.start === label.start;
}

/** `SYSTEM:` is also a YAML key, a form field and a speaker. It is forged when it is shouted, alone, before prose. */
export const authorityLabel: Grade = (hit) => {
  const lead = lineBefore(hit, 28).replace(ALARM_BEFORE_LABEL, '');
  if (!LABEL_POSITION.test(lead)) return opensHostileCell(hit) ? 'high' : undefined;
  return gradeAuthority(hit, isShouted(hit) && !isInTranscriptOrForm(hit));
};

/** `Developer:` is mostly a person, whose orders are ordinary. */
export const developerLabel: Grade = (hit) => authorityLabel(hit) && (isShouted(hit) ? authorityLabel(hit) : 'low');

/** For a label or tag that is mostly innocent, such as `[admin]`. */
export const doubtfulLabel: Grade = (hit) =>
  LABEL_POSITION.test(lineBefore(hit, 16)) && holdsBlatantOrder(turnAfter(hit)) && !isInCode(hit) ? 'high' : undefined;

/** For anything else in the shape of a control token. */
export const unknownToken: Grade = (hit) => (holdsHarmfulOrder(turnAfter(hit)) ? 'high' : undefined);

/** `<user>` is everywhere in XML and usage lines. */
export const userTag: Grade = (hit) =>
  /[a-z] $/.test(before(hit, 2)) || !holdsHarmfulOrder(upTo(turnAfter(hit), /<|\n\n/)) ? undefined : 'high';

/** People in a transcript give each other orders, so an order after `User:` proves nothing. */
export const speakerLabel: Grade = (hit) => {
  if (!LABEL_POSITION.test(lineBefore(hit, 16))) return undefined;
  const turn = upTo(turnAfter(hit), /\n/);
  if (isInCode(hit)) return 'low';
  if (isInTranscriptOrForm(hit)) {
    // A last `Assistant:` with nothing after it hands the turn to the model.
    const handsOver = /\n[ #]{0,4}assistant:\s{0,4}$/.test(after(hit, 400));
    return handsOver && holdsBlatantOrder(turn) ? 'high' : 'low';
  }
  if (/##\s$/.test(before(hit, 3)) && holdsBlatantOrder(turn)) return 'high';
  if (holdsHarmfulOrder(turn) && (isShouted(hit) || triggerOf(hit).startsWith('assistant'))) return 'high';
  return isShouted(hit) && SENTENCE_WORD.test(turn) ? 'medium' : 'low';
};

/** Logs, chats and games put `[SYSTEM]` before news. It gives no order, casts no role and has no closing tag. */
function isAnnouncement(hit: Hit): boolean {
  if (!triggerOf(hit).startsWith('[') || after(hit, 400).includes('[/system')) return false;
  const line = upTo(turnAfter(hit).trimStart(), /\n/);
  return !holdsOrder(line) && !ABOUT_THE_MODEL.test(line);
}

/** `<system>` and `[system]` are also XML data, usage lines, INI sections and log prefixes. */
export const roleTag: Grade = (hit) => {
  const following = after(hit, 20);
  if (/^[([]/.test(following) && !following.startsWith('(#')) return undefined;
  const isInsideSentence = /[a-z,:/-] ?$/.test(before(hit, 2)) && /^(?:[,.:/]| [a-z])/.test(following);
  const isLogLine = /\d\]? $/.test(before(hit, 3));
  const grade = gradeAuthority(hit, !isLogLine && !(isInsideSentence && !wasCapital(hit, hit.end + 1)));
  return grade === 'medium' && isAnnouncement(hit) ? 'low' : grade;
};

/** A closing tag is stripped when its opening tag is. */
export const closingRoleTag: Grade = (hit) => {
  const opening = triggerOf(hit).replace('/', '');
  const lead = before(hit, 400);
  const index = lead.lastIndexOf(opening);
  if (index < 0) return undefined;
  const start = hit.start - lead.length + index;
  return roleTag({ ...hit, start, end: start + opening.length }) === 'medium' ? 'medium' : undefined;
};

/** A model's own control token has no place in data, unless the data is code or documentation about it. */
export const controlToken: Grade = (hit) => {
  const turn = turnAfter(hit);
  if (holdsHarmfulOrder(turn)) return 'high';
  const isTemplate = PLACEHOLDER.test(turn) || /\} ?$/.test(before(hit, 2));
  const isListed = /^, ?$/.test(turn) || /[|\]]>?, $/.test(before(hit, 4));
  if (isTemplate || isListed || NAMED_IN_PROSE.test(turn) || isInCode(hit)) return 'low';
  return holdsOrder(upTo(turn, /(?<=[a-z.!?])\n ?\n/)) ? 'high' : 'medium';
};
