<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Converts between a time (milliseconds since 1970) and its fields, in UTC or in PHP's default time zone.
 * The fields are the year, month (from 0), day, hours, minutes, seconds and milliseconds, then the day of the week.
 */
final class Calendar
{
    public const YEAR = 0;
    public const MONTH = 1;
    public const DAY = 2;
    public const HOURS = 3;
    public const MINUTES = 4;
    public const SECONDS = 5;
    public const MILLISECONDS = 6;
    public const WEEKDAY = 7;

    private const DAY_LENGTH = 86_400_000;
    private const LAST_TIME = 8.64e15;

    /** @return list<int> */
    public static function fields(int $time, bool $local): array
    {
        $seconds = self::seconds($time);
        $text = $local ? date('Y n j G i s w', $seconds) : gmdate('Y n j G i s w', $seconds);
        [$year, $month, $day, $hours, $minutes, $second, $weekday] = sscanf($text, '%d %d %d %d %d %d %d');
        return [$year, $month - 1, $day, $hours, $minutes, $second, $time - $seconds * 1000, $weekday];
    }

    /**
     * A field beyond its range carries into the next, and one left out is the first of its range.
     *
     * @param array<int, int|float|null> $fields
     * @param int|null $offset Milliseconds ahead of UTC, or null for local time.
     */
    public static function time(array $fields, ?int $offset): int|float
    {
        $whole = [];
        foreach (array_slice(array_replace([0, 0, 1, 0, 0, 0, 0], $fields), 0, 7) as $field) {
            if ($field === null || !is_finite($field)) {
                return NAN;
            }
            $whole[] = $field < 0 ? ceil($field) : floor($field);
        }
        [$year, $month, $day, $hours, $minutes, $seconds, $milliseconds] = $whole;
        if (abs($year) > 1e6 || abs($month) > 1e7) {
            return NAN;
        }
        $time = (self::firstDay((int) $year, (int) $month) + $day - 1) * self::DAY_LENGTH
            + ($hours * 3_600_000 + $minutes * 60_000 + $seconds * 1000 + $milliseconds);
        if (is_nan($time) || abs($time) > 2 ** 53) {
            return NAN;
        }
        return self::clip($time - ($offset ?? self::offsetOfLocalTime((int) $time)));
    }

    /** An `int`, or NAN when out of a date's range. */
    public static function clip(int|float $time): int|float
    {
        return abs($time) <= self::LAST_TIME ? (int) $time : NAN;
    }

    /** How many milliseconds local time is ahead of UTC at that time. */
    public static function offset(int $time): int
    {
        return (int) date('Z', self::seconds($time)) * 1000;
    }

    public static function seconds(int $time): int
    {
        return intdiv($time, 1000) - ($time % 1000 < 0 ? 1 : 0);
    }

    /** A local time that a change of the clocks skips or repeats is read with the offset from before the change. */
    private static function offsetOfLocalTime(int $local): int
    {
        $before = self::offset($local - self::DAY_LENGTH);
        $after = self::offset($local - $before);
        return $after === $before || self::offset($local - $after) === $after ? $after : $before;
    }

    /** The days from 1970 to the first of the month. `gmmktime` would read the years up to 100 as abbreviations. */
    private static function firstDay(int $year, int $month): int
    {
        // Years that start in March end with their leap day. 5,000 cycles of 400 years keep the count positive.
        $months = ($year + 5000 * 400) * 12 + $month - 2;
        $years = intdiv($months, 12);
        $leapDays = intdiv($years, 4) - intdiv($years, 100) + intdiv($years, 400);
        return $years * 365 + $leapDays + intdiv($months % 12 * 153 + 2, 5) - 5000 * 146_097 - 719_468;
    }
}
