<?php

declare(strict_types=1);

namespace Tusk;

/** 64-bit bigints with a sign. A cell holds the bits as an `int`. */
class BigInt64Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 8;

    protected const NAME = 'BigInt64Array';
    protected const FORMAT = 'P';

    public function get(mixed $index): ?BigInt
    {
        $bits = parent::get($index);
        return $bits === null ? null : BigInt::fromInt($bits);
    }

    public function put(mixed $index, mixed $value): void
    {
        $this->putCell($index, BigInt::bitsOf($value));
    }

    /** @return list<BigInt> */
    public function toList(): array
    {
        return array_map(BigInt::fromInt(...), $this->readCells(0, $this->length));
    }

    protected static function toCell(mixed $value): int
    {
        return BigInt::bitsOf($value);
    }
}
