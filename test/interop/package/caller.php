<?php

// Ordinary PHP code that uses the package made of shop.ts. Whoever runs it has loaded the package.

namespace Acme\Shop;

/** `json_encode` would not tell an array from an object that stands for one. */
function show(string $label, mixed $value): void
{
    $spell = static function (mixed $value) use (&$spell): mixed {
        return is_array($value) ? array_map($spell, $value) : (is_object($value) ? $value::class : $value);
    };
    echo $label, ' ', json_encode($spell($value)), "\n";
}

$cart = new Cart(['currency' => 'USD']);
$cart->add(['sku' => 'a', 'price' => 2])->add((object) ['sku' => 'b', 'price' => 3]);
show('lines', $cart->lines());
show('skus', $cart->skus());
show('total', [$cart->total(), count($cart), total([['sku' => 'a', 'price' => 4]])]);
show('summary', (array) $cart->summary());
$cart->each(fn (array $skus) => show('each', $skus));

$numbers = [3, 1];
append($numbers, 2);
show('lists', [$numbers, sortInPlace($numbers), sorted($numbers, fn ($a, $b) => $b <=> $a), grid(2)]);
show('records', [tally(['a', 'b', 'a']), top(['a', 'a']), group(['ab', 'ac']), pairs(['a' => 1])]);
show('sums', [sum(['x' => 1, 'y' => 2]), sum([]), sum((object) ['x' => 5])]);
show('callables', [mapAll(['a'], 'strtoupper'), mapAll(['b'], strtoupper(...)), adder(1)([1, 2])]);

$ring = ring();
$journal = journal();
($journal->write)('entry');
show('identity', [$ring->next[0] === $ring, \count($journal->entries), sharesInside()]);
show('shared parameter', keptTwice([1]));
