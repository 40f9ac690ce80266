<?php

// An application that was written against the package as the release built it. It must never need a change.

declare(strict_types=1);

namespace Acme\Depot;

use Acme\Depot\Orders\Carrier;
use Acme\Depot\Orders\Post;
use Acme\Depot\Stock\Item;
use Acme\Depot\Stock\Warehouse;
use Tusk\Date;
use Tusk\JsArray;
use Tusk\Map;
use Tusk\Promise;
use Tusk\Set;

require __DIR__ . '/load.php';

/** Shows what PHP code can tell apart. A whole number may be an int or a float. */
function dump(mixed $value): string
{
    $items = fn (array $array) => implode(', ', array_map(
        fn ($key) => (array_is_list($array) ? '' : "$key: ") . dump($array[$key]),
        array_keys($array),
    ));
    return match (true) {
        is_array($value) => "[{$items($value)}]",
        $value instanceof \stdClass => "{{$items(get_object_vars($value))}}",
        $value instanceof Map => 'Map' . dump(iterator_to_array($value, false)),
        $value instanceof Set => 'Set' . dump(iterator_to_array($value, false)),
        $value instanceof Date => "Date {$value->toISOString()}",
        is_object($value) => get_debug_type($value),
        default => json_encode($value, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES),
    };
}

function check(string $topic, \Closure $action): void
{
    try {
        $result = dump($action());
    } catch (\Throwable $error) {
        $result = $error::class . " {$error->getMessage()}";
    }
    echo "$topic: $result\n";
}

function warehouse(): Warehouse
{
    $warehouse = new Warehouse('Hall');
    $warehouse->receive((new Item('nut', 0.1))->tag('small', 'steel'), 40);
    $warehouse->receive(Item::from(['sku' => 'saw', 'price' => 19, 'supplier' => 'Bahco'])->tag('steel'));
    return $warehouse;
}

// Functions, constants, enums and namespaces
check('constants', fn () => [VERSION, MAX_LINES, TAX_RATE, ZONES, UnitsModule::$LIMITS]);
check('enums', fn () => [Unit::Piece, Unit::Pallet, Status::Shipped, unitName(Unit::Box), Unit::toObject()->Box]);
check('functions', fn () => [pieces(3), pieces(2.5, Unit::Box), slug(' Big  Café '), sum(), sum(1, 2.5, ...[3])]);
check('named arguments', fn () => [pieces(unit: Unit::Box, count: 2), slug(separator: '_', text: 'a b')]);
check('namespaces', fn () => [Money::SYMBOL, Money::format(2), Money::format(2, symbol: '$'), Tax::gross(net: 10)]);
check('class in a namespace', fn () => [($range = new Range(high: 5, low: 1))->includes(3), $range->high]);

// Module state
check('state', fn () => [history(), JournalModule::$serial, nextNumber(), nextNumber(prefix: 'X'), JournalModule::$serial]);
check('state set by PHP', function () {
    JournalModule::$serial = 500;
    note('checked');
    return [nextNumber(), history()];
});

// Classes
check('constructor', fn () => [($item = new Item(price: 2.5, sku: 'bolt'))->sku, $item->unit, $item->label(), "$item"]);
check('statics', fn () => [Item::$made, Item::UNKNOWN]);
check('accessors', function () {
    $item = new Item('bolt', 1, Unit::Box);
    $item->price = 3.456;
    $before = $item->price;
    $item->setPrice(4);
    return [$before, $item->getPrice(), isset($item->price)];
});
check('setter that throws', fn () => new Item('bolt', -1));
check('shared list', function () {
    $tags = (new Item('bolt', 1))->tag('a')->tag('b', 'c')->tags;
    return [count($tags), $tags[1], [...$tags], json_encode($tags), JsArray::toNative($tags)];
});
check('iteration', fn () => array_map(fn (Item $item) => $item->sku, [...warehouse()]));
check('interface', fn () => Stock\labels([new Item('bolt', 1), new class {
    public function label(?string $prefix = null): string
    {
        return "{$prefix}mine";
    }
}]));

// Lists, records and interfaces
$lines = [['sku' => 'a', 'quantity' => 2], (object) ['sku' => 'b', 'quantity' => 5], ['sku' => 'a', 'quantity' => 1]];
check('by reference', function () {
    [$lines, $numbers] = [[], [10, 9, 1]];
    Orders\sortInPlace($numbers);
    return [Orders\addLine($lines, 'a'), Orders\addLine($lines, quantity: 3, sku: 'b'), $lines, $numbers];
});
check('record result', fn () => [Orders\quantities($lines), Orders\quantities([]), Orders\unitsIn($lines)]);
check('nested record', fn () => warehouse()->report());
check('record argument', fn () => [Orders\priced(['a' => 1, 'b' => null]), Orders\priced((object) ['c' => 0])]);
check('interface result', fn () => [Orders\largest($lines), Orders\largest([])]);
check('destructured argument', fn () => [Orders\address(['street' => 'Quay']), Orders\address(item: ['street' => 'Quay', 'floor' => 2])]);
check('tuple and generator', fn () => [Orders\split(17, 5), [...Orders\batches(7, 3)]]);

// Callbacks
check('callables', fn () => [warehouse()->first(fn (Item $item) => $item->price > 1)?->sku, warehouse()->first('is_string')]);
check('closure result', fn () => array_map(Orders\scaler(3), [1, 2.5]));
check('stored callback', function () {
    [$warehouse, $heard] = [warehouse(), []];
    $stop = $warehouse->onChange(function (string $sku, int|float $level, ?string $reason) use (&$heard) {
        $heard[] = [$sku, $level, $reason];
    });
    $warehouse->take('nut', 5);
    $warehouse->receive(new Item('axe', 9));
    $warehouse->receive(new Item('axe', 9), reason: null, count: 2);
    $stop();
    $warehouse->take('nut', 1);
    return $heard;
});

