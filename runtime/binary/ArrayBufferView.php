<?php

declare(strict_types=1);

namespace Tusk;

/** What a typed array and a `DataView` have in common: a window on an `ArrayBuffer`. */
abstract class ArrayBufferView implements Opaque
{
    public ArrayBuffer $buffer;
    public int $byteOffset = 0;
    public int $byteLength = 0;

    /**
     * A reference to the buffer's cells. It has no type because PHP lists the typed properties that share a reference,
     * and searches that list whenever one of them is freed.
     *
     * @var list<int|float>
     */
    protected $cells = [];

    /** Whether the buffer is detached, or has shrunk to less than the window. */
    protected bool $outOfBounds = false;

    protected int $windowStart = 0;

    /** In bytes, or null to follow the end of a resizable buffer. */
    protected ?int $windowLength = null;

    /**
     * An argument read as a whole number.
     *
     * @internal
     */
    public static function integer(mixed $value): int
    {
        return \is_int($value) ? $value : Num::toInteger(self::number($value));
    }

    /**
     * An argument read as a position from 0 to `$length`. A negative one counts from the end.
     *
     * @internal
     */
    public static function position(mixed $value, int $length): int
    {
        $position = \is_int($value) ? $value : self::integer($value);
        return $position < 0 ? max($length + $position, 0) : min($position, $length);
    }

    /** The bytes in the window, as a binary string. */
    public function bytes(): string
    {
        return $this->buffer->bytes($this->byteOffset, $this->byteLength);
    }

    /**
     * Catches up with a change of the buffer's length or of its cells' format.
     *
     * @internal
     */
    public function refresh(): void
    {
        $room = $this->buffer->byteLength - $this->windowStart;
        $this->outOfBounds = $this->buffer->detached || $room < ($this->windowLength ?? 0);
        $this->byteOffset = $this->outOfBounds ? 0 : $this->windowStart;
        $this->byteLength = $this->outOfBounds ? 0 : $this->windowLength ?? $room;
    }

    /** Unlike `Number()`, this refuses a bigint. */
    protected static function number(mixed $value): int|float
    {
        return match (true) {
            \is_int($value), \is_float($value) => $value,
            $value === null => NAN,
            $value instanceof BigInt => throw new TypeError('Cannot convert a BigInt value to a number'),
            default => Value::toNumber($value),
        };
    }

    protected function attach(ArrayBuffer $buffer, string $format, int $start, ?int $length): void
    {
        $this->buffer = $buffer;
        $this->windowStart = $start;
        $this->windowLength = $length ?? ($buffer->resizable ? null : $buffer->byteLength - $start);
        $this->cells = &$buffer->share($this, $format);
        $this->refresh();
    }
}
