<?php

declare(strict_types=1);

namespace Tusk;

/**
 * What the typed arrays share. `get` and `put` are `array[index]` and its assignment.
 *
 * @implements \ArrayAccess<mixed, mixed>
 * @implements \IteratorAggregate<int, mixed>
 * @phpstan-consistent-constructor
 */
#[\AllowDynamicProperties]
abstract class TypedArray extends ArrayBufferView implements \ArrayAccess, \Countable, \IteratorAggregate
{
    use TypedArrayEditing;
    use TypedArrayReading;

    public const BYTES_PER_ELEMENT = 1;

    protected const NAME = 'TypedArray';

    /** The type of an element, as in `Bytes`. */
    protected const FORMAT = 'C';

    public int $length = 0;
    public int $BYTES_PER_ELEMENT;

    /**
     * Another reference to the cells when they are exactly this array's elements, and empty otherwise.
     * So one look-up checks the bounds and finds the element.
     *
     * @var list<int|float>
     */
    protected $elements = [];

    /** The cell of the first element, or null when the cells are bytes that the elements must be decoded from. */
    private ?int $firstCell = null;

    /** Takes a length, an array, an iterable or an array-like to copy, or a buffer to share. */
    public function __construct(mixed $source = null, mixed $byteOffset = null, mixed $length = null)
    {
        $this->BYTES_PER_ELEMENT = static::BYTES_PER_ELEMENT;
        if ($source instanceof ArrayBuffer) {
            $this->view($source, self::integer($byteOffset), $length === null ? null : self::integer($length));
        } elseif (!\is_int($source) && Value::isObject($source)) {
            $cells = self::cellsOf($source instanceof self ? $source : self::listOf($source), 'Construct');
            $this->attach(ArrayBuffer::ofCells($cells, static::FORMAT), static::FORMAT, 0, null);
        } else {
            $count = self::integer($source);
            if ($count < 0 || $count > 2 ** 32) {
                throw new RangeError('Invalid typed array length: ' . Value::toString($source));
            }
            $this->attach(new ArrayBuffer($count * static::BYTES_PER_ELEMENT), static::FORMAT, 0, null);
        }
    }

    public static function from(mixed $source, ?callable $map = null, mixed $thisArg = null): static
    {
        if (Value::isNullish($source)) {
            throw new TypeError(Value::toString($source) . ' is not iterable');
        }
        $values = self::listOf($source);
        if ($map !== null) {
            $values = array_map(self::bound($map, $thisArg), $values, array_keys($values));
        }
        return self::create(self::cellsOf($values, 'from'));
    }

    public static function of(mixed ...$values): static
    {
        return self::create(self::cellsOf($values, 'of'));
    }

    /**
     * Null when out of range. A return type is left out, as checking it would slow every read.
     *
     * @return mixed
     */
    public function get(mixed $index)
    {
        if (\is_int($index)) {
            return $this->elements[$index] ?? $this->getCell($index);
        }
        $index = self::index($index);
        return $this->elements[$index] ?? $this->getCell($index);
    }

    /** Does nothing when out of range. */
    abstract public function put(mixed $index, mixed $value): void;

    /** @return list<mixed> The elements. */
    public function toList(): array
    {
        return $this->readCells(0, $this->length);
    }

    public function offsetExists(mixed $offset): bool
    {
        return $this->offsetGet($offset) !== null;
    }

    public function offsetGet(mixed $offset): mixed
    {
        $name = \is_int($offset) ? null : self::propertyName($offset);
        if ($name === null) {
            return $this->get($offset);
        }
        $hidden = property_exists(self::class, $name) && !(new \ReflectionProperty(self::class, $name))->isPublic();
        return $hidden ? null : $this->$name ?? null;
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $name = \is_int($offset) ? null : self::propertyName($offset);
        if ($name === null) {
            $this->put($offset, $value);
        } elseif (!property_exists(self::class, $name)) {
            $this->$name = $value;
        }
    }

    public function offsetUnset(mixed $offset): void
    {
        $name = self::propertyName($offset);
        if ($name === null && $this->get($offset) !== null) {
            $index = self::index($offset);
            throw new TypeError("Cannot delete property '$index' of [object " . static::NAME . ']');
        }
        if ($name !== null && !property_exists(self::class, $name)) {
            unset($this->$name);
        }
    }

    public function count(): int
    {
        return $this->length;
    }

    /** @return \Generator<int, mixed> */
    public function getIterator(): \Generator
    {
        return $this->values();
    }

    /** @internal */
    public function refresh(): void
    {
        parent::refresh();
        $this->length = intdiv($this->byteLength, static::BYTES_PER_ELEMENT);
        $this->byteLength = $this->length * static::BYTES_PER_ELEMENT;
        $direct = $this->buffer->cellFormat() === static::FORMAT;
        $this->firstCell = $direct ? intdiv($this->byteOffset, static::BYTES_PER_ELEMENT) : null;
        if ($direct && $this->length === \count($this->cells)) {
            $this->elements = &$this->cells;
        } else {
            $none = [];
            $this->elements = &$none;
        }
    }

    /** What the array stores when it is given this value. */
    abstract protected static function toCell(mixed $value): int|float;

    protected function putCell(mixed $index, int|float $cell): void
    {
        $index = \is_int($index) ? $index : self::index($index);
        if ($index < 0 || $index >= $this->length) {
            return;
        }
        if ($this->firstCell !== null) {
            $this->cells[$this->firstCell + $index] = $cell;
        } else {
            $at = $this->byteOffset + $index * static::BYTES_PER_ELEMENT;
            Bytes::write($this->cells, $at, static::FORMAT, $cell, true);
        }
    }

