<?php

use Tusk\Arr;
use Tusk\ArrayMap;
use Tusk\Console;
use Tusk\Str;

$words = ['one', '', 'three'];
Arr::forEach($words, function ($word, $index) {
    if ($word === '') {
        return;
    }
    foreach (Str::codePoints($word) as $letter) {
        if ($letter === 'e') {
            return;
        }
        echo "{$index} {$letter}\n";
    }
});

$ages = new ArrayMap([['Ada', 36]]);
$ages->forEach(fn ($age, $name) => Console::log("{$name} is {$age}"));
