<?php

declare(strict_types=1);

namespace Tusk;

/** Single-precision floats. */
class Float32Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 4;

    protected const NAME = 'Float32Array';
    protected const FORMAT = 'g';

    public function put(mixed $index, mixed $value): void
    {
        if (\is_int($index) && isset($this->elements[$index])) {
            $this->elements[$index] = self::toCell($value);
        } else {
            $this->putCell($index, self::toCell($value));
        }
    }

    protected static function toCell(mixed $value): float
    {
        $n = \is_float($value) ? $value : (float) self::number($value);
        $square = $n * $n;
        if ($square > 1e-75 && $square < 1e76) {
            // Veltkamp's split rounds to 24 bits faster than `pack`, away from the ends of the range.
            $scaled = $n * (2 ** 29 + 1);
            return $scaled - ($scaled - $n);
        }
        return $n === 0.0 ? $n : unpack('g', pack('g', $n))[1];
    }
}
