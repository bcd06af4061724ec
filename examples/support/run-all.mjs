// Runs every example, and fails if any of them does.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('..', import.meta.url));

for (const example of readdirSync(folder).filter((name) => /\.[cm]?js$/.test(name))) {
  console.log(`\n# ${example}`);
  const { status, error } = spawnSync(process.execPath, [example], { cwd: folder, stdio: 'inherit', timeout: 120_000 });
  if (status !== 0) {
    console.error(`${example} failed`, error ?? '');
    process.exitCode = 1;
  }
}
