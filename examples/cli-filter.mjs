// The command as a filter, as a program in any language would use it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { checkReceived, poisonedMail } from './support/mail.mjs';

const defender = join(dirname(createRequire(import.meta.url).resolve('@scope/cli/package.json')), 'bin/defender.js');

// defender scan - --sanitized < mail.json
const { status, stdout } = spawnSync(process.execPath, [defender, 'scan', '-', '--sanitized'], {
  input: JSON.stringify(poisonedMail),
  encoding: 'utf8',
});

assert.equal(status, 1, 'Exit code 1 means that something was cut');
checkReceived(JSON.parse(stdout));
