import { allPhpDeclarations, legacyLibrary, phpDeclarations } from '../../src/parse/php-declarations.ts';
import { isPhpClass, isPhpConstant, isPhpFunction, phpClass, phpFunction } from '../../src/parse/php-symbols.ts';
import { runPhp } from '../harness/php.ts';
import { checkProgram, shipped, typeCheck } from './type-check.ts';

const everything = shipped('php.d.ts');
const errorLines = (errors) => errors.map((error) => Number(/^main\.ts:(\d+)/.exec(error)?.[1]) || error);

describe('the files in types/', () => {
  test('php.d.ts is what the generator writes', () => {
    expect(everything['php.d.ts'] === allPhpDeclarations()).toBe(true);
  });

  test("type-check together, with JavaScript's library", () => {
    expect(typeCheck({ ...everything, ...shipped('pct.d.ts'), ...shipped('host.d.ts') })).toEqual([]);
  });

  test("type-check where PHP's names win", () => {
    const names = Array.from(
      everything['php.d.ts'].matchAll(/^ *(?:declare|export) (?:abstract )?\w+ (\w+)/gm),
      (m) => m[1],
    );
    const php = phpDeclarations(names, { declared: new Set(), prefer: 'php' });
    const files = { 'php.d.ts': php, 'lib.d.ts': legacyLibrary(), ...shipped('pct.d.ts') };
    expect(typeCheck(files, { noLib: true, strict: false })).toEqual([]);
  });

  test.each(['js', 'php'])('every member of Pct has its type when %s is preferred', (prefer) => {
    const source = `
      const assoc: Pct.PhpAssocArray = Pct.newAssocArray({ a: 1 }), cast = <Pct.PhpAssocArray>Pct.newAssocArray();
      const lists: any[][] = [Pct.toArray(assoc), Pct.castArray(1), Pct.unionArray([1], [2]), assoc];
      Pct.toAssocArray([1])['a'], Pct.castAssocArray(1)['a'], Pct.unionArray(assoc, [1])['a'], cast[0];
      const numbers: number[] = [Pct.castInt('1'), Pct.castFloat('1'), Pct.swallowErrors(1), Pct.byRef(assoc[0])];
      const strings: string[] = [Pct.castString(1), Pct.castBinary(1), Pct.typeName(Countable), Pct.const('a')];
      const flags: bool[] = [Pct.castBool(1), Pct.isFalse(1), Pct.isNotFalse(1), Pct.isInstance(1, 'A')];
      Pct.castObject(assoc).a, Pct.castUnset(1), Pct.asVar('A'), Pct.clone(new DateTime()).getOffset();
      assoc.forEach((value: number, key: string) => (value ? Pct.break() : Pct.continue()));
      Pct.declare('ticks', 1, () => {});
      const one: Pct.TryCatch = { try: () => {}, catch: (e: Exception) => {} };
      const many: Pct.TryCatches = { try: () => {}, catch: [(e: Exception) => {}], finally: () => {} };
      Pct.try(one), Pct.try(many);
      interface Marked extends Pct.CompileTimeOnly, Pct.Ambient, Pct.OldStyleNamespace, Pct.Indexable {}
      const handle: Pct.PhpResource = fopen('a', 'r'), marked = <Marked>{ a: 1 }, literal = <Pct.PhpAssocArray>{ a: 1 };
      const wrong: string = Pct.castInt(1);`;
    expect(errorLines(checkProgram(source, prefer))).toEqual([16]);
  });
});

