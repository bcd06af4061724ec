import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { node, ROOT, readManifest } from '../support/shell';
import { addPrograms, consumerChecks } from './consumer-checks';
import { copyRepository, npmInstall, scratchFolder } from './scratch';

const repository = scratchFolder();
const folder = scratchFolder();

beforeAll(() => {
  copyRepository(repository);
  npmInstall(folder, `git+${pathToFileURL(repository)}`);
  addPrograms(folder, 'prompt-defender');
});

consumerChecks(folder, 'prompt-defender', 'prompt-defender');

test.each(['LICENSE', 'NOTICE', 'README.md'])('has %s', (file) => {
  expect(existsSync(join(folder, 'node_modules/prompt-defender', file))).toBe(true);
});

describe('beside the agent frameworks', () => {
  const examples = join(ROOT, 'examples');

  beforeAll(() => {
    const frameworks = ['ai', 'langchain', '@langchain/core', '@openai/agents', 'zod'];
    const tested = frameworks.map((name) => `${name}@${readManifest(join(examples, 'node_modules', name)).version}`);
    npmInstall(folder, ...tested);
    cpSync(join(examples, 'support'), join(folder, 'support'), { recursive: true });
  });

  test.each(['ai-sdk.mjs', 'langchain.mjs', 'openai-agents.mjs'])('the example %s runs', (example) => {
    const source = readFileSync(join(examples, example), 'utf8');
    writeFileSync(join(folder, example), source.replaceAll('@scope/defender', 'prompt-defender'));
    expect(node(folder, [example])).toContain('[REDACTED]');
  });
});
