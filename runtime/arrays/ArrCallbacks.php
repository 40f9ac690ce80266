<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The part of Arr that calls a function for each element. As in JavaScript, a method visits the positions that
 * exist when it starts and reads each when it gets there, so it sees what the callback does to a JsArray.
 */
trait ArrCallbacks
{
    public static function forEach(array|JsArray $array, callable $callback, mixed $thisArg = null): void
    {
        $callback = $thisArg === null ? $callback : Protocol::bind($callback, $thisArg);
        foreach (\is_array($array) ? $array : self::forwards($array) as $index => $value) {
            $callback($value, $index, $array);
        }
    }

    /** A hole is null in the result: see `Sparse::map`. */
    public static function map(array|JsArray $array, callable $callback, mixed $thisArg = null): array
    {
        $length = \count($array);
        $present = self::mapPresent($array, $callback, $thisArg);
        return \count($present) === $length ? $present : array_replace(array_fill(0, $length, null), $present);
    }

    /**
     * @internal
     * @return array<int, mixed> The results under their positions.
     */
    public static function mapPresent(array|JsArray $array, callable $callback, mixed $thisArg): array
    {
        $callback = $thisArg === null ? $callback : Protocol::bind($callback, $thisArg);
        $result = [];
        foreach (\is_array($array) ? $array : self::forwards($array) as $index => $value) {
            $result[$index] = $callback($value, $index, $array);
        }
        return $result;
    }

    public static function flatMap(array|JsArray $array, callable $callback, mixed $thisArg = null): array
    {
        $callback = $thisArg === null ? $callback : Protocol::bind($callback, $thisArg);
        $result = [];
        foreach (\is_array($array) ? $array : self::forwards($array) as $index => $value) {
            $mapped = $callback($value, $index, $array);
            if (\is_array($mapped) || $mapped instanceof JsArray) {
                array_push($result, ...self::present($mapped));
            } else {
                $result[] = $mapped;
            }
        }
        return $result;
    }

    public static function filter(array|JsArray $array, callable $test, mixed $thisArg = null): array
    {
        $test = $thisArg === null ? $test : Protocol::bind($test, $thisArg);
        $result = [];
        foreach (\is_array($array) ? $array : self::forwards($array) as $index => $value) {
            $answer = $test($value, $index, $array);
            if (\is_bool($answer) ? $answer : Value::truthy($answer)) {
                $result[] = $value;
            }
        }
        return $result;
    }

    public static function some(array|JsArray $array, callable $test, mixed $thisArg = null): bool
    {
        $visited = \is_array($array) ? $array : self::forwards($array);
        return self::search($array, $visited, $test, $thisArg) >= 0;
    }

    public static function every(array|JsArray $array, callable $test, mixed $thisArg = null): bool
    {
        $visited = \is_array($array) ? $array : self::forwards($array);
        return self::search($array, $visited, $test, $thisArg, false) < 0;
    }

    public static function find(array|JsArray $array, callable $test, mixed $thisArg = null): mixed
    {
        $visited = \is_array($array) ? $array : self::forwards($array, true);
        self::search($array, $visited, $test, $thisArg, true, $found);
        return $found;
    }

    public static function findIndex(array|JsArray $array, callable $test, mixed $thisArg = null): int
    {
        $visited = \is_array($array) ? $array : self::forwards($array, true);
        return self::search($array, $visited, $test, $thisArg);
    }

    public static function findLast(array|JsArray $array, callable $test, mixed $thisArg = null): mixed
    {
        self::search($array, self::backwards($array, true), $test, $thisArg, true, $found);
        return $found;
    }

    public static function findLastIndex(array|JsArray $array, callable $test, mixed $thisArg = null): int
    {
        return self::search($array, self::backwards($array, true), $test, $thisArg);
    }

    /** Passing null for `$initial` is not the same as leaving it out. */
    public static function reduce(array|JsArray $array, callable $callback, mixed $initial = null): mixed
    {
        $visited = \is_array($array) ? $array : self::forwards($array);
        return self::fold($array, $visited, $callback, $initial, \func_num_args() > 2);
    }

    public static function reduceRight(array|JsArray $array, callable $callback, mixed $initial = null): mixed
    {
        return self::fold($array, self::backwards($array), $callback, $initial, \func_num_args() > 2);
    }

    /** The position of the first element that gets the wanted answer, or -1. `$found` receives the element. */
    private static function search(
        array|JsArray $array,
        iterable $visited,
        callable $test,
        mixed $thisArg,
        bool $wanted = true,
        mixed &$found = null,
    ): int {
        $test = $thisArg === null ? $test : Protocol::bind($test, $thisArg);
        foreach ($visited as $index => $value) {
            $answer = $test($value, $index, $array);
            if ((\is_bool($answer) ? $answer : Value::truthy($answer)) === $wanted) {
                $found = $value;
                return $index;
            }
        }
        return -1;
    }

    private static function fold(
        array|JsArray $array,
        iterable $visited,
        callable $callback,
        mixed $total,
        bool $hasTotal,
    ): mixed {
        foreach ($visited as $index => $value) {
            $total = $hasTotal ? $callback($total, $value, $index, $array) : $value;
            $hasTotal = true;
        }
        return $hasTotal ? $total : throw new TypeError('Reduce of empty array with no initial value');
    }

    /** @param bool $evenIfGone The `find` methods also visit holes, and what a callback has removed. */
    private static function forwards(JsArray $array, bool $evenIfGone = false): \Generator
    {
        $length = \count($array->items);
        for ($index = 0; $index < $length; $index++) {
            $item = $array->items[$index] ?? null;
            if ($item !== null || $evenIfGone || $array->has($index)) {
                yield $index => $item;
            }
        }
    }

    private static function backwards(array|JsArray $array, bool $evenIfGone = false): \Generator
    {
        for ($index = \count($array) - 1; $index >= 0; $index--) {
            if (\is_array($array)) {
                yield $index => $array[$index];
            } elseif ($evenIfGone || $array->has($index)) {
                yield $index => $array->items[$index] ?? null;
            }
        }
    }

    /** A callback for an array in which null is a hole. It gives `$otherwise` there, and calls nothing. */
    public static function skippingHoles(callable $callback, mixed $otherwise): \Closure
    {
        return fn (mixed $item, mixed ...$rest): mixed => $item === null ? $otherwise : $callback($item, ...$rest);
    }
}
