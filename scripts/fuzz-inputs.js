// Compiles mutants of the fixtures, and of the .ts files in any folders given, with and without keepGoing. Each must
// give PHP that compiles, or a located diagnostic. It needs `php` and a build.
import fs from 'node:fs';
import { readCommand, runCampaign } from '../test/fuzz/campaign.js';
import { judgedMutants, judgeInputs, readSeeds } from '../test/fuzz/inputs.js';

const usage = 'node scripts/fuzz-inputs.js [flags] [FOLDER...]';
const { transform, positionals, stop, ...command } = await readCommand(usage, 1000);
for (const folder of positionals) {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) stop(`"${folder}" is not a folder.`);
}
const seeds = readSeeds(positionals);
if (seeds.length === 0) stop('There is no .ts file to mutate.');

await runCampaign(judgedMutants({ ...command, seeds, transform }), {
  ...command,
  judge: (cases) => judgeInputs(cases, { transform }),
  failing: ['crash', 'invalid', 'notice'],
});
