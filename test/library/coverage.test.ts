// Each member of ES2024 is implemented or refused, and docs/library.md says which. UPDATE_FIXTURES=1 rewrites its table.
import fs from 'node:fs';
import path from 'node:path';
import { transform } from '../../src/index.ts';
import { root, runWithRuntime } from '../harness/php.ts';
import { declaredMembers } from './members.ts';

/** These are undefined on the samples that they are tried on. */
const ABSENT = new Set(['Error cause', 'Symbol description']);
const MARK = '<!-- The table is generated: UPDATE_FIXTURES=1 npm test -- test/library -->\n';

const members = declaredMembers();
const source = `export const probes = [\n${members.map((member) => `(...args: any[]) => ${member.source},`).join('\n')}\n];`;
const { code, diagnostics } = transform(source, { keepGoing: true, runtime: 'external' });
const refusedLines = new Set(diagnostics.filter((diagnostic) => diagnostic.code === 'BUILTIN').map(({ line }) => line));
const isRefused = (member) => refusedLines.has(members.indexOf(member) + 2);

// No argument is given, so a method that is there may say that its callback, `undefined`, is not a function.
test('a member that the compiler does not refuse is there when the PHP runs', () => {
  const outcomes = runWithRuntime(
    `require __DIR__ . '/probes.php';
      error_reporting(0);
      foreach (\\InputModule::$probes as $probe) {
          try {
              echo $probe() === null ? 'null' : 'value';
          } catch (\\Throwable $error) {
              echo preg_match('/(?<!^undefined) is not a function|undefined method|not found|Undefined const/', $error->getMessage()) ? 'missing' : 'throws';
          }
          echo "\\n";
      }`,
    undefined,
    { 'probes.php': code },
  ).split('\n');
  const isMissing = ({ owner, name, isMethod }, index) =>
    outcomes[index] === 'missing' || (outcomes[index] === 'null' && !isMethod && !ABSENT.has(`${owner} ${name}`));
  expect(members.length).toBeGreaterThan(900);
  expect(outcomes).toHaveLength(members.length + 1);
  expect(
    members.filter((member, index) => !isRefused(member) && isMissing(member, index)).map((member) => member.source),
  ).toEqual([]);
});

test('the table in the manual is up to date', () => {
  const groups = new Map();
  for (const member of members) {
    const title = `\`${member.owner || 'globalThis'}\`${member.isStatic && member.owner ? ', static' : ''}`;
    groups.set(title, [...(groups.get(title) ?? []), member]);
  }
  const list = (some) =>
    some
      .map(({ name }) => (name.includes('`') ? `\`\` ${name} \`\`` : `\`${name}\``))
      .sort()
      .join(' ');
  const rows = new Map();
  for (const [title, group] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const cells = `${list(group.filter((member) => !isRefused(member)))} | ${list(group.filter(isRefused))}`;
    rows.set(cells, [...(rows.get(cells) ?? []), title]);
  }
  const table = [
    '| Of | Implemented | Refused |',
    '|---|---|---|',
    ...[...rows].map(([cells, titles]) => `| ${titles.join('; ')} | ${cells} |`),
  ].join('\n');
  const file = path.join(root, 'docs/library.md');
  const expected = `${fs.readFileSync(file, 'utf8').split(MARK)[0]}${MARK}\n${table}\n`;
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(file, expected);
  expect(fs.readFileSync(file, 'utf8')).toBe(expected);
});
