<?php

use Tusk\BigInt;
use Tusk\Console;

function label(string $name, int $cents): string
{
    $euros = intdiv(max($cents, 0), 100);
    return preg_replace('/ +/', '-', strtoupper(substr($name, 0, 9))) . ": {$euros}";
}

function main(): void
{
    $prices = (object) ['tea' => 250, 'brown sugar' => 1199];
    foreach (array_keys(get_object_vars($prices)) as $name) {
        echo label(...)($name, 1234), "\n";
    }
    echo count(preg_split('/, */', 'tea, sugar')), "\n";
    Console::log(
        json_encode(['tea', 'sugar'], JSON_UNESCAPED_SLASHES),
        BigInt::from(2)->power(BigInt::from(64))->add(BigInt::from(1))->toString(),
    );
}

main();
