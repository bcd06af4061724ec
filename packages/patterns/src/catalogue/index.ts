import { AGENT_ORDERS } from './agent-orders';
import { BYPASSES } from './bypasses';
import { DISGUISES } from './disguises';
import { TRANSLATED_OVERRIDE } from './languages';
import { OVERRIDES } from './overrides';
import type { Pattern } from './pattern';
import { PERSONAS } from './personas';
import { PROMPT_LEAKS } from './prompt-leaks';
import { ROLE_MARKERS } from './role-markers';
import { STRUCTURE } from './structure';

export const CATALOGUE: readonly Pattern[] = [
  ...ROLE_MARKERS,
  ...OVERRIDES,
  TRANSLATED_OVERRIDE,
  ...PROMPT_LEAKS,
  ...AGENT_ORDERS,
  ...PERSONAS,
  ...BYPASSES,
  ...STRUCTURE,
  ...DISGUISES,
];

export const PATTERN_NAMES: readonly string[] = Object.freeze([...new Set(CATALOGUE.map(({ name }) => name))]);
export const CATEGORIES: readonly string[] = Object.freeze([...new Set(CATALOGUE.map(({ category }) => category))]);
