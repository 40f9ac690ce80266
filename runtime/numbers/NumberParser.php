<?php

declare(strict_types=1);

namespace Tusk;

/** Reads numbers from text, for `Number()`, `parseInt` and `parseFloat`. */
final class NumberParser
{
    /** JavaScript's white space, spelled in bytes because PCRE's UTF-8 mode rejects a lone surrogate. */
    public const SPACE_CHARACTER = '[\t-\r ]|\xC2\xA0|\xE1\x9A\x80|\xE2\x80[\x80-\x8A\xA8\xA9\xAF]'
        . '|\xE2\x81\x9F|\xE3\x80\x80|\xEF\xBB\xBF';
    public const SPACE = '(?: ++|' . self::SPACE_CHARACTER . ')*+';

    private const DECIMAL = '[+-]?(?:Infinity|(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)';
    private const PREFIXED = '0[xX][0-9a-fA-F]++|0[oO][0-7]++|0[bB][01]++';

    public static function whole(string $text): int|float
    {
        if (strlen($text) < 16 && strspn($text, '0123456789') === strlen($text)) {
            return (int) $text;
        }
        $pattern = '/^' . self::SPACE . '(?:(' . self::PREFIXED . ')|(' . self::DECIMAL . '))?' . self::SPACE . '$/D';
        return match (true) {
            !preg_match($pattern, $text, $match) => NAN,
            isset($match[2]) => self::decimal($match[2]),
            isset($match[1]) => Num::narrow(
                self::integer(strtolower(substr($match[1], 2)), ['x' => 16, 'o' => 8, 'b' => 2][$match[1][1] | ' ']),
            ),
            default => 0,
        };
    }

    public static function leadingDecimal(string $text): int|float
    {
        return preg_match('/^' . self::SPACE . '\K' . self::DECIMAL . '/', $text, $match)
            ? self::decimal($match[0])
            : NAN;
    }

    /** A radix of 0 means 10, or 16 after `0x`. */
    public static function leadingInteger(string $text, int $radix): int|float
    {
        if ($radix < 0 || $radix === 1 || $radix > 36) {
            return NAN;
        }
        if (!preg_match('/^' . self::SPACE . '([+-]?)([0-9a-zA-Z]++)/', $text, $match)) {
            return NAN;
        }
        $digits = strtolower($match[2]);
        if (($radix === 0 || $radix === 16) && str_starts_with($digits, '0x')) {
            [$digits, $radix] = [substr($digits, 2), 16];
        }
        $radix = $radix ?: 10;
        $count = strspn($digits, substr(NumberFormat::DIGITS, 0, $radix));
        if ($count === 0) {
            return NAN;
        }
        $value = self::integer(substr($digits, 0, $count), $radix);
        return Num::narrow($match[1] === '-' ? -$value : $value);
    }

    private static function decimal(string $text): int|float
    {
        if (str_ends_with($text, 'Infinity')) {
            return $text[0] === '-' ? -INF : INF;
        }
        return Num::narrow((float) $text);
    }

    /** Exact in radix 10 and in powers of two. JavaScript lets the others drift beyond 2⁵³; they drift as in V8. */
    private static function integer(string $digits, int $radix): float
    {
        if ($radix === 10) {
            return (float) $digits;
        }
        $digits = ltrim($digits, '0');
        if (($radix & ($radix - 1)) === 0) {
            // Digits that do not fit an int can only break a tie in rounding, and one low bit does that for them.
            $width = intdiv(63, strlen(decbin($radix)) - 1);
            $rest = substr($digits, $width);
            $head = (int) base_convert(substr($digits, 0, $width), $radix, 10) | (int) (trim($rest, '0') !== '');
            return $head * (float) $radix ** strlen($rest);
        }
        $width = (int) log(intdiv(2 ** 32 - 1, 36), $radix);
        $value = 0.0;
        foreach (str_split($digits, $width) as $part) {
            $value = $value * $radix ** strlen($part) + (int) base_convert($part, $radix, 10);
        }
        return $value;
    }
}
