<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's `Array`. Every method takes a PHP list or a JsArray, and a new array is a PHP list, with null for
 * any hole. Sparse has the methods whose result keeps its holes.
 * The methods that change the array and those that take a callback are in the two traits.
 */
final class Arr
{
    use ArrCallbacks;
    use ArrMutators;

    public static function isArray(mixed $value = null): bool
    {
        return \is_array($value) || $value instanceof JsArray;
    }

    public static function of(mixed ...$items): array
    {
        return $items;
    }

    public static function from(mixed $source, ?callable $map = null, mixed $thisArg = null): array
    {
        $values = Value::isNullish($source) || Iter::isIterable($source) ? Iter::of($source) : self::arrayLike($source);
        if ($map === null) {
            return Iter::toArray($values);
        }
        $map = $thisArg === null ? $map : Protocol::bind($map, $thisArg);
        $result = [];
        foreach ($values as $value) {
            $result[] = $map($value, \count($result));
        }
        return $result;
    }

    /** `new Array($length)` */
    public static function create(mixed $length): array
    {
        return \is_int($length) || \is_float($length) ? array_fill(0, JsArray::validLength($length), null) : [$length];
    }

    /** The elements, as a PHP list. */
    public static function items(array|JsArray $array): array
    {
        return \is_array($array) ? $array : $array->items;
    }

    /** `array[index]` */
    public static function get(array|JsArray $array, mixed $index): mixed
    {
        if (!\is_array($array)) {
            return $array->offsetGet($index);
        }
        if (\is_int($index)) {
            return $array[$index] ?? null;
        }
        return $index === 'length' ? \count($array) : $array[JsArray::index($index) ?? -1] ?? null;
    }

    public static function at(array|JsArray $array, int|float|null $index = null): mixed
    {
        $index = \is_int($index) ? $index : Num::toInteger($index);
        if ($index < 0) {
            $index += \count($array);
        }
        return $index < 0 ? null : $array[$index] ?? null;
    }

    public static function slice(array|JsArray $array, int|float|null $start = null, int|float|null $end = null): array
    {
        $items = \is_array($array) ? $array : $array->items;
        $length = \count($items);
        $start = self::position($start ?? 0, $length);
        $end = $end === null ? $length : self::position($end, $length);
        return $end > $start ? \array_slice($items, $start, $end - $start) : [];
    }

    public static function concat(array|JsArray $array, mixed ...$others): array
    {
        $lists = [];
        foreach ($others as $other) {
            $lists[] = self::isArray($other) ? self::items($other) : [$other];
        }
        return array_merge(self::items($array), ...$lists);
    }

    public static function flat(array|JsArray $array, int|float|null $depth = null): array
    {
        $result = [];
        self::flatten($result, $array, Num::toInteger($depth ?? 1));
        return $result;
    }

    public static function with(array|JsArray $array, int|float|null $index, mixed $value = null): array
    {
        $items = self::items($array);
        $position = Num::toInteger($index);
        if ($position < 0) {
            $position += \count($items);
        }
        if ($position < 0 || $position >= \count($items)) {
            throw new RangeError('Invalid index : ' . Num::toString($index));
        }
        $items[$position] = $value;
        return $items;
    }

    public static function toReversed(array|JsArray $array): array
    {
        return array_reverse(self::items($array));
    }

    public static function toSorted(array|JsArray $array, ?callable $compare = null): array
    {
        return Sorter::sort(self::items($array), $compare);
    }

    /** @param mixed ...$arguments As for `splice`. */
    public static function toSpliced(array|JsArray $array, mixed ...$arguments): array
    {
        $items = self::items($array);
        foreach (\array_slice($arguments, 0, 2) as $index => $number) {
            $arguments[$index] = Value::plus($number);
        }
        self::splice($items, ...$arguments);
        return $items;
    }

    public static function indexOf(array|JsArray $array, mixed $value = null, int|float|null $from = null): int
    {
        $items = self::items($array);
        $start = $from === null ? 0 : self::position($from, \count($array));
        $other = self::otherSpelling($value);
        if ($start > 0 || $other === [] || ($value === null && !\is_array($array))) {
            return self::scan($array, $value, $start, 1);
        }
        $index = array_search($value, $items, true);
        if ($other !== $value && $index !== 0) {
            $earlier = array_search($other, $index === false ? $items : \array_slice($items, 0, $index), true);
            $index = $earlier === false ? $index : $earlier;
        }
        return $index === false ? -1 : $index;
    }

