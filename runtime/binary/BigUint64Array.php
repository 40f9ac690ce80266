<?php

declare(strict_types=1);

namespace Tusk;

/** 64-bit bigints without a sign. A cell holds the bits as an `int`. */
class BigUint64Array extends TypedArray
{
    public const BYTES_PER_ELEMENT = 8;

    protected const NAME = 'BigUint64Array';
    protected const FORMAT = 'P';

    public function get(mixed $index): ?BigInt
    {
        $bits = parent::get($index);
        return $bits === null ? null : BigInt::fromUnsignedInt($bits);
    }

    public function put(mixed $index, mixed $value): void
    {
        $this->putCell($index, BigInt::bitsOf($value));
    }

    /** @return list<BigInt> */
    public function toList(): array
    {
        return array_map(BigInt::fromUnsignedInt(...), $this->readCells(0, $this->length));
    }

    protected static function toCell(mixed $value): int
    {
        return BigInt::bitsOf($value);
    }

    protected static function sortCells(array $cells): array
    {
        // With the top bit flipped, the order with a sign is the order without.
        $flip = static fn (int $bits): int => $bits ^ PHP_INT_MIN;
        return array_map($flip, parent::sortCells(array_map($flip, $cells)));
    }
}
