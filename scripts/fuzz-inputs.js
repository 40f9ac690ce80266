// Compiles mutants of the fixtures, and of the .ts files in any folders given, with and without keepGoing. Each must
// give PHP that compiles, or a located diagnostic. It needs `php`.
import fs from 'node:fs';
import { runCampaign } from '../test/fuzz/campaign.js';
import { readCommand } from '../test/fuzz/command.js';
import { judgedMutants, judgeInputs, readSeeds } from '../test/fuzz/inputs.js';

const usage = 'node scripts/fuzz-inputs.js [flags] [FOLDER...]';
const { compiler, positionals, stop, ...command } = await readCommand(usage);
const { transform } = compiler;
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
