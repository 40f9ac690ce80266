<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Arrays that may have holes. A PHP list cannot tell a hole from `undefined`, so each method here gives a list where
 * there is no hole, and a JsArray where there is one. One that changes a list puts a JsArray in its place if need be.
 */
final class Sparse
{
    /** For a list in which null stands for a hole. Any other value is returned as it is. */
    public static function of(mixed $list): mixed
    {
        return \is_array($list) && \in_array(null, $list, true)
            ? self::from(array_filter($list, static fn (mixed $item): bool => $item !== null), \count($list))
            : $list;
    }

    /** @param array<int, mixed> $present The items under their positions, in order. */
    public static function from(array $present, int $length): array|JsArray
    {
        if (\count($present) === $length) {
            return $present;
        }
        $array = new JsArray();
        foreach ($present as $index => $item) {
            $array->put($index, $item);
        }
        $array->setLength($length);
        return $array;
    }

    /** `new Array($length)` */
    public static function create(mixed $length): array|JsArray
    {
        return \is_int($length) || \is_float($length) ? self::from([], JsArray::validLength($length)) : [$length];
    }

    /** After this, a plain assignment to `$array[$index]` is right. */
    public static function prepare(array|JsArray &$array, mixed $index): void
    {
        if (\is_array($array) && (JsArray::index($index) ?? PHP_INT_MAX) > \count($array)) {
            $array = new JsArray($array);
        }
    }

    /** `array[index] = value` */
    public static function set(array|JsArray &$array, mixed $index, mixed $value): mixed
    {
        if (\is_int($index) && $index >= 0 && \is_array($array) && $index <= \count($array)) {
            return $array[$index] = $value;
        }
        self::prepare($array, $index);
        return Arr::set($array, $index, $value);
    }

    /** `array.length = length` */
    public static function setLength(array|JsArray &$array, int|float|null $length): int
    {
        self::prepare($array, JsArray::validLength($length));
        return Arr::setLength($array, $length);
    }

    /** `delete array[index]` */
    public static function delete(array|JsArray &$array, mixed $index): bool
    {
        $array = JsArray::of($array);
        $array->offsetUnset($index);
        return true;
    }

    public static function map(array|JsArray $array, callable $callback, mixed $thisArg = null): array|JsArray
    {
        $length = \count($array);
        return self::from(Arr::mapPresent($array, $callback, $thisArg), $length);
    }

    public static function slice(
        array|JsArray $array,
        int|float|null $start = null,
        int|float|null $end = null,
    ): array|JsArray {
        if (\is_array($array) || $array->isPlain()) {
            return Arr::slice($array, $start, $end);
        }
        $positions = Arr::slice(array_keys($array->items), $start, $end);
        $present = array_map($array->offsetGet(...), array_filter($positions, $array->has(...)));
        return self::from($present, \count($positions));
    }

    public static function concat(array|JsArray $array, mixed ...$others): array|JsArray
    {
        $present = [];
        $length = 0;
        foreach ([$array, ...$others] as $part) {
            $part = Arr::isArray($part) ? $part : [$part];
            foreach (\is_array($part) ? $part : $part->present() as $index => $item) {
                $present[$length + $index] = $item;
            }
            $length += \count($part);
        }
        return self::from($present, $length);
    }

    /** Leaving `$count` out removes the rest, as for `Arr::splice`. */
    public static function splice(
        array|JsArray &$array,
        int|float|null $start = null,
        int|float|null $count = null,
        mixed ...$values,
    ): array|JsArray {
        $before = \is_array($array) || $array->isPlain() ? null : clone $array;
        $removed = Arr::splice($array, ...\array_slice(\func_get_args(), 1));
        if ($before === null) {
            return $removed;
        }
        $first = Arr::slice(array_keys($before->items), $start)[0] ?? 0;
        return self::slice($before, $first, $first + \count($removed));
    }
}
