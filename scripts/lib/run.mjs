import { spawnSync } from 'node:child_process';
import { writeSync } from 'node:fs';
import { delimiter } from 'node:path';
import { root } from './workspace.mjs';

const CONNECTION_SETTING = /registry|auth|token|proxy|cert|ssl|offline|store|_(?:ca|cafile|cache|userconfig)$/i;

/** npm hands its flags to scripts as variables, and a nested install would obey its --force, --global or --omit. */
const isInheritedFlag = (name) => /^npm_config_/i.test(name) && !CONNECTION_SETTING.test(name);

const environment = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInheritedFlag(name))),
  DO_NOT_TRACK: '1',
  ORT_DISABLE_TELEMETRY: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

export function prependToPath(folder) {
  const name = Object.keys(environment).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  environment[name] = `${folder}${delimiter}${environment[name] ?? ''}`;
}

/** Runs a program, and ends this process with its exit code if it fails. A quiet one's output is shown only then. */
export function run(command, args, { cwd = root, quiet = false, shell = false } = {}) {
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const { error, status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: environment,
    shell,
    stdio,
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`, { cause: error });
  if (status === 0) return;
  if (quiet) writeSync(2, `${stdout}${stderr}\nFailed: ${[command, ...args].join(' ')}\n`);
  process.exit(status ?? 1);
}

export const node = (args, options) => run(process.execPath, args, options);

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(args, options) {
  if (process.platform !== 'win32') return run('npm', args, options);
  return run(`npm ${args.map((arg) => `"${arg}"`).join(' ')}`, [], { ...options, shell: true });
}
