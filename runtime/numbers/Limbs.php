<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Arithmetic on the magnitudes of `BigInt`: lists of 31-bit digits, lowest first, with no zero at the top.
 * With 31 bits, the product of two limbs plus a carry still fits an `int`.
 */
final class Limbs
{
    public const BITS = 31;

    private const MASK = 0x7FFFFFFF;

    /** From this many limbs, splitting a number in halves is faster than the schoolbook method. */
    private const LONG = 48;

    /** @return list<int> The 64 bits, read without a sign. */
    public static function fromInt(int $n): array
    {
        return match (true) {
            $n >> 62 !== 0 => [$n & self::MASK, $n >> 31 & self::MASK, $n >> 62 & 3],
            $n > self::MASK => [$n & self::MASK, $n >> 31],
            default => $n === 0 ? [] : [$n],
        };
    }

    /**
     * The low 64 bits.
     *
     * @param list<int> $a
     */
    public static function toInt(array $a): int
    {
        return ($a[0] ?? 0) | ($a[1] ?? 0) << 31 | ($a[2] ?? 0) << 62;
    }

    /** @return list<int> */
    public static function parse(string $digits, int $radix): array
    {
        $width = self::digitsPerLimb($radix);
        $result = [];
        if (($radix & ($radix - 1)) === 0) {
            $pending = $filled = 0;
            foreach (str_split(strrev($digits), $width) as $part) {
                $pending |= (int) base_convert(strrev($part), $radix, 10) << $filled;
                $filled += $width * (strlen(decbin($radix)) - 1);
                if ($filled >= self::BITS) {
                    $result[] = $pending & self::MASK;
                    $pending >>= self::BITS;
                    $filled -= self::BITS;
                }
            }
            return self::trim([...$result, $pending]);
        }
        foreach (str_split($digits, $width) as $part) {
            $result = self::scale($result, $radix ** strlen($part), (int) base_convert($part, $radix, 10));
        }
        return $result;
    }

    /** @param list<int> $a Not zero. */
    public static function format(array $a, int $radix): string
    {
        $width = self::digitsPerLimb($radix);
        $unit = $radix ** $width;
        $parts = [];
        if (($radix & ($radix - 1)) === 0) {
            for ($bit = 0, $step = self::bitLength([$unit]) - 1; $bit < \count($a) * self::BITS; $bit += $step) {
                $i = intdiv($bit, self::BITS);
                $parts[] = ($a[$i] | ($a[$i + 1] ?? 0) << self::BITS) >> $bit % self::BITS & $unit - 1;
            }
        } else {
            while ($a) {
                [$a, $parts[]] = self::divideByLimb($a, $unit);
            }
        }
        $text = '';
        foreach (array_reverse($parts) as $part) {
            $text .= str_pad(base_convert((string) $part, 10, $radix), $width, '0', STR_PAD_LEFT);
        }
        return ltrim($text, '0');
    }

    /**
     * @param list<int> $a
     * @return list<int>
     */
    public static function trim(array $a): array
    {
        for ($top = \count($a) - 1; $top >= 0 && $a[$top] === 0; $top--) {
            array_pop($a);
        }
        return $a;
    }

    /** @param list<int> $a */
    public static function bitLength(array $a): int
    {
        return $a ? (\count($a) - 1) * self::BITS + \strlen(decbin($a[\count($a) - 1])) : 0;
    }

    /** @param list<int> $a */
    public static function hasBitBelow(array $a, int $position): bool
    {
        foreach ($a as $i => $limb) {
            if ($limb !== 0) {
                return $i * self::BITS + self::bitLength([$limb & -$limb]) <= $position;
            }
        }
        return false;
    }

    /**
     * @param list<int> $a
     * @param list<int> $b
     */
    public static function compare(array $a, array $b): int
    {
        $order = \count($a) <=> \count($b);
        for ($i = \count($a) - 1; $order === 0 && $i >= 0; $i--) {
            $order = $a[$i] <=> $b[$i];
        }
        return $order;
    }

    /**
     * @param list<int> $a
     * @param list<int> $b
     * @return list<int>
     */
    public static function add(array $a, array $b): array
    {
        $sum = [];
        $size = max(\count($a), \count($b));
        for ($i = $carry = 0; $i < $size || $carry !== 0; $i++) {
            $carry += ($a[$i] ?? 0) + ($b[$i] ?? 0);
            $sum[] = $carry & self::MASK;
            $carry >>= self::BITS;
        }
        return $sum;
    }

    /**
     * @param list<int> $a
     * @param list<int> $b No greater than `$a`.
     * @return list<int>
     */
    public static function subtract(array $a, array $b): array
    {
        $difference = [];
        $carry = 0;
        foreach ($a as $i => $limb) {
            $carry += $limb - ($b[$i] ?? 0);
            $difference[] = $carry & self::MASK;
            $carry >>= self::BITS;
        }
        return self::trim($difference);
    }

    /**
     * The negation in two's complement, in as many limbs.
     *
     * @param list<int> $a
     * @return list<int>
     */
    public static function complement(array $a): array
    {
        $carry = 0;
        foreach ($a as $i => $limb) {
            $carry -= $limb;
            $a[$i] = $carry & self::MASK;
            $carry >>= self::BITS;
        }
        return $a;
    }

