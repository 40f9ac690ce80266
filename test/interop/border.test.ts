import fs from 'node:fs';
import { inProject, outputOf, read, SILENT, tusk, within, write } from '../cli/project.ts';
import { root } from '../harness/php.ts';

const fixture = (name) => fs.readFileSync(`${root}/test/interop/package/${name}`, 'utf8');

test('PHP code gives a package arrays and closures, and gets arrays back', () =>
  inProject({ 'shop.ts': fixture('shop.ts'), 'caller.php': fixture('caller.php') }, async () => {
    expect(await tusk('shop.ts -o out --composer acme/shop --namespace Acme\\Shop --organize')).toEqual(SILENT);
    write('main.php', "<?php require 'out/tusk-modules.php'; require 'caller.php';");
    expect(outputOf('main.php')).toBe(fixture('caller.out'));
  }));

test('lists from PHP code work where the program shares their rows, or writes past their end', () =>
  inProject(
    {
      'lists.ts': `
        export function pad(grid: number[][]) { for (const row of grid) row.push(0); return grid; }
        export function put(list: string[], index: number) { list[index] = 'x'; }`,
    },
    async () => {
      expect(await tusk('lists.ts -o out')).toEqual(SILENT);
      const calls =
        "$list = ['a']; put($list, 1); var_export([pad([[1], []]), $list] === [[[1, 0], [0]], ['a', 'x']]);";
      write('main.php', `<?php require 'out/lists.php'; ${calls}`);
      expect(outputOf('main.php')).toBe('true');
    },
  ));

const LIBRARY = `<?php
namespace Lib;

function show(array $value): void { echo str_replace(["\\n", ' '], '', print_r($value, true)), "\\n"; }
function keep(mixed $value): string { return get_debug_type($value); }
function bump(int &$count): void { $count += 5; }
/** @return array<string, int> */
function sizes(): array { return ['s' => 1, 'm' => 2]; }
function filtered(callable $filter): void { show($filter(['name' => 'a', 'extra' => []])); }
function fail(): void { throw new \\RuntimeException('From PHP'); }

interface Weighted { public function weight(): int; }
abstract class Widget {
    public function __construct(protected array $options = []) { show($options); }
    abstract protected function parts(array $context, int &$count): array;
    public function render(): void { $count = 0; show($this->parts(['size' => 2], $count)); echo $count, "\\n"; }
    public static function weigh(Weighted $thing): int { return $thing->weight(); }
}
class Panel extends Widget { protected function parts(array $context, int &$count): array { return []; } }
`;

async function compiled(source) {
  await tusk('declare lib.php -o lib.d.ts');
  write('main.ts', `/// <reference path="lib.d.ts" />\nrequire_once('lib.php');\n${source}`);
  return tusk('main.ts');
}

const running = (source, lines) =>
  within({ 'lib.php': LIBRARY }, async () => {
    expect(await compiled(source)).toEqual(SILENT);
    expect(outputOf('main.php').trimEnd().split('\n')).toEqual(lines);
  });

test(
  'records and shared lists arrive as arrays where PHP wants arrays',
  running(
    `interface User { name: string; tags: string[] }
    const user: User = { name: 'a', tags: [] };
    const tags = user.tags;
    tags.push('x');
    const scores: Record<string, number> = {};
    scores[user.name] = 1;
    Lib.show({ user, more: [{ n: 1 }] });
    Lib.show(scores);
    Lib.show(JSON.parse('{"a":{"b":1}}'));
    Lib.show({ get lazy() { return 1; } });
    console.log(Lib.keep(user), Lib.keep(tags), array_values({ user })[0] === user, strtr('a', { a: 'b' }));`,
    [
      'Array([user]=>Array([name]=>a[tags]=>Array([0]=>x))[more]=>Array([0]=>Array([n]=>1)))',
      'Array([a]=>1)',
      'Array([a]=>Array([b]=>1))',
      'Array([lazy]=>1)',
      'stdClass array true b',
    ],
  ),
);

test(
  "PHP's arrays, references and exceptions work in TypeScript",
  running(
    `const sizes: Record<string, number> = Lib.sizes();
    let count = 1;
    Lib.bump(count);
    console.log(sizes.m, Object.keys(sizes).join(), count === 6);
    Lib.filtered((record: any) => { record.extra.seen = 1; return record; });
    Lib.filtered(({ name }: { name: string }): Record<string, string> => ({ upper: name.toUpperCase() }));
    try { Lib.fail(); } catch (error) { console.log((error as Error).message); }`,
    ['2 s,m true', 'Array([name]=>a[extra]=>Array([seen]=>1))', 'Array([upper]=>A)', 'From PHP'],
  ),
);

