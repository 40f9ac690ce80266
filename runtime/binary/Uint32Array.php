<?php

declare(strict_types=1);

namespace Tusk;

/** 32-bit integers without a sign. A value out of range wraps around. */
class Uint32Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 4;

    protected const NAME = 'Uint32Array';
    protected const FORMAT = 'V';

    public function put(mixed $index, mixed $value): void
    {
        if (\is_int($index) && isset($this->elements[$index])) {
            $this->elements[$index] = \is_int($value) && $value < 2 ** 53 && $value > -2 ** 53
                ? $value & 0xFFFFFFFF
                : self::toCell($value);
        } else {
            $this->putCell($index, self::toCell($value));
        }
    }

    protected static function toCell(mixed $value): int
    {
        return Num::uint32(\is_int($value) ? $value : self::number($value));
    }
}
