// `npm run lint` holds Tusk to its import rules. This shows, on a small tree, that each rule can fail.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { inFolder, root } from '../harness/php.ts';

/** Checks a tree in which each file imports the modules that are listed for it, and gives the violations. */
function violationsIn(imports) {
  const files = { 'node_modules/typescript/index.js': '', 'node_modules/diff/index.js': '', 'presets/index.ts': '' };
  for (const [file, targets] of Object.entries(imports)) {
    const lines = targets.map((target, index) => {
      if (!target.endsWith('.ts')) return `import '${target}';`;
      files[target] ??= '';
      return `import type { T${index} } from './${path.posix.relative(path.dirname(file), target)}';`;
    });
    files[file] = lines.join('\n');
  }
  const script = path.join(root, 'scripts/check-imports.js');
  const { status, stdout, stderr } = inFolder(files, (cwd) =>
    spawnSync(process.execPath, [script], { cwd, encoding: 'utf8' }),
  );
  const headlines = stdout.match(/^\S.*/gm) ?? [];
  expect([status, stderr]).toEqual([headlines.length > 0 ? 1 : 0, '']);
  return headlines.toSorted();
}

const ALLOWED = {
  'src/api.ts': ['presets/index.ts', 'src/print/a.ts'],
  'src/print/a.ts': ['src/link/a.ts', 'src/parse/a.ts'],
  'src/check/a.ts': ['typescript', 'src/parse/a.ts'],
  'src/cli/main.ts': ['src/cli/commands/a.ts', 'src/api.ts'],
  'src/cli/commands/a.ts': ['src/cli/flags.ts'],
  'presets/standard.ts': ['plugins/standard/a.ts', 'plugins/optimize/a.ts'],
  'plugins/standard/a.ts': ['tusk-php/plugin', 'diff', 'node:path', 'plugins/shared/a.ts', 'plugins/standard/b/a.ts'],
  'plugins/optimize/a.ts': ['plugins/shared/a.ts'],
  'plugins/pratphall/a.ts': ['plugins/shared/a.ts'],
};

test('the allowed imports pass', () => {
  expect(violationsIn(ALLOWED)).toEqual([]);
});

test('each forbidden import is named, with its rule', () => {
  const forbidden = [
    ['parse-imports-no-later-stage', 'src/parse/x.ts', 'src/check/y.ts'],
    ['check-imports-no-later-stage', 'src/check/x.ts', 'src/print/y.ts'],
    ['analyze-imports-no-later-stage', 'src/analyze/deep/x.ts', 'src/plan/y.ts'],
    ['plan-imports-no-later-stage', 'src/plan/x.ts', 'src/lower/y.ts'],
    ['lower-imports-no-later-stage', 'src/lower/x.ts', 'src/link/y.ts'],
    ['link-imports-no-later-stage', 'src/link/x.ts', 'src/print/y.ts'],
    ['only-check-imports-typescript', 'src/cli/x.ts', 'typescript', 'node_modules/typescript/index.js'],
    ['src-imports-no-plugin', 'src/api.ts', 'plugins/standard/y.ts'],
    ['only-api-imports-presets', 'src/compile.ts', 'presets/index.ts'],
    ['plugins-use-the-public-api', 'plugins/standard/x.ts', 'src/php/y.ts'],
    ['plugins-use-the-public-api', 'plugins/optimize/x.ts', 'tusk-php'],
    ['plugin-groups-share-only-shared', 'plugins/shared/z.ts', 'plugins/standard/y.ts'],
    ['plugin-groups-share-only-shared', 'plugins/optimize/z.ts', 'plugins/standard/y.ts'],
    ['plugin-groups-share-only-shared', 'plugins/standard/z.ts', 'plugins/pratphall/y.ts'],
  ];
  const found = violationsIn(Object.fromEntries(forbidden.map(([, from, to]) => [from, [to]])));
  expect(found).toEqual(forbidden.map(([rule, from, to, file = to]) => `${rule}: ${from} → ${file}`).toSorted());
});

test('cycles of folders are found: at any depth, through subfolders, and through a file beside them', () => {
  const found = violationsIn({
    'src/a/one/x.ts': ['src/b/one/y.ts'],
    'src/b/two/x.ts': ['src/a/two/y.ts'],
    'src/c/x.ts': ['src/beside.ts'],
    'src/beside.ts': ['src/c/y.ts'],
    'plugins/standard/a/x.ts': ['plugins/standard/b/y.ts'],
    'plugins/standard/b/x.ts': ['plugins/standard/c/y.ts'],
    'plugins/standard/c/x.ts': ['plugins/standard/a/y.ts', 'plugins/standard/d/y.ts'],
  });
  expect(found).toEqual([
    'no-folder-cycle: plugins/standard/a/ → plugins/standard/b/',
    'no-folder-cycle: plugins/standard/b/ → plugins/standard/c/',
    'no-folder-cycle: plugins/standard/c/ → plugins/standard/a/',
    'no-folder-cycle: src/a/ → src/b/',
    'no-folder-cycle: src/b/ → src/a/',
    'no-folder-cycle: src/c/ → src/beside.ts',
  ]);
});
