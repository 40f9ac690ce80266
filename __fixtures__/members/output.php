<?php

use Tusk\Console;
use Tusk\Num;
use Tusk\Uint8Array;

/** @param list<object{id: string, customer?: object{name: string, city?: string|null}|null}> $orders */
function cityOf(array $orders, int|float $position): string
{
    return $orders[Num::key($position)]->customer->city ?? 'unknown';
}

function main(): void
{
    $defaults = (object) ['id' => 'A1', 'customer' => (object) ['name' => 'Ada', 'city' => 'London']];
    $orders = [(object) [...(array) $defaults, 'id' => 'B2'], (object) ['id' => 'C3']];
    $counts = new stdClass();
    foreach ($orders as $position => $order) {
        $counts->{$order->id[0] ?? 'undefined'} = strlen($order->id);
        Console::log(cityOf($orders, $position), ($order->customer ?? null)?->name);
    }
    $bytes = new Uint8Array(2);
    $bytes->put(1, 257);
    Console::log($counts, $bytes->get(1));
}

main();
