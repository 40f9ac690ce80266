// node check.js 'name=Ann&age=15' prints what the rules say of a form.
import { createJiti } from 'jiti';

const { validate } = await createJiti(import.meta.url).import('./rules.ts');
for (const query of process.argv.slice(2)) {
  console.log(JSON.stringify(validate(Object.fromEntries(new URLSearchParams(query)))));
}
