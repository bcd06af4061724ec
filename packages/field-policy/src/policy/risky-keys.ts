import { types } from 'node:util';
import { createToolMatcher } from '../glob/tool-glob';
import type { RiskyFieldsConfig } from '../types';
import { FIELD_NAMES, FIELD_PATTERNS, TOOL_FIELDS } from './table';
import { listOption, objectOption, stringsOption } from './validate';

type KeyTest = (key: string) => boolean;

/** The built-in table with the user's replacements. Gives the test for one tool. */
export function compileRiskyKeys(config: RiskyFieldsConfig): (toolName: string) => KeyTest {
  const {
    fieldNames = FIELD_NAMES,
    fieldPatterns = FIELD_PATTERNS,
    toolOverrides = {},
  } = objectOption(config, 'riskyFields', ['fieldNames', 'fieldPatterns', 'toolOverrides']);
  const names = new Set(stringsOption(fieldNames, 'riskyFields.fieldNames'));
  const patterns = listOption(fieldPatterns, 'riskyFields.fieldPatterns', toStatelessRegExp);
  const overrides = Object.entries(objectOption(toolOverrides, 'riskyFields.toolOverrides'));
  const entries = [...overrides, ...Object.entries(TOOL_FIELDS)].map(([glob, keys]) => {
    const listed = new Set(stringsOption(keys, `riskyFields.toolOverrides[${JSON.stringify(glob)}]`));
    return { matches: createToolMatcher(glob), isRisky: (key: string) => listed.has(key) };
  });
  const fallback: KeyTest = (key) => names.has(key) || patterns.some((pattern) => pattern.test(key));
  return (toolName) => entries.find(({ matches }) => matches(toolName))?.isRisky ?? fallback;
}

// With `g` or `y`, test() would remember where it stopped and miss every other key.
function toStatelessRegExp(pattern: RegExp | string): RegExp {
  if (typeof pattern === 'string') return new RegExp(pattern);
  if (!types.isRegExp(pattern)) throw new TypeError('expected a regular expression or its source');
  return new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ''));
}
