<?php

declare(strict_types=1);

namespace Observer;

/** One call of an observed function. It prints the events; a profiler would time them. */
final class Span
{
    private static int $depth = 0;

    private bool $isRunning = false;

    public function __construct(private readonly string $name)
    {
        $this->resume();
    }

    /** Gives its argument back, so that it can stand around a `yield`. */
    public function resume(mixed $value = null): mixed
    {
        if (!$this->isRunning) {
            $this->isRunning = true;
            echo str_repeat('  ', self::$depth++), "begin {$this->name}\n";
        }
        return $value;
    }

    /** It does nothing for a generator that is dropped while it waits, since that has reported its end already. */
    public function pause(mixed $value = null): mixed
    {
        if ($this->isRunning) {
            $this->isRunning = false;
            echo str_repeat('  ', --self::$depth), "end {$this->name}\n";
        }
        return $value;
    }
}
