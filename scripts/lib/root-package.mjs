// The root package is what `npm install <git URL>` gets: every public package inside, under @scope/defender's exports.
import { join, posix } from 'node:path';
import { publicPackages, readManifest, root } from './workspace.mjs';

const defender = readManifest(join(root, 'packages/defender'));

/** For each export of @scope/defender, the file in dist/ that stands for it. */
export const entryPoints = Object.keys(defender.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => ({
    subpath,
    specifier: posix.join(defender.name, subpath),
    file: `./dist/${subpath === '.' ? 'index' : subpath.slice(2)}`,
    isData: subpath.endsWith('.json'),
    hasEsm: defender.exports[subpath].import !== undefined,
  }));

/** npm reads these fields before it runs any script, so they are committed rather than made at install time. */
export function derivedFields() {
  const exports = entryPoints.map((entry) => [entry.subpath, exportTarget(entry)]);
  const subpathTypes = entryPoints
    .filter(({ subpath, isData }) => subpath !== '.' && !isData)
    .map(({ subpath, file }) => [subpath.slice(2), [`${file}.d.ts`]]);
  return {
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
    typesVersions: { '*': Object.fromEntries(subpathTypes) },
    dependencies: merged('dependencies'),
    peerDependencies: merged('peerDependencies'),
    peerDependenciesMeta: merged('peerDependenciesMeta'),
  };
}

function exportTarget({ file, isData, hasEsm }) {
  if (isData) return file;
  const commonjs = { types: `${file}.d.ts`, default: `${file}.js` };
  return hasEsm ? { import: { types: `${file}.d.mts`, default: `${file}.mjs` }, default: commonjs } : commonjs;
}

function merged(field) {
  const all = new Map();
  for (const { manifest } of publicPackages()) {
    for (const [name, wanted] of Object.entries(manifest[field] ?? {})) {
      if (name.startsWith('@scope/')) continue;
      if (all.has(name) && JSON.stringify(all.get(name)) !== JSON.stringify(wanted)) {
        throw new Error(
          `${manifest.name} asks for ${name} ${wanted} and another package for ${all.get(name)}. Use one.`,
        );
      }
      all.set(name, wanted);
    }
  }
  return Object.fromEntries([...all].sort(([a], [b]) => (a < b ? -1 : 1)));
}
