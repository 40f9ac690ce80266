import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** This module runs from `src/` in the tests and from `dist/` when built: both lie directly in the package. */
const root = fileURLToPath(new URL('..', import.meta.url));

/** The absolute path of a file that ships with Tusk, such as `runtime/manifest.json`. */
export function packageFile(relativePath: string): string {
  return path.join(root, relativePath);
}

export function packageVersion(): string {
  return (JSON.parse(fs.readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
}
