<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Writes numbers that are not negative as text.
 * A decimal travels as its digits and the place of the point among them: 12.5 is `['125', 2]`, 0.05 is `['5', -1]`.
 */
final class NumberFormat
{
    public const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

    public static function shortest(float $n): string
    {
        if ($n === 0.0 || $n === INF) {
            return $n === INF ? 'Infinity' : '0';
        }
        // Unlike a cast, this format ignores the `precision` setting and the locale.
        $text = sprintf('%.*H', -1, $n);
        if (!str_contains($text, 'E')) {
            return $text;
        }
        [$digits, $point] = self::shortestDigits($n);
        return $point > 21 || $point < -5 ? self::scientific($digits, $point) : self::plain($digits, $point);
    }

    public static function fixed(float $n, int $decimals): string
    {
        // `sprintf` differs only on an exact tie, which is an odd multiple of 2 ** -($decimals + 1).
        if ($decimals <= 53 && fmod($n * 2 ** ($decimals + 1), 2) !== 1.0) {
            return sprintf('%.*F', $decimals, $n);
        }
        [$digits, $point] = self::exactDigits($n);
        return self::plain(...self::round($digits, $point, $point + $decimals), decimals: $decimals);
    }

    public static function significant(float $n, int $count): string
    {
        [$digits, $point] = self::round(...self::exactDigits($n), count: $count);
        $digits = str_pad($digits, $count, '0');
        return $point > $count || $point < -5 ? self::scientific($digits, $point) : self::plain($digits, $point);
    }

    public static function exponential(float $n, ?int $decimals): string
    {
        if ($decimals === null) {
            return self::scientific(...self::shortestDigits($n));
        }
        [$digits, $point] = self::round(...self::exactDigits($n), count: $decimals + 1);
        return self::scientific(str_pad($digits, $decimals + 1, '0'), $point);
    }

    /** As en-US writes it. Unlike `toFixed`, this rounds the shortest digits, so 1.005 goes up to 1.01. */
    public static function grouped(float $n, int $leastDecimals, int $mostDecimals): string
    {
        [$digits, $point] = self::shortestDigits($n);
        $text = self::plain(...self::round($digits, $point, $point + $mostDecimals), decimals: $leastDecimals);
        $whole = strcspn($text, '.');
        return self::withCommas(substr($text, 0, $whole)) . substr($text, $whole);
    }

    public static function withCommas(string $digits): string
    {
        return strrev(implode(',', str_split(strrev($digits), 3)));
    }

    /** With just enough digits to tell the number from its neighbours. */
    public static function inRadix(float $n, int $radix): string
    {
        $whole = floor($n);
        $fraction = $n - $whole;
        $digits = [];
        $slack = $fraction > 0 ? max(2.0 ** (self::binaryParts($n)[1] - 1), 5e-324) : INF;
        while ($fraction >= $slack) {
            $fraction *= $radix;
            $slack *= $radix;
            $digits[] = $digit = (int) $fraction;
            $fraction -= $digit;
            if (($fraction > 0.5 || ($fraction === 0.5 && $digit % 2 === 1)) && $fraction + $slack > 1) {
                while ($digits && end($digits) === $radix - 1) {
                    array_pop($digits);
                }
                $digits ? $digits[count($digits) - 1]++ : $whole++;
                break;
            }
        }
        $text = $digits ? '.' . implode(array_map(fn (int $digit): string => self::DIGITS[$digit], $digits)) : '';
        for (; $whole / $radix >= 2 ** 53; $whole /= $radix) {
            $text = '0' . $text;
        }
        for (; $whole >= 2 ** 53; $whole = ($whole - $last) / $radix) {
            $last = fmod($whole, $radix);
            $text = self::DIGITS[(int) $last] . $text;
        }
        return base_convert((string) (int) $whole, 10, $radix) . $text;
    }

    /** @return array{int, int} The mantissa and the exponent: `$n` is mantissa × 2 ** exponent. */
    public static function binaryParts(float $n): array
    {
        $bits = unpack('J', pack('E', $n))[1];
        $exponent = $bits >> 52 & 0x7FF;
        return [$bits & 0xFFFFFFFFFFFFF | ($exponent > 0 ? 1 << 52 : 0), max($exponent, 1) - 1075];
    }

    /** @return array{string, int} */
    private static function shortestDigits(float $n): array
    {
        [$mantissa, $exponent] = explode('E', sprintf('%.*H', -1, $n) . 'E0');
        $digits = str_replace('.', '', $mantissa);
        $point = strcspn($mantissa, '.') + (int) $exponent - strspn($digits, '0');
        return $n === 0.0 ? ['0', 1] : [trim($digits, '0'), $point];
    }

    /**
     * Every digit of the double. `sprintf` stops at 53 and rounds a tie to even, where JavaScript rounds it up.
     *
     * @return array{string, int}
     */
    private static function exactDigits(float $n): array
    {
        if ($n === 0.0) {
            return ['0', 1];
        }
        // Dividing by 2 is multiplying by 5 and moving the point. The product is kept in groups of nine digits.
        [$mantissa, $exponent] = self::binaryParts($n);
        $groups = [$mantissa % 10 ** 9, intdiv($mantissa, 10 ** 9)];
        for ($left = abs($exponent); $left > 0; $left -= 12) {
            $factor = ($exponent < 0 ? 5 : 2) ** min($left, 12);
            $carry = 0;
            foreach ($groups as $i => $group) {
                $carry += $group * $factor;
                $groups[$i] = $carry % 10 ** 9;
                $carry = intdiv($carry, 10 ** 9);
            }
            if ($carry > 0) {
                $groups[] = $carry;
            }
        }
        $digits = ltrim(vsprintf(str_repeat('%09d', count($groups)), array_reverse($groups)), '0');
        return [$digits, strlen($digits) + min($exponent, 0)];
    }

    /**
     * Keeps `$count` digits, rounding half up, and drops the zeros at the end.
     *
     * @return array{string, int}
     */
    private static function round(string $digits, int $point, int $count): array
    {
        $kept = substr($digits, 0, max($count, 0));
        if ($count < 0 || ($digits[$count] ?? '0') < '5') {
            $kept = rtrim($kept, '0');
            return $kept === '' ? ['0', 1] : [$kept, $point];
        }
        $kept = rtrim($kept, '9');
        return $kept === '' ? ['1', $point + 1] : [substr($kept, 0, -1) . ((int) $kept[-1] + 1), $point];
    }

    private static function plain(string $digits, int $point, int $decimals = 0): string
    {
        if ($point < 1) {
            [$digits, $point] = [str_repeat('0', 1 - $point) . $digits, 1];
        }
        $digits = str_pad($digits, $point + $decimals, '0');
        return strlen($digits) > $point ? substr_replace($digits, '.', $point, 0) : $digits;
    }

    private static function scientific(string $digits, int $point): string
    {
        return self::plain($digits, 1) . sprintf('e%+d', $point - 1);
    }
}
