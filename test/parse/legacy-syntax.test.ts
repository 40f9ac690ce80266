import { parseSource } from '../../src/parse/index.ts';
import { walk } from '../../src/parse/walk.ts';
import { checkProgram } from './type-check.ts';

const SPELLINGS = [
  'var names = new string[]; names.push("a");',
  'var grid = new  number[][], rows = new Shapes.Box [ ] (), pairs = new { a: number; }[];',
  'var total: any = 1; <number>total += 1;',
  'var sum: any = 1;<number>sum+=1;<number><any>sum -= 1;',
  'module Shapes { declare export class Box { area(): number; } }',
  'var mode = 0755 + 00 + 089, reset = "\\033[0m\\1\\0\\\\1";',
  'var gone = 1; delete gone;',
  'function rest() { var arguments = 1; var package = 2; return arguments + package; }',
  'again: var tries = 0; if (tries) break again; else break done; done: tries++;',
  'function jump() { for (;;) { break out; } out: return 1; }',
  'module A.B { export var flag: bool = true; export var anything: Array = [1]; }',
  'class Old { static public count = 0; set size(value: number): void {} }',
];

function nodesOf(text, type) {
  const found = [];
  walk(parseSource(text, 'main.ts').ast, (node) => void (node.type === type && found.push(node)));
  return found;
}

const sourcesOf = (text, type) => nodesOf(text, type).map(({ start, end }) => text.slice(start, end));
const linesAndCodes = (errors) => errors.map((error) => error.replace(/^main\.ts:(\d+):\d+ (\d+).*/s, '$1 $2'));

test.each([...SPELLINGS, "import fs = module('fs');", "export import a =module('a'); var b;"])(
  'positions in %s',
  (line) => {
    const text = `// 🐘\r\n${line}\r\nlast;`;
    const { ast, checkerText } = parseSource(text, 'main.ts');
    expect(checkerText.split('\n').map(({ length }) => length)).toEqual(text.split('\n').map(({ length }) => length));
    walk(ast, (node) => {
      if (node.type === 'Identifier') expect(text.startsWith(node.name, node.start)).toBe(true);
      for (const [offset, { line: row, column }] of [
        [node.start, node.loc.start],
        [node.end, node.loc.end],
      ]) {
        const before = text.slice(0, offset).split('\n');
        expect([row, column]).toEqual([before.length, before.at(-1).length]);
      }
    });
  },
);

test('the checker accepts them all, and still finds the type error after them', () => {
  const source = [...SPELLINGS, 'names.push(1);'].join('\n');
  const errors = checkProgram(source, 'php', { 'old.d.ts': 'var LIMIT: number; function limit(): bool;' });
  expect(linesAndCodes(errors)).toEqual([`${SPELLINGS.length + 1} 2345`]);
});

test('`new T[]` is an empty array with a cast', () => {
  const text = 'f(new   A.B[], 1);';
  expect(sourcesOf(text, 'TSTypeAssertion')).toEqual(['new   A.B[]']);
  expect(sourcesOf(text, 'TSArrayType')).toEqual(['A.B[]']);
  expect(nodesOf(text, 'ArrayExpression')[0].elements).toEqual([]);
});

test.each(["import m = module('x');", "import m=module('x');", 'import m = module ( "x" )'])('%s', (text) => {
  const [node] = nodesOf(text, 'TSImportEqualsDeclaration');
  expect(node).toMatchObject({ id: { name: 'm' }, extra: { legacyModule: true }, end: text.length });
  expect(node.moduleReference.expression.value).toBe('x');
  expect(sourcesOf(text, 'TSExternalModuleReference')[0]).toMatch(/^module.*\)$/);
});

test('old spellings in strings and comments stay as they are', () => {
  const quoted = "var a = 'new string[]', b = `declare export x`; // import m = module('x')\n";
  const text = `${quoted}var d = new bool[];`;
  const { ast, checkerText } = parseSource(text, 'main.ts');
  expect(checkerText.split('\n')[0]).toBe(text.split('\n')[0]);
  expect(ast.program.body[0].declarations[0].init.value).toBe('new string[]');
  expect(ast.comments[0].value).toBe(" import m = module('x')");
});

test('octal numbers and escapes keep their values, for the checker too', () => {
  const text = "var a = [017, 0777, 09.5, '\\033'];";
  const valuesOf = (source) => nodesOf(source, 'ArrayExpression')[0].elements.map(({ value }) => value);
  expect(valuesOf(text)).toEqual([15, 511, 9.5, '\x1b']);
  expect(valuesOf(parseSource(text, 'main.ts').checkerText)).toEqual(valuesOf(text));
});

test('an interface is a value only where PHP can use its name', () => {
  const source = `interface Plain { a: number; } module Types { export interface Inner { b: number; } }
    module Mixed { export interface Side { c: number; } export class Real {} } var x: any;
    x instanceof Plain; x instanceof Types.Inner; x instanceof Mixed.Side; Pct.typeName(Plain); Pct.isInstance(x, Plain);
    x instanceof Mixed.Missing;
    x = Plain;`;
  expect(linesAndCodes(checkProgram(source, 'php'))).toEqual(['4 2339', '5 2693']);
});

test('what a module declares is visible outside it', () => {
  const source = `module Out.Put { declare function flush(code: () => void): number; declare var level: number;
      declare class Buffer { constructor(size: number); read(): string; } function hidden() {} }
    var n: number = Out.Put.flush(() => {}) + Out.Put.level + new Out.Put.Buffer(1).read().length;
    Out.Put.flush(1);
    Out.Put.hidden();
    function bodiless();`;
  expect(linesAndCodes(checkProgram(source, 'php'))).toEqual(['4 2345', '5 2339', '6 2391']);
  expect(nodesOf(source, 'TSDeclareFunction')[0].declare).toBe(true);
});

test("a default can call the function that has its parameter's name", () => {
  const source = `function first(other: any, file = file('a.txt')) {
    other.file = { file: 1 }; file = file.concat([]); file.forEach((file) => file.length);
    var n: number = file[0];
  }`;
  expect(linesAndCodes(checkProgram(source, 'php'))).toEqual(['3 2322']);
  expect(nodesOf(source, 'CallExpression')[0].callee).toMatchObject({ name: 'file', extra: { legacyOuterName: true } });
});

test('a variable that starts as `this` takes other instances', () => {
  const source = `class Link { next: Link; last() { var at = this, n = 0; while (at.next) at = at.next;
    at = 5;
    n = at; } }`;
  expect(linesAndCodes(checkProgram(source, 'php'))).toEqual(['2 2322', '3 2322']);
});
