import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, run } from '../support/shell';

/** An empty folder outside the checkout, removed after the surrounding tests. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'defender-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Makes a new repository of the files as they are now, so that uncommitted work is checked too. */
export function copyRepository(folder: string): void {
  const files = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const file of files) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  run(folder, 'git', ['init', '--quiet', '--initial-branch=main']);
  run(folder, 'git', ['add', '.']);
  run(folder, 'git', [...settings, 'commit', '--quiet', '--message=Copy']);
}

export function npmInstall(folder: string, ...specs: string[]): void {
  // Without a manifest, npm would look for a project in the folders above.
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{}\n');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', ...specs]);
}

export const tarballsIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name));

/** A development tool of this repository. */
export const tool = (name: string): string => join(ROOT, 'node_modules/.bin', name);
