<?php

declare(strict_types=1);

namespace Tusk;

/** Doubles. */
class Float64Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 8;

    protected const NAME = 'Float64Array';
    protected const FORMAT = 'e';

    public function put(mixed $index, mixed $value): void
    {
        if (\is_int($index) && isset($this->elements[$index])) {
            $this->elements[$index] = \is_float($value) || \is_int($value)
                ? (float) $value
                : self::toCell($value);
        } else {
            $this->putCell($index, self::toCell($value));
        }
    }

    protected static function toCell(mixed $value): float
    {
        return (float) self::number($value);
    }
}
