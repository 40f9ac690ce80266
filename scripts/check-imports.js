// Checks the imports of src/, plugins/ and presets/ in the working directory, and exits with 1 if one breaks a rule.
import { cruise } from 'dependency-cruiser';
import { folderCycles } from './imports/folder-cycles.js';
import { rules } from './imports/rules.js';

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

for (const { rule, from, to, details } of violations) {
  console.log([`${rule.name}: ${from} → ${to}`, ...details].join('\n    '));
  process.exitCode = 1;
}
