<?php

function describe(string $code): string
{
    switch (true) {
        case $code === '1':
            return 'one';
        default:
            return 'other';
    }
}

foreach (['skip', 'go', 'stop', 'never'] as $word) {
    switch ($word) {
        case 'skip':
            continue 2;
        case 'stop':
            break 2;
    }
    echo "{$word} " . describe('01') . ' ' . describe('1') . "\n";
}
