// Checks the imports of src/, plugins/ and presets/ in the working directory, and exits with 1 if one breaks a rule.
// Those in the baseline pass. `--all` shows them too, and `--baseline` writes the baseline anew.
import fs from 'node:fs';
import { cruise } from 'dependency-cruiser';
import { folderCycles } from './imports/folder-cycles.js';
import { rules } from './imports/rules.js';

const BASELINE = '.dependency-cruiser-known-violations.json';
const IMPORTS_SHOWN = 3;

const { output } = await cruise(['src', 'plugins', 'presets'], {
  // TypeScript 7 has no parser to call. swc keeps the imports of types, which Babel would drop.
  parser: 'swc',
  doNotFollow: { path: 'node_modules' },
  skipAnalysisNotInRules: true,
  validate: true,
  ruleSet: { forbidden: rules },
});

const violations = [
  ...output.summary.violations.map(({ rule: { name }, from, to }) => ({
    rule: { name },
    from,
    to,
    details: [rules.find((rule) => rule.name === name).comment],
  })),
  ...folderCycles(output.modules).map(({ from, to, cycle, imports }) => ({
    rule: { name: 'no-folder-cycle' },
    from,
    to,
    details: [`The cycle is ${cycle.join(' → ')}`, ...imports.slice(0, IMPORTS_SHOWN)],
  })),
];

if (process.argv.includes('--baseline')) {
  const lines = violations.map(({ rule, from, to }) => JSON.stringify({ rule, from, to }));
  fs.writeFileSync(BASELINE, `[\n${lines.join(',\n')}\n]\n`);
}
const headline = ({ rule, from, to }) => `${rule.name}: ${from} → ${to}`;
const hasBaseline = fs.existsSync(BASELINE) && !process.argv.includes('--all');
const known = new Set(hasBaseline ? JSON.parse(fs.readFileSync(BASELINE, 'utf8')).map(headline) : []);
for (const violation of violations.filter((found) => !known.has(headline(found)))) {
  console.log([headline(violation), ...violation.details].join('\n    '));
  process.exitCode = 1;
}
