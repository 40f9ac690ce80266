<?php

use Tusk\ArrayMap;
use Tusk\Str;

$words = ['one', '', 'three'];
foreach ($words as $index => $word) {
    if ($word === '') {
        continue;
    }
    foreach (Str::codePoints($word) as $letter) {
        if ($letter === 'e') {
            continue 2;
        }
        echo "{$index} {$letter}\n";
    }
}

$ages = new ArrayMap([['Ada', 36]]);
foreach ($ages as [$name, $age]) {
    echo "{$name} is {$age}\n";
}
