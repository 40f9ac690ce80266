<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The stable sort behind `Array.prototype.sort`.
 *
 * Like V8, it only ever asks whether `compare(later, earlier) < 0`. That decides the result of the many comparators
 * that never answer 0, such as `a > b ? 1 : -1`, and usort() asks differently and cuts a fraction to 0.
 */
final class Sorter
{
    /** V8 sorts a shorter list by insertion alone. Doing the same gives even an inconsistent comparator its result. */
    private const SHORT = 64;

    private const MIN_RUN = 8;

    /**
     * @param list<mixed> $items
     * @return list<mixed>
     */
    public static function sort(array $items, ?callable $compare): array
    {
        $nulls = [];
        if (\in_array(null, $items, true)) {
            $nulls = array_filter($items, is_null(...));
            $items = array_values(array_diff_key($items, $nulls));
        }
        if (\count($items) > 1) {
            $items = $compare === null ? self::byText($items) : self::byComparator($items, $compare);
        }
        return $nulls === [] ? $items : array_merge($items, $nulls);
    }

    private static function byText(array $items): array
    {
        $texts = [];
        foreach ($items as $item) {
            $texts[] = \is_string($item) ? $item : Value::toString($item);
        }
        // Bytes and UTF-16 units give the same order until a character needs a surrogate pair.
        if (preg_grep('/[\xF0-\xF4]/', $texts) === []) {
            asort($texts, SORT_STRING);
        } else {
            uasort($texts, Str::compare(...));
        }
        return array_values(array_replace($texts, $items));
    }

    private static function byComparator(array $items, callable $compare): array
    {
        $length = \count($items);
        $runs = [];
        for ($start = 0; $start < $length; $start += \count($run)) {
            $run = self::naturalRun($items, $start, $compare);
            $wanted = $length < self::SHORT ? $length : min(self::MIN_RUN, $length - $start);
            $runs[] = $run = self::extend($run, $items, $start, $wanted, $compare);
        }
        while (\count($runs) > 1) {
            $merged = [];
            foreach (array_chunk($runs, 2) as $pair) {
                $merged[] = isset($pair[1]) ? self::merge($pair[0], $pair[1], $compare) : $pair[0];
            }
            $runs = $merged;
        }
        return $runs[0];
    }

    /** The longest stretch from `$start` that is in order already, or in reverse order, put in order. */
    private static function naturalRun(array $items, int $start, callable $compare): array
    {
        $length = \count($items);
        if ($start + 1 === $length) {
            return [$items[$start]];
        }
        $descending = $compare($items[$start + 1], $items[$start]) < 0;
        $end = $start + 2;
        while ($end < $length && ($compare($items[$end], $items[$end - 1]) < 0) === $descending) {
            $end++;
        }
        $run = \array_slice($items, $start, $end - $start);
        return $descending ? array_reverse($run) : $run;
    }

    /** Inserts the items that follow a run into it, until it has the wanted length. */
    private static function extend(array $run, array $items, int $start, int $wanted, callable $compare): array
    {
        for ($length = \count($run); $length < $wanted; $length++) {
            $item = $items[$start + $length];
            $low = 0;
            $high = $length;
            while ($low < $high) {
                $middle = ($low + $high) >> 1;
                if ($compare($item, $run[$middle]) < 0) {
                    $high = $middle;
                } else {
                    $low = $middle + 1;
                }
            }
            for ($index = $length; $index > $low; $index--) {
                $run[$index] = $run[$index - 1];
            }
            $run[$low] = $item;
        }
        return $run;
    }

    private static function merge(array $left, array $right, callable $compare): array
    {
        $result = [];
        $taken = 0;
        $next = $right[0];
        $length = \count($right);
        foreach ($left as $index => $item) {
            while ($compare($next, $item) < 0) {
                $result[] = $next;
                if (++$taken === $length) {
                    return array_merge($result, \array_slice($left, $index));
                }
                $next = $right[$taken];
            }
            $result[] = $item;
        }
        return array_merge($result, \array_slice($right, $taken));
    }
}
