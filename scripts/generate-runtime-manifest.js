// Writes runtime/manifest.json from the PHP. Run it after each change to runtime/.
import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { RUNTIME } from './runtime/class-files.js';

const { manifestText } = await createJiti(import.meta.url).import('./runtime/manifest.js');
fs.writeFileSync(path.join(RUNTIME, 'manifest.json'), manifestText());
