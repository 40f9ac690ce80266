// Finds the classes of the runtime: `runtime/text/Str.php` is the class `Str` in the folder `text`.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const RUNTIME = fileURLToPath(new URL('../../runtime', import.meta.url));

/** Each class of the runtime as `{ name, folder, file }`, in order of name. */
export function classFiles() {
  const folders = fs.readdirSync(RUNTIME, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const files = folders.flatMap(({ name: folder }) =>
    fs
      .readdirSync(path.join(RUNTIME, folder))
      .filter((file) => file.endsWith('.php'))
      .map((file) => ({ name: path.basename(file, '.php'), folder, file: path.join(RUNTIME, folder, file) })),
  );
  return files.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