    public static function lastIndexOf(array|JsArray $array, mixed $value = null, int|float|null $from = null): int
    {
        $last = \count($array) - 1;
        $start = \func_num_args() > 2 ? Num::toInteger($from) : $last;
        return self::scan($array, $value, $start < 0 ? $start + $last + 1 : min($start, $last), -1);
    }

    public static function includes(array|JsArray $array, mixed $value = null, int|float|null $from = null): bool
    {
        if (\is_float($value) && is_nan($value)) {
            return self::some(self::slice($array, $from), Num::isNaN(...));
        }
        return self::indexOf(self::items($array), $value, $from) >= 0;
    }

    public static function join(array|JsArray $array, ?string $separator = null): string
    {
        $texts = \is_array($array) ? $array : $array->items;
        foreach ($texts as $index => $item) {
            if (!\is_string($item)) {
                $texts[$index] = $item instanceof JsArray && $item === $array ? '' : Primitive::itemText($item);
            }
        }
        $text = implode($separator ?? ',', $texts);
        return str_contains($text, "\xED") ? Utf16::joinPairs($text) : $text;
    }

    public static function toString(array|JsArray $array): string
    {
        return Value::toString($array);
    }

    public static function toLocaleString(array|JsArray $array, mixed $locales = null, ?object $options = null): string
    {
        return self::join(self::map($array, fn (mixed $item): mixed => match (true) {
            \is_int($item), \is_float($item) => Num::toLocaleString($item, $locales, $options),
            self::isArray($item) => self::toLocaleString($item, $locales, $options),
            default => Protocol::method($item, 'toLocaleString')?->__invoke($locales, $options) ?? $item,
        }));
    }

    /** @return \Generator<int, int> */
    public static function keys(array|JsArray $array): \Generator
    {
        for ($index = 0; $index < \count($array); $index++) {
            yield $index;
        }
    }

    /** @return \Generator<int, mixed> */
    public static function values(array|JsArray $array): \Generator
    {
        return Protocol::walk($array);
    }

    /** @return \Generator<int, array{int, mixed}> */
    public static function entries(array|JsArray $array): \Generator
    {
        foreach ($array as $index => $value) {
            yield [$index, $value];
        }
    }

    /** An argument that counts from the end when negative, as a position from 0 to `$length`. */
    private static function position(int|float $index, int $length): int
    {
        $index = \is_int($index) ? $index : Num::toInteger($index);
        if ($index < 0) {
            return $index + $length < 0 ? 0 : $index + $length;
        }
        return $index < $length ? $index : $length;
    }

    /**
     * The other PHP value that JavaScript's `===` takes for this one: 2.0 for 2, and the reverse. It is the value
     * itself where there is no other, and `[]` where PHP's `===` cannot do the job.
     */
    private static function otherSpelling(mixed $value): mixed
    {
        if (!\is_int($value) && !\is_float($value)) {
            return \is_array($value) || $value instanceof BigInt ? [] : $value;
        }
        return match (true) {
            !($value <= Num::MAX_SAFE_INTEGER && $value >= Num::MIN_SAFE_INTEGER) => [],
            \is_int($value) => (float) $value,
            default => (int) $value == $value ? (int) $value : $value,
        };
    }

    /** The items that are there, under their positions. */
    private static function present(array|JsArray $array): array
    {
        return \is_array($array) ? $array : $array->present();
    }

    private static function scan(array|JsArray $array, mixed $value, int $index, int $step): int
    {
        $items = self::items($array);
        $other = self::otherSpelling($value);
        for ($length = \count($items); $index >= 0 && $index < $length; $index += $step) {
            $item = $items[$index];
            if ($item === null && !\is_array($array) && !$array->has($index)) {
                continue;
            }
            if ($other === [] ? Value::strictEquals($item, $value) : $item === $value || $item === $other) {
                return $index;
            }
        }
        return -1;
    }

    private static function flatten(array &$result, array|JsArray $array, int $depth): void
    {
        foreach (self::present($array) as $item) {
            if ($depth > 0 && (\is_array($item) || $item instanceof JsArray)) {
                self::flatten($result, $item, $depth - 1);
            } else {
                $result[] = $item;
            }
        }
    }

    /** The elements of an object that has a `length` and no iterator. */
    private static function arrayLike(mixed $source): \Generator
    {
        $length = JsArray::validLength(max(0, Num::toInteger(Value::toNumber($source->length ?? 0))));
        for ($index = 0; $index < $length; $index++) {
            yield $source->{$index} ?? null;
        }
    }
}
