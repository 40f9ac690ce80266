// Writes runtime/manifest.json from the PHP, and before that the PHP's list of inherited methods from the catalogue.
// Run it after each change to runtime/.
import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { RUNTIME } from './runtime/class-files.js';

const jiti = createJiti(import.meta.url);

const { withInheritedMethods } = await jiti.import('./runtime/inherited-methods.js');
const inherited = path.join(RUNTIME, 'dynamic/Inherited.php');
fs.writeFileSync(inherited, withInheritedMethods(fs.readFileSync(inherited, 'utf8')));

const { manifestText } = await jiti.import('./runtime/manifest.js');
fs.writeFileSync(path.join(RUNTIME, 'manifest.json'), manifestText());
