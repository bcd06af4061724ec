import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const COMPILED = /\.(?:d\.([cm]?)ts|([cm]?)js)$/;

/** Neither tsc nor a restored cache removes what was compiled from a source file that has since gone. */
export function pruneDist(folder) {
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
    const source = file.replace(COMPILED, '.$1$2ts');
    if (source !== file && !existsSync(join(folder, 'src', source))) rmSync(join(folder, 'dist', file));
  }
}