    /** @return list<int|float> */
    protected function readCells(int $start, int $count): array
    {
        if ($this->firstCell !== null) {
            return $this->elements && $count === $this->length
                ? $this->elements
                : \array_slice($this->cells, $this->firstCell + $start, $count);
        }
        $cells = [];
        for ($i = 0; $i < $count; $i++) {
            $cells[] = $this->getCell($start + $i);
        }
        return $cells;
    }

    private function getCell(int $index): int|float|null
    {
        if ($index < 0 || $index >= $this->length) {
            return null;
        }
        return $this->firstCell !== null
            ? $this->cells[$this->firstCell + $index]
            : Bytes::read($this->cells, $this->byteOffset + $index * static::BYTES_PER_ELEMENT, static::FORMAT, true);
    }

    /** @param list<int|float> $cells */
    private function writeCells(int $start, array $cells): void
    {
        if ($this->elements && $start === 0 && \count($cells) === $this->length) {
            $this->elements = $cells;
        } elseif ($this->firstCell !== null && $start + \count($cells) <= $this->length) {
            $target = &$this->cells;
            $at = $this->firstCell + $start;
            foreach ($cells as $cell) {
                $target[$at++] = $cell;
            }
        } else {
            foreach ($cells as $i => $cell) {
                $this->putCell($start + $i, $cell);
            }
        }
    }

    /** The length, for a method that refuses an array whose buffer is gone. */
    private function lengthFor(string $method): int
    {
        return $this->outOfBounds
            ? throw new TypeError("Cannot perform %TypedArray%.prototype.$method on a detached ArrayBuffer")
            : $this->length;
    }

    private function view(ArrayBuffer $buffer, int $start, ?int $length): void
    {
        $size = static::BYTES_PER_ELEMENT;
        $complaint = match (true) {
            $start < 0 => "Start offset $start is outside the bounds of the buffer",
            $start % $size !== 0 => 'start offset of ' . static::NAME . " should be a multiple of $size",
            $buffer->detached => throw new TypeError('Cannot perform Construct on a detached ArrayBuffer'),
            $length !== null => $length < 0 || $start + $length * $size > $buffer->byteLength
                ? "Invalid typed array length: $length"
                : null,
            !$buffer->resizable && $buffer->byteLength % $size !== 0
                => 'byte length of ' . static::NAME . " should be a multiple of $size",
            $start > $buffer->byteLength => "Start offset $start is outside the bounds of the buffer",
            default => null,
        };
        if ($complaint !== null) {
            throw new RangeError($complaint);
        }
        $this->attach($buffer, static::FORMAT, $start, $length === null ? null : $length * $size);
    }

    /**
     * A subclass's constructor is given the length, as in JavaScript.
     *
     * @param list<int|float> $cells
     */
    private static function create(array $cells): static
    {
        $array = new static(\count($cells));
        $array->writeCells(0, $cells);
        return $array;
    }

    /**
     * @param self|list<mixed> $source
     * @return list<int|float>
     */
    private static function cellsOf(self|array $source, string $method): array
    {
        if ($source instanceof self) {
            $length = $source->lengthFor($method);
            if ($source::FORMAT === static::FORMAT) {
                return $source->readCells(0, $length);
            }
            if ($source::FORMAT === 'P' || static::FORMAT === 'P') {
                throw new TypeError('Cannot mix BigInt and other types, use explicit conversions');
            }
            $source = $source->toList();
        }
        $cells = [];
        foreach ($source as $value) {
            $cells[] = static::toCell($value);
        }
        return $cells;
    }

    /** @return list<mixed> The values of an iterable, or else of an array-like. */
    private static function listOf(mixed $source): array
    {
        return match (true) {
            \is_array($source) => $source,
            $source instanceof JsArray => $source->items,
            $source instanceof self => $source->toList(),
            \is_string($source), $source instanceof \Traversable => Iter::toArray($source),
            !\is_object($source), $source instanceof \Closure => [],
            method_exists($source, 'symbolIterator'), isset($source->{"\xFFiterator"}) => Iter::toArray($source),
            default => self::indexedValues($source),
        };
    }

    /** @return list<mixed> */
    private static function indexedValues(object $source): array
    {
        $values = [];
        for ($i = 0, $length = self::integer($source->length ?? 0); $i < $length; $i++) {
            $values[] = $source->$i ?? null;
        }
        return $values;
    }

    /** The position that a key stands for, or -1. */
    private static function index(mixed $key): int
    {
        if (\is_float($key)) {
            return $key >= 0 && $key < 2 ** 53 && (int) $key == $key ? (int) $key : -1;
        }
        return \is_int($key) || (\is_string($key) && (string) (int) $key === $key) ? (int) $key : -1;
    }

    /** Null for a number, even as text: that never names an ordinary property of a typed array. */
    private static function propertyName(mixed $key): ?string
    {
        if (\is_int($key) || \is_float($key)) {
            return null;
        }
        $name = Value::toKey($key);
        return $name === '-0' || Num::toString(Num::fromString($name)) === $name ? null : $name;
    }

    private static function bound(callable $callback, mixed $thisArg): callable
    {
        return $thisArg !== null && $callback instanceof JsFunction
            ? static fn (mixed ...$arguments): mixed => $callback->invokeOn($thisArg, $arguments)
            : $callback;
    }
}
