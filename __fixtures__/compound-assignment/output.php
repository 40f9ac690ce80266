<?php

use Tusk\Console;

final class InputModule
{
    public static array $totals = [0, 0];
    public static int $turn = 0;
}

function next_(): int
{
    return InputModule::$turn++ % 2;
}

/** @param list<string> $names */
function report(array $names, ?string $title = null): string
{
    $title ??= 'Names';
    $text = $title;
    foreach ($names as $name) {
        $text .= ', ' . $name;
        $key = next_();
        InputModule::$totals[$key] = InputModule::$totals[$key] + strlen($name);
    }
    return $text;
}

Console::log(report(['Ada', 'Grace', 'Alan']), InputModule::$totals, InputModule::$turn);
