<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The methods that change a JsArray which has holes or locks. They go one position at a time, as JavaScript's do, so
 * a hole moves like an item, and a frozen array refuses the first step.
 *
 * @internal
 */
final class Stepwise
{
    /**
     * Puts `$values` in the place of `$count` positions from `$start`. `push`, `pop`, `shift` and `unshift` are cases of it.
     *
     * @param list<mixed> $values
     * @return list<mixed> What was there.
     */
    public static function replace(JsArray $array, int $start, int $count, array $values): array
    {
        $length = \count($array);
        $removed = \array_slice($array->items, $start, $count);
        $distance = \count($values) - \count($removed);
        $end = $start + \count($removed);
        if ($distance !== 0) {
            self::move($array, $end, $end + $distance, $length - $end);
        }
        for ($index = $length - 1; $index >= $length + $distance; $index--) {
            $array->remove($index);
        }
        foreach ($values as $offset => $value) {
            $array->put($start + $offset, $value);
        }
        $array->setLength($length + $distance);
        return $removed;
    }

    /** Copies `$count` positions, in the order in which none is overwritten before it is read. */
    public static function move(JsArray $array, int $from, int $to, int $count): void
    {
        for ($done = 0; $done < $count; $done++) {
            $offset = $from < $to ? $count - 1 - $done : $done;
            $array->has($from + $offset)
                ? $array->put($to + $offset, $array->items[$from + $offset])
                : $array->remove($to + $offset);
        }
    }

    public static function reverse(JsArray $array): void
    {
        $present = $array->present();
        for ($low = 0, $high = \count($array) - 1; $low < $high; $low++, $high--) {
            foreach ([$low => $high, $high => $low] as $to => $from) {
                \array_key_exists($from, $present) ? $array->put($to, $present[$from]) : $array->remove($to);
            }
        }
    }

    /** The holes end up last, after `undefined`. */
    public static function sort(JsArray $array, ?callable $compare): void
    {
        $length = \count($array);
        $sorted = Sorter::sort(array_values($array->present()), $compare);
        for ($index = 0; $index < $length; $index++) {
            $index < \count($sorted) ? $array->put($index, $sorted[$index]) : $array->remove($index);
        }
    }
}
