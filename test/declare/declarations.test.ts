import { checkProgram } from '../parse/type-check.ts';
import { declared, declareFiles, expectParts } from './declare-sources.ts';

const php = String.raw;

test('a class, in full', () => {
  const text = declared(php`
    namespace Shop;

    /**
     * Holds what a customer wants.
     *
     * The long story.
     * @author Nobody
     */
    final class Cart implements \Countable {
        const LIMIT = 10;
        public static int $made = 0;
        private array $secret = [];
        /** @param list<string> $skus */
        public function __construct(public readonly array $skus, protected ?string $owner = null) {}
        public function count(): int {}
        /** @deprecated Use add. */
        public function push(int &$total, string ...$skus): static {}
        private function audit() {}
    }`);
  expect(text).toBe(`// Declarations of PHP code, written by \`tusk declare\`.

declare namespace Shop {
    /**
     * Holds what a customer wants.
     * @final
     */
    class Cart implements Countable {
        #private;
        constructor(skus: readonly string[], owner?: string | null);
        /** @const */
        static readonly LIMIT: number;
        static made: number;
        readonly skus: string[];
        protected owner: string | null;
        count(): number;
        /** @deprecated Use add. */
        push($total: number, ...skus: string[]): this;
    }
}
`);
});

test('functions and constants', () => {
  const text = declared(
    php`
    namespace Geo { const UNIT = 'km', FACTOR = -2 * M_PI, LABEL = UNIT; function &near($a = 1, $b, &...$rest): void {} }
    namespace {
        defined('DEBUG') or define('DEBUG', false);
        define('Geo\ORIGIN', [0, 0]);
        if (!function_exists('shout')) { function shout(string $default, $options = []): string {} }
        if (!function_exists('str_contains')) { function str_contains($a, $b) {} }
    }`,
    "shout(Geo.UNIT).length; Geo.near(DEBUG, Geo.ORIGIN[0]); str_contains('a', 'b');",
  );
  expectParts(
    text,
    '/** @const */ declare const DEBUG: boolean;',
    'const FACTOR: number;',
    'const LABEL: string;',
    'const ORIGIN: number[];',
    'function near(a: any, b: any, ...$rest: any[]): void;',
    'declare function shout(default_: string, options?: Pct.PhpArray): string;',
  );
  expect(text).not.toContain('str_contains');
});

test('interfaces are values too, and classes repeat what they leave abstract', () => {
  declared(
    php`
    namespace App;
    interface Sized { const UNIT = 'cm'; function size(): int; static function make(): static; }
    interface Shape extends Sized, \Stringable { function new(): self; }
    abstract class Base implements Shape { abstract protected function draw(): void; }`,
    `class Square extends App.Base { size() { return 1; } new() { return this; } toString() { return ''; } draw() {} }
    const unknown: unknown = new Square(), units: string[] = [App.Shape.UNIT, Square.UNIT];
    if (unknown instanceof App.Shape) unknown.new().size();
    // @ts-expect-error
    class Lazy extends App.Base {}`,
  );
});

test('enums', () => {
  const text = declared(
    php`
    enum Suit: string { case Hearts = 'H'; case from = 'F'; const Wild = self::Hearts; function color(): string {} }
    enum Side { case Left; }`,
    `const suit: Suit = Suit.tryFrom('H') ?? Suit.Wild, backed: BackedEnum = suit;
    suit.value.length + suit.color() + Side.cases()[0].name;
    // @ts-expect-error
    const side: Side = suit;
    // @ts-expect-error
    new Suit();`,
  );
  expectParts(
    text,
    '/** @const */ static readonly Hearts: Suit;',
    '* @const * @php from */ static readonly from_: Suit;',
  );
});

test('the members of traits go to the classes that use them', () => {
  const text = declared(php`
    namespace Parts { use Other\Tool as Helper;
        trait Inner { public int $depth; abstract function name(); }
        trait Loud { use Inner; function say(): string {} function copy(Helper $tool): self {} function hide() {} }
        trait Soft { function say(): int {} function name(): string {} } }
    namespace Other { class Tool {} }
    namespace App { class Speaker {
        use \Parts\Loud, \Parts\Soft { \Parts\Soft::say insteadof \Parts\Loud; \Parts\Loud::say as protected shout; hide as private; }
    } }`);
  expectParts(
    text,
    'protected shout(): string; /** @phpReturns \\App\\Speaker */ copy(tool: Other.Tool): Speaker; depth: number; /** @phpReturns int */ say(): number; name(): string; }',
  );
  expect(text).not.toMatch(/Loud|hide/);
});

test('magic members, string conversion, brackets and iteration', () => {
  const text = declared(
    php`
    /**
     * @property-read int $id
     * @method static static find(int $id, array $columns = ['*'])
     * @method string[] tags(string ...$kinds) With a description (and brackets).
     * @method touch()
     */
    class Row extends ArrayObject { private $id; function __toString() {} }
    class Post extends Row {}
    class Rows implements IteratorAggregate, ArrayAccess {
        function getIterator(): Generator {} function toString(int $width): string {}
        function offsetExists($k): bool {} function offsetGet($k): Row {} function offsetSet($k, $v): void {} function offsetUnset($k): void {}
    }`,
    `const post: Post = Post.find(1); post.tags('a')[0].length + post.id; post.touch();
    for (const row of new Rows()) new Rows()['key'] = row;
    new Rows().forEach((row, key) => {});`,
  );
  expectParts(
    text,
    'readonly id: number;',
    '/** @php __toString */ toString(): string;',
    '/** @php toString */ toString(width',
  );
});

