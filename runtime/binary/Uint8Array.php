<?php

declare(strict_types=1);

namespace Tusk;

/** Bytes. A value out of range wraps around. */
class Uint8Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 1;

    protected const NAME = 'Uint8Array';
    protected const FORMAT = 'C';

    /** The bytes of a binary string. `bytes()` is the way back. */
    public static function fromBytes(string $binary): self
    {
        return new self(ArrayBuffer::ofCells(Bytes::of($binary), self::FORMAT));
    }

    public function put(mixed $index, mixed $value): void
    {
        if (\is_int($index) && isset($this->elements[$index])) {
            $this->elements[$index] = \is_int($value) && $value < 2 ** 53 && $value > -2 ** 53
                ? $value & 0xFF
                : self::toCell($value);
        } else {
            $this->putCell($index, self::toCell($value));
        }
    }

    protected static function toCell(mixed $value): int
    {
        return Num::uint32(\is_int($value) ? $value : self::number($value)) & 0xFF;
    }
}
