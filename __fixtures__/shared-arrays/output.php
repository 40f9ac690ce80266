<?php

use Tusk\JsArray;

class Log
{
    /** @param JsArray<string> $lines */
    public function __construct(private readonly JsArray $lines)
    {
    }

    public function write(string $line): void
    {
        $this->lines->items[] = $line;
    }
}

$lines = new JsArray();
$levels = ['info', 'error'];
$log = new Log($lines);
foreach ($levels as $level) {
    $log->write($level);
}
echo implode(', ', $lines->items), "\n";
