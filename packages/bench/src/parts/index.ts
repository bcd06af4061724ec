import type { Part } from '../context';
import { boolEval } from './bool-eval';
import { hostile, scaling } from './linear';
import { mail, tier1 } from './mails';
import { memory, startup } from './processes';
import { api, html, prose, repeat } from './ratios';
import { shortcuts } from './shortcuts';
import { stall } from './stall';

export const PARTS: ReadonlyMap<string, Part> = new Map(
  Object.entries({
    prose,
    api,
    html,
    repeat,
    tier1,
    mail,
    stall,
    memory,
    startup,
    scaling,
    hostile,
    'bool-eval': boolEval,
    shortcuts,
  }),
);
