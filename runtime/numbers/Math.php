<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's `Math`. Rounding gives an `int` where it can, so that the result works as an index or a count. */
final class Math
{
    public const E = M_E;
    public const LN10 = M_LN10;
    public const LN2 = M_LN2;
    public const LOG10E = M_LOG10E;
    public const LOG2E = M_LOG2E;
    public const PI = M_PI;
    public const SQRT1_2 = M_SQRT1_2;
    public const SQRT2 = M_SQRT2;

    public static function floor(int|float|null $n): int|float
    {
        if (\is_float($n) && $n > 0 && $n < 2 ** 53) {
            return (int) $n;
        }
        return \is_int($n) ? $n : Num::narrow(floor($n ?? NAN));
    }

    public static function ceil(int|float|null $n): int|float
    {
        return \is_int($n) ? $n : Num::narrow(ceil($n ?? NAN));
    }

    public static function trunc(int|float|null $n): int|float
    {
        return $n < 0 ? self::ceil($n) : self::floor($n);
    }

    /** A half goes up, where PHP's `round` sends it away from zero. */
    public static function round(int|float|null $n): int|float
    {
        if (\is_int($n)) {
            return $n;
        }
        $above = ceil($n ?? NAN);
        return Num::narrow($above - 0.5 > $n ? $above - 1 : $above);
    }

    public static function sign(int|float|null $n): int|float
    {
        $n ??= NAN;
        return $n > 0 || $n < 0 ? $n <=> 0 : Num::narrow($n);
    }

    public static function abs(int|float|null $n): int|float
    {
        return abs($n ?? NAN);
    }

    public static function max(int|float|null ...$values): int|float
    {
        $most = -INF;
        foreach ($values as $n) {
            $n ??= NAN;
            if ($n > $most) {
                $most = $n;
            } elseif (\is_float($n) && is_nan($n)) {
                return NAN;
            } elseif ($most === 0.0 && $n == 0 && fdiv(1, $n) > 0) {
                $most = $n;
            }
        }
        return $most;
    }

    /** `max` of two, which is quicker without the list. */
    public static function maxOf(int|float $a, int|float $b): int|float
    {
        if ($a > $b) {
            return $a;
        }
        return $b > $a || ($a === $b && \is_int($a)) ? $b : self::max($a, $b);
    }

    public static function minOf(int|float $a, int|float $b): int|float
    {
        if ($a < $b) {
            return $a;
        }
        return $b < $a || ($a === $b && \is_int($a)) ? $b : self::min($a, $b);
    }

    public static function min(int|float|null ...$values): int|float
    {
        $least = INF;
        foreach ($values as $n) {
            $n ??= NAN;
            if ($n < $least) {
                $least = $n;
            } elseif (\is_float($n) && is_nan($n)) {
                return NAN;
            } elseif ($n === 0.0 && $least == 0 && fdiv(1, $n) < 0) {
                $least = $n;
            }
        }
        return $least;
    }

    public static function random(): float
    {
        return (mt_rand() << 22 | mt_rand() >> 9) / 2.0 ** 53;
    }

    public static function imul(int|float|null $a, int|float|null $b): int
    {
        // The product of a signed and an unsigned 32-bit number always fits an int.
        $a = \is_int($a) && $a <= 2 ** 53 && $a >= -2 ** 53 ? $a << 32 >> 32 : Num::int32($a);
        $b = \is_int($b) && $b <= 2 ** 53 && $b >= -2 ** 53 ? $b & 0xFFFFFFFF : Num::uint32($b);
        return $a * $b << 32 >> 32;
    }

    public static function clz32(int|float|null $n): int
    {
        $bits = Num::uint32($n);
        return $bits === 0 ? 32 : 32 - strlen(decbin($bits));
    }

    public static function fround(int|float|null $n): float
    {
        return unpack('g', pack('g', $n ?? NAN))[1];
    }

    public static function pow(int|float|null $base, int|float|null $exponent): int|float
    {
        return Num::pow($base, $exponent);
    }

    public static function hypot(int|float|null ...$values): float
    {
        $sizes = array_map(fn (int|float|null $n): float => abs($n ?? NAN), $values);
        $largest = in_array(INF, $sizes, true) ? INF : self::max(0, ...$sizes);
        if ($largest == 0 || !is_finite($largest)) {
            return $largest;
        }
        // Scaling keeps the squares from overflowing, and Kahan's summation gives the same last digit as Node.
        $sum = $lost = 0.0;
        foreach ($sizes as $size) {
            $scaled = $size / $largest;
            $term = $scaled * $scaled - $lost;
            $lost = $sum + $term - $sum - $term;
            $sum += $term;
        }
        return sqrt($sum) * $largest;
    }

    public static function cbrt(int|float|null $n): float
    {
        $n ??= NAN;
        if ($n == 0 || !is_finite($n)) {
            return $n;
        }
        // 1 / 3 is not exact, so a step of Halley's method follows. It starts from 24 bits, whose square is exact.
        $rough = unpack('E', pack('E', abs($n) ** (1 / 3)) & "\xFF\xFF\xFF\xFF\xE0\0\0\0")[1];
        $quotient = abs($n) / ($rough * $rough);
        return ($n <=> 0) * ($rough + $rough * (($quotient - $rough) / (2 * $rough + $quotient)));
    }

    public static function log2(int|float|null $n): float
    {
        return log($n ?? NAN, 2);
    }

    public static function atan2(int|float|null $y, int|float|null $x): float
    {
        return atan2($y ?? NAN, $x ?? NAN);
    }

    public static function sqrt(int|float|null $n): float
    {
        return sqrt($n ?? NAN);
    }

    public static function exp(int|float|null $n): float
    {
        return exp($n ?? NAN);
    }

    public static function expm1(int|float|null $n): float
    {
        return expm1($n ?? NAN);
    }

    public static function log(int|float|null $n): float
    {
        return log($n ?? NAN);
    }

    public static function log1p(int|float|null $n): float
    {
        return log1p($n ?? NAN);
    }

    public static function log10(int|float|null $n): float
    {
        return log10($n ?? NAN);
    }

    public static function sin(int|float|null $n): float
    {
        return sin($n ?? NAN);
    }

    public static function cos(int|float|null $n): float
    {
        return cos($n ?? NAN);
    }

    public static function tan(int|float|null $n): float
    {
        return tan($n ?? NAN);
    }

    public static function asin(int|float|null $n): float
    {
        return asin($n ?? NAN);
    }

    public static function acos(int|float|null $n): float
    {
        return acos($n ?? NAN);
    }

    public static function atan(int|float|null $n): float
    {
        return atan($n ?? NAN);
    }

    public static function sinh(int|float|null $n): float
    {
        return sinh($n ?? NAN);
    }

    public static function cosh(int|float|null $n): float
    {
        return cosh($n ?? NAN);
    }

    public static function tanh(int|float|null $n): float
    {
        return tanh($n ?? NAN);
    }

    public static function asinh(int|float|null $n): float
    {
        return asinh($n ?? NAN);
    }

    public static function acosh(int|float|null $n): float
    {
        // Some C libraries give a number for a large negative argument.
        return $n >= 1 ? acosh($n) : NAN;
    }

    public static function atanh(int|float|null $n): float
    {
        return atanh($n ?? NAN);
    }
}
