<?php

use Tusk\Str;

function greet(string $name, string $greeting = 'Hello', ?string $mark = null): string
{
    return "{$greeting}, {$name}" . ($mark ?? '.');
}

function pad(string $text, ?int $width = null, ?string $filler = null): string
{
    $width ??= strlen($text) + 2;
    $filler ??= '*';
    return Str::padStart($text, $width, $filler);
}

echo greet('Ada'), "\n";
echo greet('Ada', 'Hi', '!'), "\n";
echo pad('a'), "\n";
echo pad('a', 4, null), "\n";