// null, given and got
check('optional parameter', fn () => [greet(), greet(null), greet('Ann'), greet(greeting: 'Hi')]);
check('nullable parameter', fn () => [shelf(null), shelf('B2'), either(), either(null), either('x')]);
check('unknown parameter', fn () => [show(null), show(0), show(''), same(null), same('x')]);
check('unknown result', fn () => [parse('null'), parse('{"a":null,"b":{"c":null}}'), parse('[null]')[0]]);
check('nullable result', fn () => [warehouse()->find('none'), warehouse()->find('saw')?->origin, warehouse()->find('nut')->origin]);
check('nullable properties', function () {
    $item = Item::from(['sku' => 'pin', 'price' => 1, 'note' => null, 'supplier' => 'Ace']);
    $item->supplier = null;
    return [$item->note, $item->supplier, $item->origin, $item->label(null), $item->toData(), (new Warehouse('W', null))->manager];
});
check('null in an interface', fn () => [
    reach(['name' => 'A', 'phone' => null]),
    reach(['name' => 'A', 'phone' => null, 'email' => null]),
    reach((object) ['name' => 'A', 'phone' => null, 'email' => 'a@b']),
    reach(['name' => 'A', 'phone' => '12']),
    encode(['name' => 'A', 'phone' => null]),
]);
check('null items', fn () => [countGaps([1, null, 0, null]), gaps(), warehouse()->suppliers()]);
check('null in a chain', fn () => Orders\messages([
    ['sku' => 'a', 'quantity' => 1],
    ['sku' => 'b', 'quantity' => 1, 'gift' => ['message' => null]],
    ['sku' => 'c', 'quantity' => 1, 'gift' => ['message' => 'Hi']],
]));
check('null to a callback', function () {
    $seen = [];
    visitGaps(function (int|float|null $value) use (&$seen) {
        $seen[] = $value;
    });
    return $seen;
});
check('null from a callback', fn () => [ask(fn () => null), ask(fn () => null, fn () => null), ask(fn () => null, null), ask(fn () => 'yes')]);
check('null or undefined', function () {
    $settings = new Settings();
    $unset = $settings->last;
    $settings->set('theme', 'dark');
    $settings->set('font', null);
    return [
        [$unset, $settings->last, isset($settings->last)],
        [$settings->get('font'), $settings->get('size'), $settings->get('theme')],
        [$settings->isCleared('font'), $settings->isCleared('size'), $settings->isCleared('theme')],
        [$settings->all(), $settings->all()->get('font'), $settings->toRecord()],
        [$settings->entry('font'), $settings->entry('size')],
    ];
});

// The runtime's classes
check('Map and Set results', fn () => [($hall = warehouse())->levels, $hall->levels->get('nut'), $hall->levels->size, $hall->tags()]);
check('Map and Set arguments', fn () => Stock\countAll((new Map([['a', 1], ['b', 2]]))->set('c', 4), new Set(['b'])));
check('Date', fn () => Orders\addDays(new Date('2024-02-28T12:00:00Z'), days: 2));
check('Promise', fn () => [Promise::wait(Orders\book(new Post(), 4)), Promise::wait(Orders\book(new Post(), 0))]);
check('Promise argument', fn () => [
    Promise::wait(Orders\confirm(Promise::resolve(null))),
    Promise::wait(Orders\confirm(Orders\book(new Post(), 2))),
]);
check('then', fn () => Promise::wait(Orders\book(new Post(), 0)->then(fn (?string $text) => [$text])));
check('rejection', fn () => Promise::wait(Orders\book(new Post(), 31)));
check('thrown error', function () {
    try {
        warehouse()->take('saw', 3);
    } catch (StockError $error) {
        $kinds = [$error instanceof OutOfStock, $error instanceof \Tusk\Error, $error instanceof \Exception];
        return [$error->getMessage(), $error->name, $error->sku, $error->missing, $kinds];
    }
});
check('exception from PHP', fn () => [
    attempt(fn () => throw new \LogicException('from PHP')),
    attempt(fn () => throw new OutOfStock(missing: 1, sku: 'x')),
    attempt('time'),
]);

// Subclasses, with the signatures that the release gave their bases
class Courier extends Carrier
{
    public function __construct()
    {
        parent::__construct(name: 'courier');
        $this->surcharge = 1.5;
    }

    public function rate($weight): int|float
    {
        return 2 * $weight;
    }

    public function tracking(string $number, ?string $zone = null): ?string
    {
        return $zone === 'south' ? null : parent::tracking($number, $zone ?? 'any');
    }

    public function remark(?string $text): ?string
    {
        return $text === null ? parent::remark('silent') : null;
    }

    public function stops(): array
    {
        return [...parent::stops(), 'door'];
    }
}

class AuditedWarehouse extends Warehouse
{
    public array $audit = [];

    public function find(string $sku): ?Item
    {
        return parent::find(strtolower($sku));
    }

    protected function change($sku, int|float $by, ?string $reason): void
    {
        $this->audit[] = [$sku, $by, $reason];
        parent::change($sku, $by, $reason);
    }
}

check('overrides', fn () => [(new Post())->quote(2), (new Courier())->quote(2), Promise::wait(Orders\book(new Courier(), 3))]);
check('null from an override', fn () => [(new Courier())->ship(new Date(0)), (new Courier())->ship(new Date(0), 'south')]);
check('protected override', function () {
    $warehouse = new AuditedWarehouse('Annex', manager: 'Bo');
    $warehouse->receive(new Item('nut', 1), 3);
    $warehouse->take('nut', 2);
    return [$warehouse->audit, $warehouse->find('NUT')?->sku, $warehouse->manager];
});
