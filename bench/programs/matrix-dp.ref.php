<?php

declare(strict_types=1);

function nextInt(int $limit): int
{
    static $seed = 7;
    $seed = ($seed * 48271) % 2147483647;
    return $seed % $limit;
}

function zeros(int $rows, int $columns): array
{
    return array_fill(0, $rows, array_fill(0, $columns, 0));
}

function multiply(array $a, array $b): array
{
    $n = count($a);
    $product = zeros($n, $n);
    for ($i = 0; $i < $n; $i++) {
        for ($j = 0; $j < $n; $j++) {
            $sum = 0;
            for ($k = 0; $k < $n; $k++) $sum += $a[$i][$k] * $b[$k][$j];
            $product[$i][$j] = $sum % 1009;
        }
    }
    return $product;
}

function commonLength(string $a, string $b): int
{
    $table = zeros(strlen($a) + 1, strlen($b) + 1);
    for ($i = 1; $i <= strlen($a); $i++) {
        for ($j = 1; $j <= strlen($b); $j++) {
            $table[$i][$j] = $a[$i - 1] === $b[$j - 1] ? $table[$i - 1][$j - 1] + 1 : max($table[$i - 1][$j], $table[$i][$j - 1]);
        }
    }
    return $table[strlen($a)][strlen($b)];
}

function knapsack(array $items, int $capacity): int
{
    $best = zeros(count($items) + 1, $capacity + 1);
    for ($i = 1; $i <= count($items); $i++) {
        ['weight' => $weight, 'value' => $value] = $items[$i - 1];
        for ($w = 0; $w <= $capacity; $w++) {
            $best[$i][$w] = $best[$i - 1][$w];
            if ($weight <= $w && $best[$i - 1][$w - $weight] + $value > $best[$i][$w]) $best[$i][$w] = $best[$i - 1][$w - $weight] + $value;
        }
    }
    return $best[count($items)][$capacity];
}

function strand(int $length): string
{
    $text = '';
    for ($i = 0; $i < $length; $i++) $text .= 'ACGT'[nextInt(4)];
    return $text;
}

function main(): void
{
    $base = array_map(fn ($row) => array_map(fn () => nextInt(100), $row), zeros(100, 100));
    $power = $base;
    for ($i = 0; $i < 5; $i++) $power = multiply($power, $base);
    echo 'first row ', array_sum($power[0]), "\n";
    echo 'common ', commonLength(strand(1100), strand(1100)), "\n";
    $items = array_map(fn () => ['weight' => 1 + nextInt(90), 'value' => nextInt(500)], range(1, 200));
    echo 'knapsack ', knapsack($items, 5000), "\n";
}

main();
