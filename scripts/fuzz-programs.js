// Compares Node with PHP, optimised and not, on generated programs or on the given ones, and shrinks each difference.
// It needs `php`.
import fs from 'node:fs';
import path from 'node:path';
import { runCampaign } from '../test/fuzz/campaign.js';
import { readCommand } from '../test/fuzz/command.js';
import { compare, KINDS, MODES } from '../test/fuzz/compare.js';
import { FEATURES } from '../test/fuzz/generator/grammar.js';
import { judgedInThreads } from '../test/fuzz/programs.js';

const { compiler, positionals, stop, ...command } = await readCommand(
  'node scripts/fuzz-programs.js [flags] [FILE...]',
  [
    ['jobs', 'N', '1', 'how many cores to use'],
    ['modes', 'LIST', Object.keys(MODES).join(), 'the ways to compile'],
    ['features', 'LIST', Object.keys(FEATURES).join(), 'what programs may use beside the core'],
    ['failing', 'LIST', 'crash,different', 'the verdicts that fail the run, and are shrunk'],
  ],
);

function listOf(flag, known) {
  const names = command[flag].split(',').filter(Boolean);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown) stop(`--${flag} takes ${Object.keys(known).join(', ')}; not "${unknown}".`);
  return names;
}

const [modes, features, failing] = [listOf('modes', MODES), listOf('features', FEATURES), listOf('failing', KINDS)];
if (modes.length === 0 || command.jobs === 0) stop('There must be a mode and a job.');
for (const file of positionals) if (!fs.existsSync(file)) stop(`There is no file "${file}".`);

const judge = (cases) => compare(cases, { ...compiler, modes });

async function* judgedFiles() {
  const cases = positionals.map((file) => ({ name: path.parse(file).name, source: fs.readFileSync(file, 'utf8') }));
  yield (await judge(cases)).map((verdict, index) => ({ ...cases[index], ...verdict }));
}

const batches = positionals.length > 0 ? judgedFiles() : judgedInThreads({ ...command, modes, features });
await runCampaign(batches, { ...command, judge, failing, meanings: KINDS });
