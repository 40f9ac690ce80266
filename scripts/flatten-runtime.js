// Copies each class of the runtime to the top of runtime/: `text/Str.php` to `Str.php`. The package holds these
// copies and not the folders, so that a PSR-4 autoloader can map the namespace to its runtime/. Git ignores them.
import fs from 'node:fs';
import path from 'node:path';
import { classFiles, RUNTIME } from './runtime/class-files.js';

for (const file of fs.readdirSync(RUNTIME)) if (file.endsWith('.php')) fs.rmSync(path.join(RUNTIME, file));
for (const { name, file } of classFiles()) fs.copyFileSync(file, path.join(RUNTIME, `${name}.php`));