    /**
     * @param list<int> $a
     * @param list<int> $b
     * @return list<int>
     */
    public static function multiply(array $a, array $b): array
    {
        if (\count($a) < \count($b)) {
            [$a, $b] = [$b, $a];
        }
        if (\count($b) < 2) {
            return $b ? self::scale($a, $b[0]) : [];
        }
        if (\count($b) >= self::LONG) {
            return self::karatsuba($a, $b);
        }
        $product = array_fill(0, \count($a), 0);
        foreach ($b as $at => $factor) {
            $carry = 0;
            foreach ($a as $limb) {
                $carry += $product[$at] + $limb * $factor;
                $product[$at++] = $carry & self::MASK;
                $carry >>= self::BITS;
            }
            $product[] = $carry;
        }
        return self::trim($product);
    }

    /**
     * Long division, as in Knuth's Algorithm D.
     *
     * @param list<int> $a
     * @param list<int> $b Not zero.
     * @return array{list<int>, list<int>} The quotient and the remainder.
     */
    public static function divide(array $a, array $b): array
    {
        $size = \count($b);
        if (\count($a) < $size) {
            return [[], $a];
        }
        if ($size === 1) {
            [$quotient, $rest] = self::divideByLimb($a, $b[0]);
            return [$quotient, self::fromInt($rest)];
        }
        // Once the divisor's top bit is set, a guess from the top limbs is at most 2 too high.
        $shift = $size * self::BITS - self::bitLength($b);
        $quotient = array_fill(0, \count($a) - $size + 1, 0);
        $b = self::scale($b, 1 << $shift);
        $a = self::scale($a, 1 << $shift);
        for ($at = \count($quotient) - 1; $at >= 0; $at--) {
            $top = $a[$at + $size] ?? 0;
            $guess = min(intdiv($top << self::BITS | $a[$at + $size - 1], $b[$size - 1]), self::MASK);
            for ($factor = -$guess; true; $factor = 1, $guess--) {
                $carry = 0;
                $i = $at;
                foreach ($b as $limb) {
                    $carry += $a[$i] + $limb * $factor;
                    $a[$i++] = $carry & self::MASK;
                    $carry >>= self::BITS;
                }
                $top += $carry;
                if ($top >= 0) {
                    break;
                }
            }
            $quotient[$at] = $guess;
        }
        return [self::trim($quotient), self::shiftRight(\array_slice($a, 0, $size), $shift)];
    }

    /**
     * @param list<int> $a
     * @return list<int>
     */
    public static function shiftLeft(array $a, int $count): array
    {
        $scaled = self::scale($a, 1 << $count % self::BITS);
        return $a ? [...array_fill(0, intdiv($count, self::BITS), 0), ...$scaled] : [];
    }

    /**
     * @param list<int> $a
     * @return list<int>
     */
    public static function shiftRight(array $a, int $count): array
    {
        $result = [];
        $bits = $count % self::BITS;
        for ($i = intdiv($count, self::BITS); $i < \count($a); $i++) {
            $result[] = ($a[$i] | ($a[$i + 1] ?? 0) << self::BITS) >> $bits & self::MASK;
        }
        return self::trim($result);
    }

    private static function digitsPerLimb(int $radix): int
    {
        return (int) log(self::MASK, $radix);
    }

    /**
     * `$a * $factor + $carry`
     *
     * @param list<int> $a
     * @return list<int>
     */
    private static function scale(array $a, int $factor, int $carry = 0): array
    {
        $product = [];
        foreach ($a as $limb) {
            $carry += $limb * $factor;
            $product[] = $carry & self::MASK;
            $carry >>= self::BITS;
        }
        if ($carry !== 0) {
            $product[] = $carry;
        }
        return $product;
    }

    /**
     * @param list<int> $a
     * @return array{list<int>, int}
     */
    private static function divideByLimb(array $a, int $divisor): array
    {
        $rest = 0;
        for ($i = \count($a) - 1; $i >= 0; $i--) {
            $part = $rest << self::BITS | $a[$i];
            $rest = $part % $divisor;
            $a[$i] = (int) (($part - $rest) / $divisor);
        }
        return [self::trim($a), $rest];
    }

    /**
     * Three products of halves in place of four.
     *
     * @param list<int> $a
     * @param list<int> $b
     * @return list<int>
     */
    private static function karatsuba(array $a, array $b): array
    {
        $half = \count($a) >> 1;
        [$aLow, $aHigh] = [self::trim(\array_slice($a, 0, $half)), \array_slice($a, $half)];
        [$bLow, $bHigh] = [self::trim(\array_slice($b, 0, $half)), \array_slice($b, $half)];
        $low = self::multiply($aLow, $bLow);
        $high = self::multiply($aHigh, $bHigh);
        $sums = self::multiply(self::add($aLow, $aHigh), self::add($bLow, $bHigh));
        $middle = self::subtract($sums, self::add($low, $high));
        $upper = self::add(self::shiftLeft($high, $half * self::BITS), $middle);
        return self::add(self::shiftLeft($upper, $half * self::BITS), $low);
    }
}
