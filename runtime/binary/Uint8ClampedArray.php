<?php

declare(strict_types=1);

namespace Tusk;

/** Bytes. A value out of range becomes 0 or 255, and a half goes to the even neighbour. */
class Uint8ClampedArray extends TypedArray
{
    public const BYTES_PER_ELEMENT = 1;

    protected const NAME = 'Uint8ClampedArray';
    protected const FORMAT = 'C';

    public function put(mixed $index, mixed $value): void
    {
        if (\is_int($index) && isset($this->elements[$index])) {
            $this->elements[$index] = \is_int($value) && $value >= 0 && $value <= 255
                ? $value
                : self::toCell($value);
        } else {
            $this->putCell($index, self::toCell($value));
        }
    }

    protected static function toCell(mixed $value): int
    {
        $n = self::number($value);
        // A double has no fraction from 2⁵² on, so the sum is rounded, with ties to even.
        return $n > 0 ? (int) (min($n, 255) + 2.0 ** 52 - 2.0 ** 52) : 0;
    }
}
