// No string, template, comment, key, name or file name of the source can become PHP code.
import path from 'node:path';
import { format } from 'node:util';
import vm from 'node:vm';
import babel from '@babel/core';
import typescript from '@babel/preset-typescript';
import fc from 'fast-check';
import { transform, transformProject } from '../../src/api.ts';
import { inFolder, runPhp, runPhpFile } from '../harness/php.ts';
import { runBatch } from './php-batch.js';

/** What ends, escapes or interpolates in some PHP string or comment, and code that shows if it runs. */
const PIECES = [
  ['?>', '<?php ', '<?=', '*/', '/*', '/**', '//', '#', '#[', '*', '/', "'", '"', '`', '\\', '\\\\', "\\'", '\\"'],
  ['$', '$x', '{$x}', '${x}', '{', '}', '$x[0]', '$x->y', '->', '[0]', '\\u{41}', '\\x41', '\\101', '\\n', '%s'],
  ['\0', '\n', '\r', '\r\n', '\u2028', '\u2029', '\x85', '\x1b', '\x7f', '\xff', '\ufeff', '\ud800', '\udc00', '😀'],
  ['<<<EOT\n', '\nEOT;\n', ';echo 666;', "'.print(666).'", '".print(666)."', '__halt_compiler();', ' ', 'a', '0'],
].flat();
// A long text holds most pieces, which matters since each run costs a start of PHP.
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 12, size: 'max' }).map((pieces) => pieces.join(''));
const several = (arbitrary, most) => fc.uniqueArray(arbitrary, { minLength: 1, maxLength: most, size: 'max' });

// TUSK_FUZZ_RUNS=200 makes a long run, with a new seed.
const longRuns = Number(process.env.TUSK_FUZZ_RUNS ?? 0);
const check = (arbitrary, holds, examples = []) =>
  fc.assert(fc.property(arbitrary, holds), {
    ...(longRuns ? { numRuns: longRuns } : { numRuns: 2 + examples.length, seed: 1 }),
    examples: examples.map((example) => [example]),
  });
/** Every piece, in few texts. */
const ALL_PIECES = [PIECES.join(''), PIECES.toReversed().join(''), PIECES.join(';echo 666;')];

