// Compares Node with PHP on generated programs, and shrinks each difference. It needs `php` and a build.
import { readCommand, runCampaign } from '../test/fuzz/campaign.js';
import { compare } from '../test/fuzz/compare.js';
import { judgedPrograms } from '../test/fuzz/programs.js';

const { transform, positionals, stop, ...command } = await readCommand('node scripts/fuzz-programs.js [flags]', 500);
if (positionals.length > 0) stop(`Unexpected argument "${positionals[0]}".`);

await runCampaign(judgedPrograms({ ...command, transform }), {
  ...command,
  judge: (cases) => compare(cases, { transform }),
  failing: ['different', 'crash'],
});
