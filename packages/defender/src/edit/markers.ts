import { WITHHELD } from '@scope/field-policy';

export const REDACTED = '[REDACTED]';
export const ENCODED = '[ENCODED DATA]';
/** It names neither the tool nor a field, since a hostile server chooses those too. */
export const BLOCKED_NOTICE = `${WITHHELD} The output of this tool did not pass a security check.`;

/** All that we write into text, longest first. */
export const MARKERS: readonly string[] = [BLOCKED_NOTICE, WITHHELD, ENCODED, REDACTED];
/** The name that field-policy gives to a flagged key. */
export const KEY_MARKER = /\[REDACTED KEY \d{1,7}\]/;
