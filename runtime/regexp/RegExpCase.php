<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The `i` flag. PCRE's own differs from JavaScript's, so each set is widened to the other cases instead.
 *
 * @internal
 */
final class RegExpCase
{
    /** The stretches of Unicode where letters have cases. */
    private const CASED = [
        [0x41, 0x29E], [0x345, 0x586], [0x10A0, 0x10FF], [0x13A0, 0x13FD], [0x1C80, 0x1CBF], [0x1D79, 0x1D8E],
        [0x1E00, 0x1FFC], [0x2126, 0x2184], [0x24B6, 0x24E9], [0x2C00, 0x2D2D], [0xA640, 0xA7F6], [0xAB53, 0xABBF],
        [0xFF21, 0xFF5A], [0x10400, 0x105BC], [0x10C80, 0x10D85], [0x118A0, 0x118DF], [0x16E40, 0x16ED3],
        [0x1E900, 0x1E943],
    ];

    /** All that an ASCII letter can be the same as. */
    private const ASCII_KIN = [[0x41, 0x7A], [0x17F, 0x17F], [0x212A, 0x212A]];

    /** @var array<int, array<int, array<int, list<int>>>> */
    private static array $tables = [];

    /** @param RegExpSet $set Ranges and properties, not a formula. */
    public static function widen(RegExpSet $set, bool $unicode): RegExpSet
    {
        $ascii = $set->properties === '' && max([0, ...array_column($set->ranges, 1)]) < 0x80;
        $table = self::$tables[(int) $ascii][(int) $unicode] ??= self::table($ascii, $unicode);
        $members = [];
        foreach ($set->ranges as [$low, $high]) {
            $members[] = $high - $low < \count($table)
                ? range($low, $high)
                : array_filter(array_keys($table), static fn (int $code) => $code >= $low && $code <= $high);
        }
        if ($set->properties !== '') {
            $letters = preg_grep("/[{$set->properties}]/u", array_map(Utf16::encode(...), array_keys($table)));
            $members[] = array_map(Utf16::decode(...), $letters);
        }
        $ranges = $set->ranges;
        foreach (array_merge(...$members) as $code) {
            foreach ($table[$code] ?? [] as $other) {
                $ranges[] = [$other, $other];
            }
        }
        return new RegExpSet($ranges, $set->properties);
    }

    /** Two characters match each other if this is the same for both. */
    public static function canonical(string $char, bool $unicode): string
    {
        if ($unicode) {
            return mb_convert_case($char, MB_CASE_FOLD_SIMPLE, 'UTF-8');
        }
        $upper = mb_strtoupper($char, 'UTF-8');
        return mb_strlen($upper, 'UTF-8') > 1 || (isset($char[1]) && !isset($upper[1])) ? $char : $upper;
    }

    /** @return array<int, list<int>> For each letter that has other cases, all of its cases. */
    private static function table(bool $ascii, bool $unicode): array
    {
        $families = $table = [];
        foreach ($ascii ? self::ASCII_KIN : self::CASED as [$low, $high]) {
            for ($code = $low; $code <= $high && ($unicode || $code <= 0xFFFF); $code++) {
                $families[self::canonical(mb_chr($code, 'UTF-8'), $unicode)][] = $code;
            }
        }
        foreach ($families as $family) {
            if (isset($family[1])) {
                $table += array_fill_keys($family, $family);
            }
        }
        return $table;
    }
}
