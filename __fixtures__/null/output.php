<?php

use Tusk\Console;
use Tusk\JsNull;

// Only null arrives, so it is PHP's.
function managerOf(object $user): string
{
    return $user->manager === null ? 'nobody' : $user->manager->name;
}

// Both arrive, and are treated alike.
function isMissing(?string $text): bool
{
    return $text === null;
}

// Both arrive, and are told apart.
function describe(string|JsNull|null $setting): string
{
    if ($setting === null) {
        return 'never set';
    }
    return $setting === JsNull::Value ? 'cleared' : $setting;
}

(static function (): void {
    $ann = (object) ['name' => 'Ann', 'manager' => null];
    Console::log(managerOf($ann), managerOf((object) ['name' => 'Bo', 'manager' => $ann]));
    Console::log(isMissing(null), isMissing(null), isMissing('text'));
    Console::log(describe(JsNull::Value), describe(null), describe('dark'));
})();
