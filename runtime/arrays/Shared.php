<?php

declare(strict_types=1);

namespace Tusk;

/** Makes a JsArray of each list that a built-in has put inside its result, where the program needs those shared. */
final class Shared
{
    /** For the result of `entries`: a list of pairs, or an iterator over them. Any other value is returned as it is. */
    public static function entries(mixed $result): mixed
    {
        if (\is_array($result)) {
            return array_map(JsArray::of(...), $result);
        }
        return $result instanceof \Generator && GeneratorState::isBuiltIn($result) ? self::each($result) : $result;
    }

    /** For a value that is about to be iterated: a Map then gives shared pairs. */
    public static function pairsOf(mixed $iterable): mixed
    {
        return $iterable instanceof Map && !method_exists($iterable, 'symbolIterator') ? self::each($iterable) : $iterable;
    }

    /** For a list that nothing else holds, and the lists in it down to `$depth` levels. */
    public static function deep(mixed $value, int $depth = PHP_INT_MAX): mixed
    {
        if (!\is_array($value) || !array_is_list($value) || $depth < 0) {
            return $value;
        }
        return new JsArray(array_map(static fn (mixed $item): mixed => self::deep($item, $depth - 1), $value));
    }

    /** @param iterable<mixed> $pairs */
    private static function each(iterable $pairs): \Generator
    {
        foreach ($pairs as $pair) {
            yield JsArray::of($pair);
        }
    }
}
