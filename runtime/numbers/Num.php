<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's numbers: the members of `Number`, and the operators that PHP's own do not match.
 * The operators call `\is_int` by its full name because PHP then compiles it to a single instruction.
 */
final class Num
{
    public const MAX_SAFE_INTEGER = 9007199254740991;
    public const MIN_SAFE_INTEGER = -9007199254740991;

    /** Up to here every integer is also a double. */
    private const EXACT = 2 ** 53;

    /** `a % b`, which keeps fractions and the sign of `a`, even on a zero. */
    public static function mod(int|float|null $a, int|float|null $b): int|float
    {
        if (\is_int($a) && \is_int($b) && $b > 0 && $a >= 0 && $a < self::EXACT) {
            return $a % $b;
        }
        return self::narrow(fmod($a ?? NAN, $b ?? NAN));
    }

    /** `a ** b` */
    public static function pow(int|float|null $a, int|float|null $b): int|float
    {
        if (\is_int($a) && \is_int($b) && $b >= 0 && $b <= self::EXACT) {
            $power = $a ** $b;
            if ($power < self::EXACT && $power > -self::EXACT) {
                return $power;
            }
        }
        $a = (float) ($a ?? NAN);
        $b = (float) ($b ?? NAN);
        if (abs($a) === 1.0 && !is_finite($b)) {
            return NAN;
        }
        // PHP 8.4 deprecates a negative power of zero.
        return self::narrow($a === 0.0 && $b < 0 ? fdiv(1, $a ** -$b) : $a ** $b);
    }

    /** `n | 0` */
    public static function int32(int|float|null $n): int
    {
        if (\is_int($n) && $n <= self::EXACT && $n >= -self::EXACT) {
            return $n << 32 >> 32;
        }
        return self::uint32($n) << 32 >> 32;
    }

    /** `n >>> 0` */
    public static function uint32(int|float|null $n): int
    {
        if (\is_int($n) && $n <= self::EXACT && $n >= -self::EXACT) {
            return $n & 0xFFFFFFFF;
        }
        $n = (float) $n;
        if ($n < 9e18 && $n > -9e18) {
            return (int) $n & 0xFFFFFFFF;
        }
        return is_finite($n) ? (int) fmod($n, 4294967296.0) & 0xFFFFFFFF : 0;
    }

    /** A number as a property name: an index if it is whole, or else its text. */
    public static function key(int|float|null $n): int|string
    {
        if (\is_int($n) && $n <= self::EXACT && $n >= -self::EXACT) {
            return $n;
        }
        return \is_float($n) && $n < self::EXACT && $n > -self::EXACT && (int) $n == $n ? (int) $n : self::toString($n);
    }

    /** The same number as an `int`, unless that would lose a fraction or the sign of -0, or reach 2⁵³. */
    public static function narrow(float $n): int|float
    {
        if ($n < self::EXACT && $n > -self::EXACT) {
            $whole = (int) $n;
            if ($whole == $n && ($whole !== 0 || fdiv(1, $n) > 0)) {
                return $whole;
            }
        }
        return $n;
    }

    /** An argument read as a count or a position: cut toward zero, 0 for NaN, and no further out than 2⁵³. */
    public static function toInteger(int|float|null $n): int
    {
        return $n === null || is_nan($n) ? 0 : (int) max(-self::EXACT, min($n, self::EXACT));
    }

    public static function isInteger(mixed $value): bool
    {
        return \is_int($value) || (\is_float($value) && is_finite($value) && floor($value) === $value);
    }

    public static function isSafeInteger(mixed $value): bool
    {
        return self::isInteger($value) && abs($value) <= self::MAX_SAFE_INTEGER;
    }

    public static function isFinite(mixed $value): bool
    {
        return \is_int($value) || (\is_float($value) && is_finite($value));
    }

    public static function isNaN(mixed $value): bool
    {
        return \is_float($value) && is_nan($value);
    }

    /** `Number(text)` */
    public static function fromString(string $text): int|float
    {
        return NumberParser::whole($text);
    }

    public static function parseFloat(?string $text): int|float
    {
        return NumberParser::leadingDecimal($text ?? 'undefined');
    }

