<?php

function makeCounter(int $step): object
{
    $count = 0;
    return (object) [
        'next' => function () use ($step, &$count) {
            return $count += $step;
        },
        'peek' => function () use (&$count) {
            return $count;
        },
        'step' => fn () => $step,
    ];
}

$counter = makeCounter(2);
($counter->next)();
echo ($counter->peek)() . ' ' . ($counter->step)() . "\n";

$readers = [];
for ($i = 0; $i < 3; $i++) {
    $square = $i * $i;
    $readers[] = fn () => $i + $square;
}
echo implode(' ', array_map(fn ($read) => $read(), $readers)), "\n";
