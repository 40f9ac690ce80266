<?php

use Tusk\Console;

/** @param list<int|null> $items */
function swap(array &$items, int $i, int $j): void
{
    [$items[$i], $items[$j]] = [$items[$j] ?? null, $items[$i] ?? null];
}

/** @param list<int|null> $items */
function total(array $items): int|float
{
    return array_reduce($items, fn ($sum, $item) => $sum + ($item ?? NAN), 0);
}

function main(): void
{
    $items = [1, 2, 3];
    swap($items, 0, 2);
    Console::log(Console::show($items, ['[]']), total($items));
}

main();
