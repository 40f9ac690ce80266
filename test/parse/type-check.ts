// Asks the real checker, through its command line, what it thinks of some files.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isIdentifier, isMemberExpression, isTSQualifiedName, getBindingIdentifiers } from '@babel/types';
import { LEGACY_DIAGNOSTICS, legacyUseTest, parseSource } from '../../src/parse/index.ts';
import { legacyLibrary, phpDeclarations } from '../../src/parse/php-declarations.ts';
import { walk } from '../../src/parse/walk.ts';
import { inFolder, root } from '../harness/php.ts';

export const shipped = (name) => ({ [name]: fs.readFileSync(path.join(root, 'types', name), 'utf8') });

/** The errors, each as `file:line:column CODE message`. */
export function typeCheck(files, options = {}) {
  const library = options.noLib ? {} : { lib: ['es2024'] };
  const compilerOptions = { strict: true, noEmit: true, target: 'es2024', types: [], ...library, ...options };
  const config = JSON.stringify({ compilerOptions, files: Object.keys(files) });
  const { stdout, stderr, status } = inFolder({ ...files, 'tsconfig.json': config }, (cwd) =>
    spawnSync(process.execPath, [path.join(root, 'node_modules/.bin/tsc'), '--pretty', 'false'], {
      cwd,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    }),
  );
  const errors = stdout.split(/\n(?! )/).filter(Boolean);
  if (status !== 0 && errors.length === 0) throw new Error(`The checker ended with status ${status}\n${stderr}`);
  return errors.map((error) => error.replace(/\((\d+),(\d+)\): error TS(\d+):/, ':$1:$2 $3'));
}

/** Checks one program with only the declarations that it names: strictly for `js`, as TypeScript 0.8 for `php`. */
export function checkProgram(source, prefer, otherFiles = {}) {
  const sources = Object.entries({ 'main.ts': source, ...otherFiles });
  const parsed = sources.map(([name, text]) => ({ name, ...parseSource(text, name) }));
  const declared = new Set(parsed.flatMap(({ ast }) => globalsOf(ast)));
  const names = parsed.flatMap(({ ast }) => namesIn(ast));
  const files = {
    ...Object.fromEntries(parsed.map(({ name, checkerText }) => [name, checkerText])),
    ...shipped('pct.d.ts'),
    'php.d.ts': phpDeclarations(names, { declared, prefer }),
  };
  const errors =
    prefer === 'js'
      ? typeCheck({ ...files, ...shipped('host.d.ts') })
      : typeCheck({ ...files, 'lib.d.ts': legacyLibrary(declared) }, { noLib: true, strict: false });
  const isLegacyUse = legacyUseTest(parsed.map(({ ast }) => ast));
  return errors.filter((error) => {
    const [name, line, column, code] = error.split(/[: ]/);
    const file = parsed.find((each) => each.name === name);
    if (!file) return true;
    const start = file.checkerText.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
    return !LEGACY_DIAGNOSTICS.has(Number(code)) && !isLegacyUse(file.ast, Number(code), start);
  });
}

function globalsOf(ast) {
  return ast.program.body.flatMap((statement) => {
    let id = statement.id;
    while (isTSQualifiedName(id)) id = id.left;
    return id?.name ?? Object.keys(getBindingIdentifiers(statement, false, true));
  });
}

function namesIn(ast) {
  const names = [];
  walk(ast, (node) => {
    if (isIdentifier(node)) names.push(node.name);
    if (isMemberExpression(node) && node.object.name === 'PHP') names.push(`PHP.${node.property.name}`);
    if (isTSQualifiedName(node) && node.left.name === 'PHP') names.push(`PHP.${node.right.name}`);
  });
  return names;
}
