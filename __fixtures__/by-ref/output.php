<?php

use Tusk\Console;

/** @param list<int> $items */
function swap(array &$items, int $i, int $j): void
{
    [$items[$i], $items[$j]] = [$items[$j], $items[$i]];
}

/** @param list<int> $items */
function total(array $items): int
{
    return array_reduce($items, fn ($sum, $item) => $sum + $item, 0);
}

function main(): void
{
    $items = [1, 2, 3];
    swap($items, 0, 2);
    Console::log($items, total($items));
}

main();