const quoted = (value) => JSON.stringify(value);
const inTemplate = (value) => value.replace(/[`\\]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r');
const SHOW = 'function show(...values: unknown[]): void { console.log(JSON.stringify(values)); }';

/** Babel strips the types here, because esbuild renames what shadows another name. */
function outputOnNode(source) {
  const { code } = babel.transformSync(source, { filename: 'input.ts', configFile: false, presets: [typescript] });
  let printed = '';
  const console = { log: (...values) => (printed += `${format(...values)}\n`) };
  vm.runInNewContext(`(() => { 'use strict';\n${code.replace(/^export \{\};/gm, '')}\n})()`, { console });
  // A lone surrogate becomes U+FFFD on its way to a real stdout.
  return printed.toWellFormed();
}

function expectSameAsNode(parts) {
  const source = `${SHOW}\n${parts.join('\n')}\nexport {};`;
  const { code } = transform(source, { runtime: 'external' });
  expect(runBatch([code], { runFile: runPhpFile })).toEqual([outputOnNode(source)]);
}

test('strings and templates', () => {
  const program = (value, id) => `
    const TEXT${id} = ${quoted(value)};
    enum Kind${id} { One = ${quoted(value)} }
    function use${id}(x: string, given = ${quoted(value)}, literal: ${quoted(value)} = ${quoted(value)}): void {
      show(TEXT${id}, Kind${id}.One, given, literal, ${quoted(value)} + x + ${quoted(value)});
      show(\`${inTemplate(value)}\`, \`${inTemplate(value)}\${x}${inTemplate(value)}\${x.length}\`);
      show(((parts: TemplateStringsArray, _: string) => [...parts])\`${inTemplate(value)}\${x}\`);
      switch (given) { case ${quoted(value)}: show(/${inPattern(value)}/.test(given)); }
    }
    use${id}('x');`;
  check(several(text, 8), (values) => expectSameAsNode(values.map(program)), [ALL_PIECES]);
});

function inPattern(value) {
  const escaped = value.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return `^${escaped.replace(/[\n\r\u2028\u2029]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}`;
}

test('property keys', () => {
  // An accessor with a name of these forms is refused.
  const forGetter = (key) => key.replace(/^"(?=#|@@|\*")/, '"a');
  const program = (key, id) => `
    interface Shape${id} { ${key}: number }
    class Holder${id} { ${key} = 1; static ${key} = 2; }
    class Caller${id} { ${key}(): number { return 3; } }
    class Getter${id} { get ${forGetter(key)}(): number { return 4; } }
    function use${id}(shape: Shape${id}): void {
      const { ${key}: taken } = shape;
      shape[${key}]++;
      show(taken, shape, \`\${shape[${key}]}\`, ${key} in shape, new Holder${id}(), Holder${id}[${key}]);
      show(new Caller${id}()[${key}](), new Getter${id}()[${forGetter(key)}], Object.keys({ ${key}() {} }));
    }
    use${id}({ ${key}: 5 });`;
  check(several(text, 6), (keys) => expectSameAsNode(keys.map(quoted).map(program)), [ALL_PIECES]);
});

test('identifiers', () => {
  const pieces = ['$', '$x', '_', 'x', 'é', 'ÿ', '𐐀', '\\u0061', 'GLOBALS', '_GET', 'echo', 'exit', 'die', 'list'];
  const magic = ['$this', '__halt_compiler', '__FILE__', '__destruct', '__toString', 'x\u200d', 'self', 'phpinfo'];
  const joined = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  const program = (name, id) => `
    function use${id}(${name}: string): void { show(\`\${${name}}a\`, { ${name} }, (() => ${name})()); }
    class Holder${id} { ${name} = 1; static ${name}(): number { return 2; } }
    class Caller${id} { ${name}(): number { ${name}: for (;;) { for (;;) break ${name}; } return 3; } }
    use${id}('x');
    show(new Holder${id}(), Holder${id}.${name}(), new Caller${id}().${name}());
    { class ${name} {} show(${name}.name, new ${name}() instanceof ${name}); }
    function ${name}(): number { return 4; }
    show(${name}());`;
  const names = fc.uniqueArray(fc.oneof(fc.constantFrom(...pieces, ...magic), joined), {
    minLength: 1,
    selector: (name) => name.replaceAll('\\u0061', 'a'),
  });
  check(names, (values) => expectSameAsNode(values.map(program)), [[...pieces, ...magic]]);
});

test('comments', () => {
  const program = (value) => {
    const line = `// ${value.replace(/[\n\r\u2028\u2029]/g, '')}\n`;
    const inner = `${value.replace(/\*(?=\/)/g, '*\\')} `;
    const [block, doc] = [`/* ${inner}*/`, `/** ${inner}\n * @param a ${inner}\n * @returns ${inner}*/`];
    return `${line}${doc} function f(${block} a: number[] ${line}) ${block} { ${line} return [ ${line} a ${block}]; ${line} }
      ${doc} class A { ${doc} x = [1]; ${line} ${doc} m(a: string[]) { ${block} } ${line} }
      ${doc} enum E { ${doc} One ${line} }
      ${doc} const value = { ${line} a: 1 ${block} + ${line} 2 }; ${line}
      console.log(f([1]), ${block} new A(), E.One, value); export {}; ${line.trimEnd()}`;
  };
  // A comma can come or go with the line breaks that a comment forces.
  const tokensOf = (value) => `<?php
    foreach (token_get_all(base64_decode('${toBase64(transform(program(value), { runtime: 'external' }).code)}')) as $token) {
        if (!in_array($token[0], [T_COMMENT, T_DOC_COMMENT, T_WHITESPACE, ','], true)) echo $token[1] ?? $token, ' ';
    }`;
  const holds = (values) => {
    const [plain, ...others] = runBatch(['plain', ...values].map(tokensOf), { runFile: runPhpFile });
    expect(plain).toContain('function f');
    expect(others).toEqual(values.map(() => plain));
  };
  check(several(text, 8), holds, [ALL_PIECES]);
});

function toBase64(code) {
  return Buffer.from(code).toString('base64');
}

/** A name that this system's files can have. Backslashes go since TypeScript reads them as slashes. */
function asFileName(value) {
  // oxlint-disable-next-line no-control-regex
  const banned = process.platform === 'win32' ? /[\0-\x1f/\\<>:"|?*]/g : /[\0/\\]/g;
  return value.replace(banned, '').toWellFormed().slice(0, 60).toWellFormed();
}

test('names of files and folders', () => {
  const holds = (names) => {
    const modules = names.map((name, id) => `${id}${asFileName(name)}_/${asFileName(name)}_`);
    const sources = Object.fromEntries(
      modules.map((module, id) => [
        `${module}.ts`,
        `export let state = [${id}]; export class A {} export function f() { return state.push(1); } console.log(${id});`,
      ]),
    );
    sources['main.ts'] = modules
      .map((module, id) => `import * as m${id} from ${quoted(`./${module}`)}; console.log(m${id}.f(), new m${id}.A());`)
      .join('\n');
    const expected = `${modules.map((_, id) => `${id}\n`).join('')}${'2 A {}\n'.repeat(modules.length)}`;
    const { files } = inFolder(sources, (folder) =>
      transformProject(path.join(folder, 'main.ts'), { sourceMap: true }),
    );
    expect(runPhp(Object.fromEntries(files.map((file) => [file.path, file.code])))).toBe(expected);
  };
  check(several(text, 6), holds, [PIECES.map((piece, index) => piece + PIECES.at(index - 1))]);
});

test('the file name and the source that keepGoing quotes in place of what it cannot convert', () => {
  const holds = (values) => {
    const programs = values.map((value, id) => {
      const source = `function f() { return eval(${quoted(value)}); }\ntry { f(); } catch { console.log('stub'); }\nexport {};`;
      const options = { filename: `${asFileName(value)}_.ts`, namespace: `Case${id}`, runtime: 'external' };
      return transform(source, { ...options, keepGoing: true }).code;
    });
    expect(runBatch(programs, { runFile: runPhpFile })).toEqual(values.map(() => 'stub\n'));
  };
  check(several(text, 6), holds, [ALL_PIECES]);
});
