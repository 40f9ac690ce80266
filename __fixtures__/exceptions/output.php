<?php

use Tusk\Console;
use Tusk\Dynamic;
use Tusk\Error;

class Refused extends Error
{
}

function check(int $amount): int
{
    if ($amount > 100) {
        throw new Refused("{$amount} is too much");
    }
    return $amount;
}

/** @param list<string> $words */
function firstLength(array $words): int|float
{
    return Dynamic::length($words[0] ?? null);
}

foreach ([5, 500] as $amount) {
    try {
        Console::log(check($amount), firstLength([]));
    } catch (Exception $error) {
        Console::log($error instanceof Refused, $error->getMessage());
    }
}
