<?php

use Tusk\Num;

function label(string $name, int $count, int|float $ratio, bool $isNew, ?string $note = null): string
{
    $text = $name . ': ' . $count;
    $text .= ' (' . Num::toString($ratio) . ', new: ' . ($isNew ? 'true' : 'false') . ')';
    return ($note ?? '') !== '' ? "{$text} \"{$note}\" costs \$5" : $text . ($count + 1);
}

echo label('pens', 3, 0.1 + 0.2, true), "\n";
echo label('ink', 1, 1e+21, false, 'blue'), "\n";
