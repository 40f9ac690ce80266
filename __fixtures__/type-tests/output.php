<?php

use Tusk\Console;
use Tusk\Num;

class Point
{
    public function __construct(public readonly int $x, public readonly int $y)
    {
    }
}

function show(Point|Closure|string|int $value): string
{
    if (is_string($value)) {
        return "\"{$value}\"";
    }
    if (is_numeric($value)) {
        return Num::toFixed($value, 1);
    }
    return $value instanceof Point ? "({$value->x}, {$value->y})" : $value();
}

function area(object $shape): int
{
    return property_exists($shape, 'side') ? $shape->side * $shape->side : $shape->width * $shape->height;
}

Console::log(show('1'), show(1), show(new Point(1, 2)), show(fn () => 'later'));
echo area((object) ['side' => 3]) . ' ' . area((object) ['width' => 2, 'height' => 5]) . "\n";
