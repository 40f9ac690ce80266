<?php

use Tusk\BigInt;
use Tusk\Num;
use Tusk\Str;

function subtotal(int|float $price, int|float $quantity): int|float
{
    return $price * $quantity;
}

function total(int|float $price, int|float $quantity, int|float $shipping): int|float
{
    return Num::narrow((float) $price * $quantity + $shipping);
}

/** @param list<string> $sorted */
function position(array $sorted, string $word): int
{
    $low = 0;
    $high = count($sorted);
    while ($low < $high) {
        $middle = intdiv($low + $high, 2);
        if (Str::compare($sorted[$middle], $word) < 0) {
            $low = $middle + 1;
        } else {
            $high = $middle;
        }
    }
    return $low;
}

function checksum(string $text): string
{
    $hash = 0;
    for ($i = 0; $i < Str::length($text); $i++) {
        $hash = (((($hash << 5 << 32) >> 32) - $hash + Str::charCodeAt($text, $i)) << 32) >> 32;
    }
    return dechex($hash & 0xFFFFFFFF);
}

/** @param list<int|float> $scores */
function countBelow(array $scores, int|float $index): int
{
    $limit = $scores[Num::key($index)] ?? NAN;
    return count(array_values(array_filter($scores, fn ($score) => $score < $limit)));
}

function checkerboard(int $width, int $height): string
{
    $squares = '';
    $dark = 0;
    for ($row = 0; $row < $height; $row++) {
        for ($column = 0; $column < $width; $column++) {
            if (($row ^ $column) & 1) {
                $dark++;
            }
            $squares .= (string) (($row * $width + $column) % 10);
        }
    }
    return "{$squares}: {$dark} dark, in " . (int) ceil($width * $height / 8) . ' bytes';
}

function factorial(int $n): int|float
{
    $product = 1;
    for ($factor = 2; $factor <= $n; $factor++) {
        $product *= (float) $factor;
    }
    return $product;
}

echo Num::toString(subtotal(2.5, 4)) . ' ' . Num::toString(total(94906267, 94906267, 2)) . "\n";
echo position(['ant', 'bee', 'fly'], 'cat') . ' ' . checksum('exact first') . "\n";
echo countBelow([5, 1, 3], 2) . ' ' . countBelow([5, 1, 3], 7) . "\n";
echo checkerboard(4, 3), "\n";
echo Num::toString(fmod(factorial(23), 1000))
    . ' '
    . BigInt::from(2)->power(BigInt::from(64))->add(BigInt::from(1))->toString()
    . "\n";
