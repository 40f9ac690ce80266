<?php

use Tusk\Console;
use Tusk\JsArray;
use Tusk\Sparse;

final class InputModule
{
    public static array $STEPS;
}

/**
 * Each index is proven to be in its row.
 *
 * @return list<list<int>>
 */
function table(int $rows, int $columns): array
{
    $cells = array_map(fn () => array_fill(0, $columns, 1), array_fill(0, $rows, null));
    for ($i = 1; $i < $rows; $i++) {
        for ($j = 1; $j < $columns; $j++) {
            $cells[$i][$j] = ($cells[$i - 1][$j] + $cells[$i][$j - 1]) % 1000;
        }
    }
    return $cells;
}

/**
 * Nothing says that an amount is in the list, so a write can leave a hole or make a property.
 *
 * @param iterable<bool|null> $seen
 * @param list<int> $amounts
 */
function mark(array|JsArray &$seen, array $amounts): void
{
    foreach ($amounts as $amount) {
        if (!isset($seen[$amount])) {
            Sparse::prepare($seen, $amount);
        }
        $seen[$amount] = true;
    }
}

function main(): void
{
    $seen = [false, false];
    mark($seen, array_map(fn ($step) => $step - 2, InputModule::$STEPS));
    Console::log(table(3, 4), Console::show($seen, ['*']));
}

InputModule::$STEPS = [1, 2, 5];

main();