describe('the declarations of one program', () => {
  test('hold only what it names, and what that needs', () => {
    const text = phpDeclarations(['strlen', 'LogicException', 'STRLEN', 'mine'], { declared: new Set(), prefer: 'js' });
    const names = Array.from(text.matchAll(/^declare \w+ (\w+)/gm), (match) => match[1]);
    expect([...new Set(names)].sort()).toEqual(['Exception', 'LogicException', 'Stringable', 'Throwable', 'strlen']);
  });

  test.each(['js', 'php'])('cover functions, classes and constructs when %s is preferred', (prefer) => {
    const source = `
      var words: string[] = explode(' ', str_replace('a', 'b', __FILE__ + PHP_EOL + _SERVER['HOME'] + argv[0]));
      var found: string[] = []; preg_match('/a/', 'a', found); usort(words, (a, b) => strcmp(a, b)); sort(words);
      if (isset(_GET['a']) && !empty(words)) echo(count(words), max(1, 2) + strpos('a', 'b')); else exit(1);
      class Bag implements Countable, IteratorAggregate { count() { return 0; } getIterator() { return new PHP.ArrayIterator([]); } }
      class Failure extends RuntimeException { constructor() { super('no', 1); this.message += this.line; } }
      var thing: any = new Random.Randomizer(new Random.Engine.Mt19937(1)).getInt(1, DateTime.createFromFormat('', '').getOffset());
      if (thing instanceof Throwable) thing.getMessage(); new ArrayObject()['key'] = DateTimeInterface.ATOM;
      for (var item of new SplStack()) iterator_to_array(new Bag()), new FFI.Exception().getCode();
      strlen(1);
      var other: LogicException = new RuntimeException();`;
    expect(errorLines(checkProgram(source, prefer))).toEqual([10, 11]);
  });

  test('give a shared name to the preferred language, and keep the other within reach', () => {
    expect(checkProgram("new Error('a').stack; new PHP.Error('a').getLine(); new PHP.Exception();", 'js')).toEqual([]);
    expect(checkProgram("new Error('a').getLine(); new JS.Error('a').stack; new PHP.Error();", 'php')).toEqual([]);
  });

  test.each(['js', 'php'])("give way to the program's own names when %s is preferred", (prefer) => {
    const source = `class Exception { own = 1; } function count() { return 'mine'; } var file = 1;
      new Exception().own, count().length, PHP.count([]).toFixed(), new LogicException().getMessage();
      var base: PHP.Exception = new LogicException(); new FFI.Exception().getMessage();`;
    expect(checkProgram(source, prefer)).toEqual([]);
  });

  test('let an old program have names that JavaScript has taken since', () => {
    const source = `class Map { own = 1; } class Promise {} class Set {} interface Record {} var PHP = 1;
      new Map().own + new JS.Map([[1, 2]]).size + [1].map((n) => n + 1)[0] + new ArrayObject().count();`;
    expect(checkProgram(source, 'php')).toEqual([]);
  });
});

describe('the index', () => {
  test("follows PHP's rules for letter case", () => {
    expect([isPhpFunction('STRLEN'), isPhpClass('\\arrayobject'), isPhpConstant('PHP_EOL')]).toEqual([
      true,
      true,
      true,
    ]);
    expect([isPhpFunction('strle'), isPhpClass('strlen'), isPhpConstant('php_eol')]).toEqual([false, false, false]);
    expect([isPhpFunction(''), isPhpFunction('\uFFFF'), isPhpClass('')]).toEqual([false, false, false]);
  });

  test('has inherited members and tentative types', () => {
    const count = phpClass('SplStack').methods.find(({ name }) => name === 'count');
    expect(count).toMatchObject({ declaredIn: 'SplDoublyLinkedList', returnType: 'int', isTentative: true });
  });

  test('agrees with the running PHP on which parameters are references', () => {
    const reflected = runPhp(`<?php
      foreach (['standard', 'pcre', 'spl', 'mbstring', 'json', 'date'] as $extension) {
          foreach ((new ReflectionExtension($extension))->getFunctions() as $name => $function) {
              $references = array_filter($function->getParameters(), fn ($each) => $each->isPassedByReference());
              $found[$name] = array_keys($references);
          }
      }
      echo json_encode($found);`);
    const expected = JSON.parse(reflected);
    const references = (name) => phpFunction(name)?.params.flatMap(({ byRef }, index) => (byRef ? [index] : []));
    expect(Object.fromEntries(Object.keys(expected).map((name) => [name, references(name)]))).toEqual(expected);
  });
});