describe('overrides', () => {
  test('take the PHPDoc that they lack', () => {
    const text = declared(php`
      interface Finder { /** Finds.
        * @param string[] $names
        * @return int[] */ function find(array $names); }
      class Quick implements Finder { /** {@inheritDoc} */ function FIND(array $names): array {} }`);
    expectParts(text, '* Finds. * @phpReturns array * @php FIND */ find(names: Pct.PhpArray<string>): number[]; }');
  });

  test('give up only the types that contradict their bases', () => {
    const text = declared(php`
      class Base { const KIND = 1; /** @var int */ protected $size; private function __construct() {}
          /** @param int $a
           * @return int */ function run($a, string $b) {}
          /** @return $this */ function chain() {}
          /** @return int */ function shared() {} }
      interface Texts { /** @return string */ function shared(); }
      interface Counts { /** @return int */ function shared(); }
      interface Both extends Texts, Counts {}
      class Child extends Base implements Texts { const KIND = 'a'; /** @var string */ public $size;
          /** @param string $a
           * @return string */ function run($a, string $b) {}
          /** @return Child */ function chain() {} }
      class Failure extends Exception { protected $message = 'no'; }
      class Moment extends DateTime { function modify($modifier): DateTime|false {} }`);
    expectParts(
      text,
      'static readonly KIND: any; size: any; run(a: any, b: string): any; chain(): this; shared(): any; }',
      'protected constructor();',
    );
  });
});

describe('names', () => {
  test('that TypeScript cannot use get a tag', () => {
    const text = declared(
      php`
      namespace Lib\enum\Deep { class Thing {} }
      namespace Lib { function delete() {} class Twin {} function Twin() {} const Twin = 1; class number {}
          class Base { protected $name; const OF = 1; static $OF; static $prototype; function constructor() {} }
          class Child extends Base { public $name; function name() {} }
          interface Engine { const FAST = 1; } }
      namespace Lib\Engine { class Steam {} }
      namespace { class Map {} function escape() {} }`,
      'new Lib.enum_.Deep.Thing(); new Lib.Child().name(); new Map().size + Lib.Engine_.FAST; new Map_(); let e: Lib.Engine;',
    );
    expectParts(
      text,
      'declare namespace Lib { /** @php enum */ namespace enum_ { namespace Deep {',
      '/** @php delete */ function delete_()',
      '/** @php Twin */ function Twin_()',
      '@php Twin */ const Twin__:',
      '/** @php number */ class number_',
      '/** @php name */ protected name_: any;',
      '/** @php name */ name_: any; name(): any;',
      '/** @php OF */ static OF_: any;',
      '/** @php Map */ declare class Map_',
    );
  });

  test('reach the right class where a namespace hides it', () => {
    const text = declared(
      php`
      namespace Log { class Logger { function log() {} } }
      namespace Bridge\Log { class Logger extends \Log\Logger {} }
      namespace Bridge { class Exception extends \Exception {} class Root extends \Root {} class Pct {} class Symbol {}
          abstract class Walk implements \Iterator { function all(): array {} function fail(): \Error {} } }
      namespace { class Root { function root() {} } }
      namespace Node { class Expr {} } namespace Node\Expr { class Cast extends \Node\Expr {} class Text { public int $a; } }
      namespace Node\Expr\Cast { class Text {} }`,
      `new Bridge.Log.Logger().log(); new Bridge.Exception().getLine(); new Bridge.Root().root();
      declare const walk: Bridge.Walk; walk.rewind(); walk.fail().getLine(); new Node.Expr.Cast.Text();`,
    );
    expect(checkProgram('', 'php', { 'code.d.ts': text })).toEqual([]);
  });

  test('are resolved as PHP resolves them', () => {
    const text = declared(php`
      namespace A\B { class C {} class D {} }
      namespace A { use A\B\{C as Alias, D}; use function strlen as E; class E {}
          function f(alias $a, d $b, namespace\B\c $c, B\D $d, E $e, \datetime $f) {} }`);
    expectParts(text, 'f(a: A.B.C, b: A.B.D, c: A.B.C, d: A.B.D, e: E, f: DateTime)');
  });
});

test('classes that are not in the files are empty, until another file declares them', () => {
  const user = php`<?php
    namespace App;
    class Service extends \Vendor\Base implements \Vendor\Contract { use \Vendor\Extras; function client(): \Redis {} }
    class Second extends \Vendor\Base {}`;
  const { text, diagnostics } = declareFiles({ 'app.php': user });
  expect(diagnostics.map(({ severity, line, message }) => [severity, line, /`(Vendor.*?)`/.exec(message)[1]])).toEqual([
    ['warning', 4, 'Vendor\\Base'],
    ['warning', 3, 'Vendor\\Contract'],
    ['warning', 3, 'Vendor\\Extras'],
  ]);
  expect(checkProgram('new App.Service(1).client();', 'js', { 'app.d.ts': text })).toEqual([]);

  const vendor = declareFiles({
    'a.php': '<?php namespace Vendor; class Base { function boot() {} } interface Contract {}',
  });
  const program = 'const base: Vendor.Base = new App.Service(); new App.Service().boot();';
  expect(checkProgram(program, 'js', { 'app.d.ts': text, 'vendor.d.ts': vendor.text })).toEqual([]);
});

test('circles that PHP would refuse end all the same', () => {
  const text = declared(php`
    class A extends B { const X = self::Y, Y = self::X; use T; } class B extends A {} trait T { use T; }
    /** @phpstan-type Tree list<Tree> */
    class C extends I { /** @return Tree */ function tree() {} } interface I extends I {}`);
  expectParts(text, 'class A extends B', 'class B {', 'X: any;', 'tree(): any[];');
});
