<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Node's event loop: microtasks, then the timers that are due, then the immediates, and around again.
 * Nothing runs until the program calls `run()` or `Promise::wait()`.
 *
 * Timers wait in real time, but their order comes from a clock that stands still while code runs. They therefore
 * fire in the order that Node gives them, however much slower PHP is.
 */
final class EventLoop
{
    /** For this many turns, a chain of immediates counts as taking no time. */
    private const QUICK_TURNS = 10;

    /** @var list<?callable> The batch of microtasks that is being run. */
    private static array $batch = [];

    private static int $batchPosition = 0;

    /** @var list<callable> Those that follow the batch. */
    private static array $microtasks = [];

    /** @var array<int, array{callable, list<mixed>, ?int}> By id: callback, arguments, and period if it repeats. */
    private static array $timers = [];

    /** @var ?\SplMinHeap<array{int, int, int, float}> Time by the clock, sequence, timer id, and real time. */
    private static ?\SplMinHeap $schedule = null;

    /** @var array<int, array{callable, list<mixed>}> By id. */
    private static array $immediates = [];

    /** @var list<int> The ids of the immediates that this turn has yet to run, last first. */
    private static array $dueImmediates = [];

    /** @var array<int, array{object, mixed}> The rejected promises that have no handler, with their reasons. */
    private static array $unhandled = [];

    /** @var array<int, object> */
    private static array $kept = [];

    /** In milliseconds. */
    private static int $clock = 0;

    private static int $sequence = 0;

    private static int $turnsSinceTimer = 0;

    public static function queueMicrotask(callable $callback): void
    {
        self::$microtasks[] = $callback;
    }

    public static function setTimeout(callable $callback, int|float|null $delay = null, mixed ...$arguments): int
    {
        $id = ++self::$sequence;
        self::$timers[$id] = [$callback, $arguments, null];
        self::schedule($id, self::milliseconds($delay));
        return $id;
    }

    public static function setInterval(callable $callback, int|float|null $delay = null, mixed ...$arguments): int
    {
        $id = self::setTimeout($callback, $delay, ...$arguments);
        self::$timers[$id][2] = self::milliseconds($delay);
        return $id;
    }

    public static function setImmediate(callable $callback, mixed ...$arguments): int
    {
        self::$immediates[++self::$sequence] = [$callback, $arguments];
        return self::$sequence;
    }

    public static function clearTimeout(mixed $id = null): void
    {
        unset(self::$timers[self::id($id)]);
    }

    public static function clearInterval(mixed $id = null): void
    {
        self::clearTimeout($id);
    }

    public static function clearImmediate(mixed $id = null): void
    {
        unset(self::$immediates[self::id($id)]);
    }

    /** Runs until nothing is left to do. Throws what a callback throws, or the reason of an unhandled rejection. */
    public static function run(): void
    {
        $never = false;
        self::runUntil($never);
    }

    /**
     * Stops right after the callback that sets `$stop`. The next call goes on from there.
     *
     * @internal
     */
    public static function runUntil(bool &$stop): void
    {
        while (!$stop) {
            $microtask = self::$batch[self::$batchPosition] ?? null;
            if ($microtask !== null) {
                self::$batch[self::$batchPosition++] = null;
                $microtask();
            } elseif (self::$microtasks !== []) {
                self::$batch = self::$microtasks;
                self::$microtasks = [];
                self::$batchPosition = 0;
            } elseif (self::$unhandled !== []) {
                $id = array_key_first(self::$unhandled);
                $reason = self::$unhandled[$id][1];
                unset(self::$unhandled[$id]);
                throw Thrown::wrap($reason);
            } else {
                self::$kept = [];
                if (!self::runTask()) {
                    return;
                }
            }
        }
    }

    /** @internal */
    public static function noteUnhandled(object $promise, mixed $reason): void
    {
        self::$unhandled[spl_object_id($promise)] = [$promise, $reason];
    }

    /** @internal */
    public static function noteHandled(object $promise): void
    {
        unset(self::$unhandled[spl_object_id($promise)]);
    }

    /**
     * Keeps an object alive until the current task and its microtasks have run.
     *
     * @internal
     */
    public static function keepForTask(object $object): object
    {
        return self::$kept[spl_object_id($object)] = $object;
    }

    /** Takes one step among the timers and immediates; false if there are none. */
    private static function runTask(): bool
    {
        if (self::$dueImmediates !== []) {
            self::runImmediate(array_pop(self::$dueImmediates));
            return true;
        }
        $timer = self::firstTimer();
        if ($timer !== null && (self::$immediates === [] || self::isDue($timer[0], $timer[3]))) {
            self::runTimer();
            return true;
        }
        // Node's first turn comes about a millisecond after the main script.
        self::$clock = max(self::$clock, 1);
        self::$dueImmediates = array_reverse(array_keys(self::$immediates));
        self::$turnsSinceTimer++;
        if (self::$immediates === []) {
            self::$clock = self::$turnsSinceTimer = 0;
        }
        return self::$immediates !== [];
    }

    /** Whether a timer goes before the immediates that are waiting. */
    private static function isDue(int $time, float $realTime): bool
    {
        return $time <= max(self::$clock, 1)
            || (self::$turnsSinceTimer >= self::QUICK_TURNS && $realTime <= self::now());
    }

    /** @return ?array{int, int, int, float} */
    private static function firstTimer(): ?array
    {
        if (self::$timers === []) {
            return self::$schedule = null;
        }
        while (!self::$schedule->isEmpty() && !isset(self::$timers[self::$schedule->top()[2]])) {
            self::$schedule->extract();
        }
        return self::$schedule->isEmpty() ? null : self::$schedule->top();
    }

    private static function runTimer(): void
    {
        [self::$clock, , $id, $realTime] = self::$schedule->extract();
        self::$turnsSinceTimer = 0;
        while (($wait = $realTime - self::now()) > 0) {
            usleep((int) ceil(min($wait, 1000) * 1000));
        }
        [$callback, $arguments, $period] = self::$timers[$id];
        if ($period === null) {
            unset(self::$timers[$id]);
        }
        $start = self::now();
        try {
            $callback(...$arguments);
        } finally {
            if (isset(self::$timers[$id])) {
                self::schedule($id, $period, $start);
            }
        }
    }

    private static function runImmediate(int $id): void
    {
        if (isset(self::$immediates[$id])) {
            [$callback, $arguments] = self::$immediates[$id];
            unset(self::$immediates[$id]);
            $callback(...$arguments);
        }
    }

    private static function schedule(int $id, int $delay, ?float $start = null): void
    {
        self::$schedule ??= new \SplMinHeap();
        self::$schedule->insert([self::$clock + $delay, ++self::$sequence, $id, ($start ?? self::now()) + $delay]);
    }

    /** Node reads every delay that it cannot use as 1. */
    private static function milliseconds(int|float|null $delay): int
    {
        return $delay !== null && $delay >= 1 && $delay <= 2147483647 ? (int) $delay : 1;
    }

    private static function id(mixed $id): int
    {
        return is_numeric($id) && $id >= 1 && $id <= self::$sequence ? (int) $id : 0;
    }

    private static function now(): float
    {
        [$seconds, $nanoseconds] = hrtime();
        return $seconds * 1e3 + $nanoseconds / 1e6;
    }
}
