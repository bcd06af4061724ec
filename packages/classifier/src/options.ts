import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import type { ClassifierOptions } from './types';

export type Settings = { [Name in keyof ClassifierOptions]-?: NonNullable<ClassifierOptions[Name]> };

const isInteger = (value: unknown, least: number): boolean => Number.isInteger(value) && (value as number) >= least;

const EXPECTED: Record<keyof Settings, [description: string, accepts: (value: unknown) => boolean]> = {
  modelPath: ['a path', (value) => typeof value === 'string' && value !== ''],
  threads: ['a positive integer', (value) => isInteger(value, 1)],
  cacheSize: ['an integer, 0 or more', (value) => isInteger(value, 0)],
  earlyExit: ['true or false', (value) => typeof value === 'boolean'],
  backend: ["'auto', 'native' or 'wasm'", (value) => value === 'auto' || value === 'native' || value === 'wasm'],
};

export function settingsFrom(options: ClassifierOptions): Settings {
  if (typeof options !== 'object' || options === null) throw new TypeError('Classifier options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, name)) {
      throw new TypeError(`Unknown classifier option "${name}". The options are ${Object.keys(EXPECTED).join(', ')}`);
    }
    const [description, accepts] = EXPECTED[name as keyof Settings];
    if (value !== undefined && !accepts(value)) throw new TypeError(`Option "${name}" must be ${description}`);
  }
  return {
    modelPath: resolve(options.modelPath ?? join(__dirname, '..', 'model')),
    threads: options.threads ?? Math.min(2, availableParallelism()),
    cacheSize: options.cacheSize ?? 4096,
    earlyExit: options.earlyExit ?? true,
    backend: options.backend ?? 'auto',
  };
}
