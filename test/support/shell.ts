import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../..');

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Folder names under packages/. */
export const PACKAGES = readdirSync(join(ROOT, 'packages')).filter((name) =>
  existsSync(join(ROOT, 'packages', name, 'package.json')),
);
export const PUBLIC_PACKAGES = PACKAGES.filter((name) => !readManifest(join(ROOT, 'packages', name)).private);

// What a user's shell lacks. With pnpm's NODE_PATH, a program could load packages that it never installed.
const SET_BY_TOOLS = /^(?:NODE_PATH|NODE_ENV|JEST_.*|ORT_.*|FORCE_COLOR|npm_(?!config_.*(?:registry|auth|cache)).*)$/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !SET_BY_TOOLS.test(name)));

interface Options {
  input?: string;
  status?: number;
}

/** Gives what a program printed. Throws, with all its output, unless it exits with the expected status. */
export function run(cwd: string, command: string, args: string[], { input, status = 0 }: Options = {}): string {
  const result = spawnSync(command, args, { cwd, env, input, encoding: 'utf8', timeout: 600_000, maxBuffer: 2 ** 26 });
  if (result.status === status) return result.stdout;
  const outcome = result.error?.message ?? result.signal ?? result.status;
  throw new Error(`${[command, ...args].join(' ')} ended with ${outcome}\n${result.stdout}${result.stderr}`);
}

export const node = (cwd: string, args: string[], options?: Options): string =>
  run(cwd, process.execPath, args, options);

export const pnpm = (cwd: string, args: string[]): string => node(cwd, ['scripts/pnpm.mjs', ...args]);
