<?php

use Tusk\Console;
use Tusk\Dynamic;
use Tusk\JsNull;
use Tusk\Json;
use Tusk\Str;
use Tusk\Value;

// The type is only a claim, so the reads work for whatever was parsed.
function describe(string $text): string
{
    $order = Json::parse($text);
    return Value::toString($order->id ?? 'no id') . ' for ' . Value::toString($order->customer->name ?? 'nobody');
}

(static function (): void {
    foreach (['{"id":7,"customer":{"name":"Ann"}}', '{"id":8,"customer":"Bo"}', '[1]', '"text"', '3'] as $text) {
        echo Str::forOutput(describe($text)), "\n";
    }

    // A text and a list have a length of their own.
    Console::log(
        Dynamic::length(Json::parse('"text"', null: JsNull::Value)),
        Dynamic::length(Json::parse('[1]', null: JsNull::Value)),
    );
})();
