import { CLEAN, INJECTION } from '../support/samples';
import { CUT, NOTICE, runAgents } from './run-agents';

describe.each(['import', 'require'])('langchain by %s', (format) => {
  const outcome = runAgents('langchain.cjs', format);
  const safe = { ownClass: true, leaked: false };

  test('a clean result reaches the model as it does with no defense', () => {
    expect(outcome('clean').undefended).toContain(CLEAN);
    expect(outcome('clean').received).toBe(outcome('clean').undefended);
  });

  test.each(['poisoned', 'blocks'])('%s: the injection is cut and the rest is kept', (scenario) => {
    const undefended = JSON.stringify(outcome(scenario).undefended);
    expect(undefended).toContain(INJECTION);
    const received = JSON.parse(undefended.replace(INJECTION, '[REDACTED]'));
    expect(outcome(scenario)).toMatchObject({ ...safe, received, status: 'success' });
  });

  test('the artifact is kept', () => {
    expect(outcome('artifact')).toMatchObject({ received: CUT, artifact: { rows: 3 } });
  });

  test.each([
    ['blocked', NOTICE],
    ['byName', NOTICE],
    ['thrown', `Error: ${CUT}`],
    ['retried', expect.stringContaining('after 2 attempts')],
    ['badInput', expect.stringContaining('folder')],
  ])('%s is an error message, and the agent carries on', (scenario, received) => {
    expect(outcome(scenario)).toMatchObject({ ...safe, received, status: 'error' });
  });

  test.each([
    ['thrownOn', CUT],
    ['otherMiddleware', 'Over quota'],
    ['broken', expect.stringContaining('missing.onnx')],
    ['badOption', expect.stringContaining('onToolError must be')],
  ])('%s ends the run', (scenario, failure) => {
    expect(outcome(scenario)).toEqual({ failure });
  });

  test.each([
    'command',
    'commandLone',
    'commandPlain',
    'commandSerialized',
    'commandPairs',
    'overwrite',
    'overwritePlain',
    'overwriteTyped',
  ])('%s is cut', (scenario) => {
    expect(outcome(scenario)).toMatchObject({ ...safe, received: CUT });
  });

  test('a Command has every new message screened, and the conversation left alone', () => {
    expect(outcome('commandExtra').contents).toEqual(['Read', 'Read', CLEAN, CUT, CUT, CUT]);
    expect(outcome('commandHistory').contents).toEqual([INJECTION, INJECTION, CUT]);
  });

  test('messages in a form for a custom reducer are read whole', () => {
    expect(outcome('unknownForm')).toEqual({ append: [CUT] });
  });

  test.each(['parent', 'send'])('a handoff by %s arrives, cut', (scenario) => {
    expect(outcome(scenario)).toEqual({ received: CUT });
  });

  test('an interrupt still pauses the run', () => {
    expect(outcome('interrupted')).toMatchObject({ asked: 'May I?', received: CUT });
  });
});
