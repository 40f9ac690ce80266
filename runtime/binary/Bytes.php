<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Reads and writes numbers in a list of bytes. A format is the code that `pack` has for the type:
 * `c` `s` `l` are signed integers, `C` `v` `V` unsigned ones, `P` is any 64 bits, and `g` `e` are floats.
 */
final class Bytes
{
    public const SIZES = ['c' => 1, 'C' => 1, 's' => 2, 'v' => 2, 'l' => 4, 'V' => 4, 'g' => 4, 'e' => 8, 'P' => 8];

    /** @param list<int> $bytes */
    public static function read(array $bytes, int $at, string $format, bool $littleEndian): int|float
    {
        $size = self::SIZES[$format];
        $bits = 0;
        if ($littleEndian) {
            for ($i = $at + $size - 1; $i >= $at; $i--) {
                $bits = $bits << 8 | $bytes[$i];
            }
        } else {
            for ($end = $at + $size; $at < $end; $at++) {
                $bits = $bits << 8 | $bytes[$at];
            }
        }
        return match ($format) {
            'c', 's', 'l' => $bits << 64 - 8 * $size >> 64 - 8 * $size,
            'g', 'e' => unpack($format, pack('P', $bits))[1],
            default => $bits,
        };
    }

    /** @param array<int, int> $bytes */
    public static function write(array &$bytes, int $at, string $format, int|float $value, bool $littleEndian): void
    {
        $bits = match ($format) {
            'g' => unpack('V', pack('g', $value))[1],
            'e' => unpack('P', pack('e', $value))[1],
            default => $value,
        };
        $last = $at + self::SIZES[$format] - 1;
        if ($littleEndian) {
            for (; $at <= $last; $bits >>= 8) {
                $bytes[$at++] = $bits & 0xFF;
            }
        } else {
            for (; $last >= $at; $bits >>= 8) {
                $bytes[$last--] = $bits & 0xFF;
            }
        }
    }

    /**
     * The numbers as a binary string, lowest byte first.
     *
     * @param list<int|float> $numbers
     */
    public static function pack(array $numbers, string $format): string
    {
        // The signed codes follow the machine's byte order, and the unsigned ones write the same bits.
        $format = strtr($format, 'sl', 'vV') . '*';
        $binary = '';
        for ($at = 0; $at < \count($numbers); $at += 4096) {
            $binary .= pack($format, ...\array_slice($numbers, $at, 4096));
        }
        return $binary;
    }

    /** @return list<int> */
    public static function of(string $binary): array
    {
        $bytes = [];
        for ($at = 0, $length = \strlen($binary); $at < $length; $at++) {
            $bytes[] = \ord($binary[$at]);
        }
        return $bytes;
    }
}