    public static function parseInt(?string $text, int|float|null $radix = null): int|float
    {
        return NumberParser::leadingInteger($text ?? 'undefined', self::int32($radix));
    }

    public static function toString(int|float|null $n, int|float|null $radix = 10): string
    {
        if ($radix !== 10 && $radix !== null) {
            $radix = self::within($radix, 2, 36, 'toString() radix argument must be between 2 and 36');
            if ($radix !== 10 && self::isFinite($n)) {
                return ($n < 0 ? '-' : '') . NumberFormat::inRadix(abs((float) $n), $radix);
            }
        }
        if (\is_int($n) && $n <= self::EXACT && $n >= -self::EXACT) {
            return (string) $n;
        }
        return match (true) {
            $n === null => 'undefined',
            is_nan($n) => 'NaN',
            $n < 0 => '-' . NumberFormat::shortest(-$n),
            default => NumberFormat::shortest($n),
        };
    }

    public static function toFixed(int|float $n, int|float|null $digits = null): string
    {
        $digits = self::within($digits, 0, 100, 'toFixed() digits argument must be between 0 and 100');
        if (is_nan($n) || abs($n) >= 1e21) {
            return self::toString($n);
        }
        return ($n < 0 ? '-' : '') . NumberFormat::fixed(abs($n), $digits);
    }

    public static function toPrecision(int|float $n, int|float|null $precision = null): string
    {
        if ($precision === null || !is_finite($n)) {
            return self::toString($n);
        }
        $precision = self::within($precision, 1, 100, 'toPrecision() argument must be between 1 and 100');
        return ($n < 0 ? '-' : '') . NumberFormat::significant(abs($n), $precision);
    }

    public static function toExponential(int|float $n, int|float|null $digits = null): string
    {
        if (!is_finite($n)) {
            return self::toString($n);
        }
        if ($digits !== null) {
            $digits = self::within($digits, 0, 100, 'toExponential() argument must be between 0 and 100');
        }
        return ($n < 0 ? '-' : '') . NumberFormat::exponential(abs($n), $digits);
    }

    /** Only for en-US, and with no options but `minimumFractionDigits` and `maximumFractionDigits`. */
    public static function toLocaleString(int|float $n, mixed $locales = null, ?object $options = null): string
    {
        [$least, $most] = self::localeFractionDigits($locales, $options);
        if (is_nan($n)) {
            return 'NaN';
        }
        $sign = $n < 0 || fdiv(1, $n) < 0 ? '-' : '';
        return $sign . (is_finite($n) ? NumberFormat::grouped(abs($n), $least, $most) : '∞');
    }

    /**
     * Checks the arguments of a `toLocaleString`, and gives the least and the most digits that follow the point.
     *
     * @return array{int, int}
     */
    public static function localeFractionDigits(mixed $locales, ?object $options): array
    {
        $locale = is_string($locales) ? $locales : ($locales->items ?? $locales)[0] ?? 'en-US';
        if (!in_array(strtolower($locale), ['en-us', 'en'], true)) {
            throw new Error("toLocaleString() supports only the locale en-US, not $locale");
        }
        $limits = [];
        foreach ((array) $options as $name => $value) {
            if ($value === null) {
                continue;
            }
            if ($name !== 'minimumFractionDigits' && $name !== 'maximumFractionDigits') {
                throw new Error("toLocaleString() does not support the option $name");
            }
            if (!($value >= 0 && $value <= 20)) {
                throw new RangeError("$name value is out of range.");
            }
            $limits[$name] = (int) $value;
        }
        $least = $limits['minimumFractionDigits'] ?? 0;
        $most = $limits['maximumFractionDigits'] ?? max($least, 3);
        if ($least > $most) {
            throw new RangeError('maximumFractionDigits value is out of range.');
        }
        return [$least, $most];
    }

    private static function within(int|float|null $argument, int $least, int $most, string $complaint): int
    {
        $whole = \is_int($argument) ? $argument : self::toInteger($argument);
        return $whole >= $least && $whole <= $most ? $whole : throw new RangeError($complaint);
    }
}
