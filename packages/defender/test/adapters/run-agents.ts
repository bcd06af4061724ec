import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

export const CUT = 'Shall we meet at noon?\n\n[REDACTED]';
export const NOTICE = '[CONTENT BLOCKED FOR SECURITY] The output of this tool did not pass a security check.';

export interface Outcome {
  /** The tool's output, as the model received it. */
  received?: unknown;
  /** The same from an agent with no defense. */
  undefended?: unknown;
  /** The message of the error that ended the run. */
  failure?: string;
  [detail: string]: unknown;
}

/** Jest cannot load ES module builds, so the agents run in a child process, on the built package. */
export function runAgents(script: string, format: string, ...args: string[]): (scenario: string) => Outcome {
  let outcomes: Record<string, Outcome>;
  beforeAll(() => {
    const env = { ...process.env, LANGSMITH_TRACING: 'false', LANGCHAIN_TRACING_V2: 'false' };
    const command = [join(__dirname, 'agents', script), format, ...args];
    outcomes = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', env, stdio: 'pipe' }));
  });
  return (scenario) => outcomes[scenario] ?? { failure: `There is no scenario "${scenario}"` };
}
