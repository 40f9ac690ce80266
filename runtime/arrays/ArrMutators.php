<?php

declare(strict_types=1);

namespace Tusk;

/** The part of Arr that changes the array. */
trait ArrMutators
{
    /** `array[index] = value`. A PHP list gets null for each hole, and drops a key such as -1: see `Sparse::set`. */
    public static function set(array|JsArray &$array, mixed $index, mixed $value): mixed
    {
        if (!\is_array($array)) {
            $array->offsetSet($index ?? 'undefined', $value);
        } elseif (\is_int($index) && $index >= 0 && $index <= \count($array)) {
            $array[$index] = $value;
        } elseif (($position = JsArray::index($index)) !== null) {
            JsArray::resize($array, max($position, \count($array)));
            $array[$position] = $value;
        } elseif ($index === 'length') {
            JsArray::resize($array, $value);
        }
        return $value;
    }

    /** `array.length = length` */
    public static function setLength(array|JsArray &$array, int|float|null $length): int
    {
        \is_array($array) ? JsArray::resize($array, $length) : $array->setLength($length);
        return \count($array);
    }

    public static function push(array|JsArray &$array, mixed ...$values): int
    {
        if (\is_array($array)) {
            return array_push($array, ...$values);
        }
        if (!$array->isPlain()) {
            Stepwise::replace($array, \count($array), 0, $values);
            return \count($array);
        }
        return $array instanceof Queue ? $array->push(...$values) : array_push($array->items, ...$values);
    }

    public static function pop(array|JsArray &$array): mixed
    {
        if (\is_array($array)) {
            return array_pop($array);
        }
        if (!$array->isPlain()) {
            return Stepwise::replace($array, max(\count($array) - 1, 0), 1, [])[0] ?? null;
        }
        return $array instanceof Queue ? $array->pop() : array_pop($array->items);
    }

    /** Moves every other element, except in a Queue. */
    public static function shift(array|JsArray &$array): mixed
    {
        if (\is_array($array)) {
            return array_shift($array);
        }
        if (!$array->isPlain()) {
            return Stepwise::replace($array, 0, 1, [])[0] ?? null;
        }
        return $array instanceof Queue ? $array->shift() : array_shift($array->items);
    }

    public static function unshift(array|JsArray &$array, mixed ...$values): int
    {
        if (\is_array($array)) {
            return array_unshift($array, ...$values);
        }
        if (!$array->isPlain()) {
            Stepwise::replace($array, 0, 0, $values);
            return \count($array);
        }
        return $array instanceof Queue ? $array->unshift(...$values) : array_unshift($array->items, ...$values);
    }

    /** Leaving `$count` out removes the rest; passing null, as `undefined`, removes nothing. */
    public static function splice(
        array|JsArray &$array,
        int|float|null $start = null,
        int|float|null $count = null,
        mixed ...$values,
    ): array {
        $items = &self::storage($array);
        $start = self::position($start ?? 0, \count($items));
        $rest = \count($items) - $start;
        $count = \func_num_args() === 2 ? $rest : max(0, min(Num::toInteger($count), $rest));
        if (!\is_array($array) && !$array->isPlain()) {
            return Stepwise::replace($array, $start, $count, $values);
        }
        // array_splice() rebuilds the whole list, which is too much for a change in place or near the end.
        if ($count !== \count($values) && ($rest - $count) * 16 > $start) {
            return array_splice($items, $start, $count, $values);
        }
        $removed = \array_slice($items, $start, $count);
        if ($count !== \count($values)) {
            $values = array_merge($values, \array_slice($items, $start + $count));
            JsArray::resize($items, $start);
        }
        foreach ($values as $value) {
            $items[$start++] = $value;
        }
        return $removed;
    }

    /**
     * @template A of array|JsArray
     * @param A $array
     * @return A
     */
    public static function sort(array|JsArray &$array, ?callable $compare = null): array|JsArray
    {
        if (!\is_array($array) && !$array->isPlain()) {
            Stepwise::sort($array, $compare);
            return $array;
        }
        $sorted = Sorter::sort(self::items($array), $compare);
        $items = &self::storage($array);
        // What the comparator appended stays.
        $items = \count($items) > \count($sorted) ? $sorted + $items : $sorted;
        return $array;
    }

    /**
     * @template A of array|JsArray
     * @param A $array
     * @return A
     */
    public static function reverse(array|JsArray &$array): array|JsArray
    {
        if (!\is_array($array) && !$array->isPlain()) {
            Stepwise::reverse($array);
            return $array;
        }
        $items = &self::storage($array);
        $items = array_reverse($items);
        return $array;
    }

    /**
     * @template A of array|JsArray
     * @param A $array
     * @return A
     */
    public static function fill(
        array|JsArray &$array,
        mixed $value = null,
        int|float|null $start = null,
        int|float|null $end = null,
    ): array|JsArray {
        $length = \count($array);
        $start = self::position($start ?? 0, $length);
        $end = self::position($end ?? $length, $length);
        if ($end - $start === $length && (\is_array($array) || $array->isPlain())) {
            $items = &self::storage($array);
            $items = array_fill(0, $length, $value);
            return $array;
        }
        while ($start < $end) {
            $array[$start++] = $value;
        }
        return $array;
    }

    /**
     * @template A of array|JsArray
     * @param A $array
     * @return A
     */
    public static function copyWithin(
        array|JsArray &$array,
        int|float|null $target = null,
        int|float|null $start = null,
        int|float|null $end = null,
    ): array|JsArray {
        $length = \count($array);
        [$target, $start] = [self::position($target ?? 0, $length), self::position($start ?? 0, $length)];
        $count = max(0, min(self::position($end ?? $length, $length) - $start, $length - $target));
        if (!\is_array($array)) {
            Stepwise::move($array, $start, $target, $count);
            return $array;
        }
        foreach (\array_slice($array, $start, $count) as $value) {
            $array[$target++] = $value;
        }
        return $array;
    }

    /**
     * The PHP list that holds the elements, by reference.
     *
     * @template A of array|JsArray
     * @param A $array
     * @param-out A $array
     */
    private static function &storage(array|JsArray &$array): array
    {
        if (\is_array($array)) {
            return $array;
        }
        return $array->items;
    }
}
