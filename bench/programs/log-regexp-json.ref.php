<?php

declare(strict_types=1);

function nextInt(int $limit): int
{
    static $seed = 99;
    $seed = ($seed * 48271) % 2147483647;
    return $seed % $limit;
}

const METHODS = ['GET', 'POST', 'PUT'];
const AREAS = ['users', 'orders', 'items', 'health'];
const LINE = '/^(\d+\.\d+\.\d+\.\d+) "(?<method>[A-Z]+) (\S+)" (\d{3}) (\{.*\})$/';

function createLine(): string
{
    $payload = ['user' => 'u' . nextInt(500), 'ms' => nextInt(900), 'tags' => [AREAS[nextInt(4)], 'web']];
    return sprintf('10.0.%d.%d "%s /%s/%d" %d %s', nextInt(256), nextInt(256), METHODS[nextInt(3)], AREAS[nextInt(4)], nextInt(9999), 200 + 100 * nextInt(4), json_encode($payload));
}

function main(): void
{
    $lines = array_map(fn () => createLine(), range(1, 20000));
    $totals = [];
    $bytes = 0;
    for ($round = 0; $round < 5; $round++) {
        foreach ($lines as $line) {
            if (!preg_match(LINE, $line, $match)) continue;
            $payload = json_decode($match[5], true);
            $route = $match['method'] . ' ' . preg_replace('/\d+/', ':id', $match[3]);
            $totals[$route] = ($totals[$route] ?? 0) + $payload['ms'];
            if (preg_match('/^[45]/', $match[4])) {
                $host = preg_replace_callback('/\d+$/', fn ($last) => str_repeat('x', strlen($last[0])), $match[1]);
                $bytes += strlen(json_encode(['host' => $host, 'route' => $route, 'status' => (int) $match[4], 'user' => $payload['user'], 'tags' => $payload['tags']], JSON_UNESCAPED_SLASHES));
            }
        }
    }
    echo "bytes $bytes\n";
    echo json_encode($totals, JSON_UNESCAPED_SLASHES), "\n";
}

main();