test(
  'a class extends and implements PHP types, with their signatures',
  running(
    `class Menu extends Lib.Panel implements Lib.Weighted {
      private items: string[] = [];
      constructor() { super({ dark: true }); }
      protected parts(context: { size: number }, count: number) {
        count = context.size;
        this.items.push('item');
        return this.items;
      }
      weight() { return this.items.length / 1; }
    }
    class Plain extends Lib.Panel {}
    new Plain({ wide: 1 });
    const menu = new Menu();
    menu.render();
    console.log(Lib.Widget.weigh(menu));`,
    ['Array([wide]=>1)', 'Array([dark]=>1)', 'Array([0]=>item)', '2', '1'],
  ),
);

test(
  'what cannot become an array is an error at the argument',
  within({ 'lib.php': LIBRARY }, async () => {
    const { status, stderr } = await compiled('Lib.show(new Map());\nconst record = { b: 1 };\nksort(record);');
    expect(status).toBe(1);
    expect(stderr).toContain('main.ts:3:10 - error UNSUPPORTED: PHP wants an array here');
    expect(stderr).toContain('main.ts:5:7 - error UNSUPPORTED: PHP changes this argument in place');
  }),
);

test(
  'outside a package, a function that needs no conversion has none',
  within(
    { 'a.ts': 'export const names = (users: { name: string }[]) => users.map((user) => user.name);' },
    async () => {
      await tusk('a.ts');
      expect(read('a.php')).not.toContain('Host');
    },
  ),
);

test(
  "classes extend and implement PHP's own, with no notice",
  within(
    {
      'a.ts': `
    class Bag implements Countable, JsonSerializable, ArrayAccess, IteratorAggregate {
      items: number[] = [1, 2];
      count() { return this.items.length; }
      jsonSerialize() { return this.items; }
      offsetExists(k: any) { return k < this.items.length; }
      offsetGet(k: any) { return this.items[k]; }
      offsetSet(k: any, v: any) { this.items[k] = v; }
      offsetUnset() { }
      getIterator() { return new PHP.ArrayIterator(this.items); }
    }
    class It implements PHP.Iterator { i = 0; current() { return this.i; } key() { return this.i; } next() { this.i++; } rewind() { this.i = 0; } valid() { return this.i < 2; } }
    class H extends SplMinHeap { compare(a: number, b: number) { return b - a; } }
    class O extends ArrayObject { count() { return 9; } getArrayCopy() { return [1]; } }
    class Ex extends RuntimeException { constructor(public line: number, readonly code: number) { super('x'); } toString() { return 'ex'; } }
    class D extends DateTime { format() { return 'f'; } }
    class S implements Serializable { v = 1; serialize() { return 'a'; } unserialize(d: string) { this.v = d.length; } }
    
    /** @final */ class F {}
    console.log(count(new Bag()), json_encode(new Bag()), iterator_to_array(new It()), count(new O()), new D().format(), unserialize(serialize(new S())).v);
    const h = new H(); h.insert(2); h.insert(1); console.log(h.top());
    try { throw new Ex(3, 4); } catch (e) { console.log((e as Ex).line); }
    
`,
    },
    async () => {
      expect(await tusk('a.ts')).toEqual(SILENT);
      expect(outputOf('a.php')).toBe('2 [1,2] [ 0, 1 ] 9 f 1\n1\n3\n');
    },
  ),
);

test(
  'a callback that is stored gets PHP arrays',
  within(
    {
      'feed.ts': `export class Feed {
      private rows: number[] = [];
      private listeners: ((rows: number[]) => void)[] = [];
      constructor(private onChange: (rows: number[]) => void, private hooks: { saved(rows: number[]): void }) {}
      on(listener: (rows: number[]) => void) { this.listeners.push(listener); }
      add() {
        const rows = this.rows;
        rows.push(1);
        this.onChange(this.rows);
        this.hooks.saved(rows);
        for (const listener of this.listeners) listener(rows);
      }
    }`,
    },
    async () => {
      expect(await tusk('feed.ts')).toEqual(SILENT);
      write(
        'main.php',
        `<?php require 'feed.php';
      $show = fn (array $rows) => print(count($rows));
      $feed = new Feed($show, (object) ['saved' => $show]);
      $feed->on($show);
      $feed->add();`,
      );
      expect(read('feed.php')).toContain('JsArray $rows');
      expect(outputOf('main.php')).toBe('111');
    },
  ),
);
