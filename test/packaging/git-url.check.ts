import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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
