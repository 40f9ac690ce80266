// Writes config.schema.json from the table of options.
import fs from 'node:fs';
import { createJiti } from 'jiti';

const { configSchema } = await createJiti(import.meta.url).import('../src/options/schema.ts');
fs.writeFileSync(new URL('../config.schema.json', import.meta.url), `${JSON.stringify(configSchema(), null, 2)}\n`);
