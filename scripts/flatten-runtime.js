// Copies each class of the runtime to the top of runtime/: `text/Str.php` to `Str.php`. The package holds these
// copies and not the folders, so that a PSR-4 autoloader can map the namespace to its runtime/. Git ignores them.
import fs from 'node:fs';
import path from 'node:path';
import { classFiles, RUNTIME } from './runtime/class-files.js';

const copies = new Map(classFiles().map(({ name, file }) => [`${name}.php`, file]));
const stale = fs.readdirSync(RUNTIME).filter((name) => name.endsWith('.php') && !copies.has(name));
for (const name of stale) fs.rmSync(path.join(RUNTIME, name));
for (const [name, file] of copies) fs.copyFileSync(file, path.join(RUNTIME, name));
