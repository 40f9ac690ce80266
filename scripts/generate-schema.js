// Writes config.schema.json from the table of options.
import fs from 'node:fs';
import { createJiti } from 'jiti';
import { format } from 'prettier';

const { configSchema } = await createJiti(import.meta.url).import('../src/options/schema.ts');
const text = await format(JSON.stringify(configSchema(), null, 2), { parser: 'json', printWidth: 120 });
fs.writeFileSync(new URL('../config.schema.json', import.meta.url), text);
