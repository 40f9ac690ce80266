<?php

use Tusk\Console;
use Tusk\Value;

function describe(?object $user, bool $isShort): string
{
    if (!$user) {
        return 'nobody';
    }
    $name = (($value = $user->nickname ?? null) ?? '') !== '' ? $value : $user->name;
    if ($isShort && $name !== '') {
        return $name;
    }
    $isAdult = $user->age >= 18 && $user->name !== 'Peter Pan';
    return "{$name}: " . Value::toString($user->age == 0.5 ? 'a baby' : $isAdult);
}

/** @param list<string> $words */
function checksum(array $words): int
{
    $sum = 0;
    foreach ($words as $word) {
        $sum = (($sum + strlen($word)) >> 1) & 255;
    }
    return $sum;
}

Console::log(describe(null, true), describe((object) ['name' => 'Ada', 'age' => 36, 'nickname' => ''], true));
Console::log(
    describe((object) ['name' => '0', 'age' => 0.5], false),
    describe((object) ['name' => 'Alan', 'age' => 41], false),
);
echo checksum(['exact', 'first']), "\n";
