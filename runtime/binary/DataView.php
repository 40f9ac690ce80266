<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's `DataView`: numbers of any type at any byte of a buffer, highest byte first unless told otherwise. */
class DataView extends ArrayBufferView
{
    public function __construct(mixed $buffer = null, mixed $byteOffset = null, mixed $byteLength = null)
    {
        if (!$buffer instanceof ArrayBuffer) {
            throw new TypeError('First argument to DataView constructor must be an ArrayBuffer');
        }
        $buffer->checkAttached('DataView constructor');
        $start = self::integer($byteOffset);
        if ($start < 0 || $start > $buffer->byteLength) {
            throw new RangeError("Start offset $start is outside the bounds of the buffer");
        }
        $length = $byteLength === null ? null : self::integer($byteLength);
        if ($length !== null && ($length < 0 || $start + $length > $buffer->byteLength)) {
            throw new RangeError("Invalid DataView length $length");
        }
        $this->attach($buffer, 'C', $start, $length);
    }

    public function getInt8(mixed $offset): int
    {
        return Bytes::read($this->cells, $this->locate($offset, 1), 'c', true);
    }

    public function setInt8(mixed $offset, mixed $value): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 1), 'c', $value, true);
    }

    public function getUint8(mixed $offset): int
    {
        return $this->cells[$this->locate($offset, 1)];
    }

    public function setUint8(mixed $offset, mixed $value): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 1), 'C', $value, true);
    }

    public function getInt16(mixed $offset, mixed $littleEndian = false): int
    {
        return Bytes::read($this->cells, $this->locate($offset, 2), 's', (bool) $littleEndian);
    }

    public function setInt16(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 2), 's', $value, (bool) $littleEndian);
    }

    public function getUint16(mixed $offset, mixed $littleEndian = false): int
    {
        return Bytes::read($this->cells, $this->locate($offset, 2), 'v', (bool) $littleEndian);
    }

    public function setUint16(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 2), 'v', $value, (bool) $littleEndian);
    }

    public function getInt32(mixed $offset, mixed $littleEndian = false): int
    {
        return Bytes::read($this->cells, $this->locate($offset, 4), 'l', (bool) $littleEndian);
    }

    public function setInt32(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 4), 'l', $value, (bool) $littleEndian);
    }

    public function getUint32(mixed $offset, mixed $littleEndian = false): int
    {
        return Bytes::read($this->cells, $this->locate($offset, 4), 'V', (bool) $littleEndian);
    }

    public function setUint32(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = Num::uint32(\is_int($value) ? $value : self::number($value));
        Bytes::write($this->cells, $this->locate($offset, 4), 'V', $value, (bool) $littleEndian);
    }

    public function getFloat32(mixed $offset, mixed $littleEndian = false): float
    {
        return Bytes::read($this->cells, $this->locate($offset, 4), 'g', (bool) $littleEndian);
    }

    public function setFloat32(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = self::number($value);
        Bytes::write($this->cells, $this->locate($offset, 4), 'g', $value, (bool) $littleEndian);
    }

    public function getFloat64(mixed $offset, mixed $littleEndian = false): float
    {
        return Bytes::read($this->cells, $this->locate($offset, 8), 'e', (bool) $littleEndian);
    }

    public function setFloat64(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = self::number($value);
        Bytes::write($this->cells, $this->locate($offset, 8), 'e', $value, (bool) $littleEndian);
    }

    public function getBigInt64(mixed $offset, mixed $littleEndian = false): BigInt
    {
        $bits = Bytes::read($this->cells, $this->locate($offset, 8), 'P', (bool) $littleEndian);
        return BigInt::fromInt($bits);
    }

    public function setBigInt64(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = BigInt::bitsOf($value);
        Bytes::write($this->cells, $this->locate($offset, 8), 'P', $value, (bool) $littleEndian);
    }

    public function getBigUint64(mixed $offset, mixed $littleEndian = false): BigInt
    {
        $bits = Bytes::read($this->cells, $this->locate($offset, 8), 'P', (bool) $littleEndian);
        return BigInt::fromUnsignedInt($bits);
    }

    public function setBigUint64(mixed $offset, mixed $value, mixed $littleEndian = false): void
    {
        $value = BigInt::bitsOf($value);
        Bytes::write($this->cells, $this->locate($offset, 8), 'P', $value, (bool) $littleEndian);
    }

    /** The position in the buffer of a number of `$size` bytes. */
    private function locate(mixed $offset, int $size): int
    {
        $offset = \is_int($offset) ? $offset : self::integer($offset);
        if ($offset >= 0 && $offset + $size <= $this->byteLength) {
            return $this->byteOffset + $offset;
        }
        throw $this->outOfBounds && $offset >= 0
            ? new TypeError('Cannot use a DataView on a detached or shrunk ArrayBuffer')
            : new RangeError('Offset is outside the bounds of the DataView');
    }
}
