<?php

declare(strict_types=1);

namespace Tusk;

/** The methods of a typed array that change it or make another. */
trait TypedArrayEditing
{
    public function set(mixed $source, mixed $offset = null): void
    {
        $offset = self::integer($offset);
        if ($offset < 0) {
            throw new RangeError('offset is out of bounds');
        }
        $length = $this->lengthFor('set');
        $source = match (true) {
            Value::isNullish($source) => throw new TypeError('Cannot convert undefined or null to object'),
            $source instanceof self => $source,
            \is_object($source) && !$source instanceof JsArray => self::indexedValues($source),
            default => self::listOf($source),
        };
        if ($offset + \count($source) > $length) {
            throw new RangeError('offset is out of bounds');
        }
        $this->writeCells($offset, self::cellsOf($source, 'set'));
    }

    public function fill(mixed $value, mixed $start = null, mixed $end = null): static
    {
        [$start, $count] = self::range($start, $end, $this->lengthFor('fill'));
        $this->writeCells($start, array_fill(0, $count, static::toCell($value)));
        return $this;
    }

    public function copyWithin(mixed $target, mixed $start = null, mixed $end = null): static
    {
        $target = self::position($target, $this->lengthFor('copyWithin'));
        [$start, $count] = self::range($start, $end, $this->length);
        $this->writeCells($target, $this->readCells($start, min($count, $this->length - $target)));
        return $this;
    }

    public function reverse(): static
    {
        $this->writeCells(0, array_reverse($this->readCells(0, $this->lengthFor('reverse'))));
        return $this;
    }

    public function sort(?callable $compare = null): static
    {
        $this->writeCells(0, $this->sorted($compare, 'sort'));
        return $this;
    }

    /** Shares the buffer, where `slice` copies. */
    public function subarray(mixed $start = null, mixed $end = null): static
    {
        [$start, $count] = self::range($start, $end, $this->length);
        $offset = $this->windowStart + $start * static::BYTES_PER_ELEMENT;
        return new static($this->buffer, $offset, $end === null && $this->windowLength === null ? null : $count);
    }

    public function slice(mixed $start = null, mixed $end = null): static
    {
        return self::create($this->readCells(...self::range($start, $end, $this->lengthFor('slice'))));
    }

    public function toReversed(): static
    {
        return self::create(array_reverse($this->readCells(0, $this->lengthFor('toReversed'))));
    }

    public function toSorted(?callable $compare = null): static
    {
        return self::create($this->sorted($compare, 'toSorted'));
    }

    public function with(mixed $index, mixed $value): static
    {
        $cells = $this->readCells(0, $this->lengthFor('with'));
        $cell = static::toCell($value);
        $index = self::integer($index);
        $index += $index < 0 ? $this->length : 0;
        if (!isset($cells[$index])) {
            throw new RangeError('Invalid typed array index');
        }
        $cells[$index] = $cell;
        return self::create($cells);
    }

    public function map(callable $callback, mixed $thisArg = null): static
    {
        $callback = self::bound($callback, $thisArg);
        $cells = [];
        for ($i = 0, $length = $this->lengthFor('map'); $i < $length; $i++) {
            $cells[] = static::toCell($callback($this->get($i), $i, $this));
        }
        return self::create($cells);
    }

    public function filter(callable $test, mixed $thisArg = null): static
    {
        $test = self::bound($test, $thisArg);
        $cells = [];
        for ($i = 0, $length = $this->lengthFor('filter'); $i < $length; $i++) {
            $value = $this->get($i);
            if (Value::truthy($test($value, $i, $this))) {
                $cells[] = static::toCell($value);
            }
        }
        return self::create($cells);
    }

    /**
     * @param list<int|float> $cells
     * @return list<int|float> In rising order, with -0 before 0 and NaN last.
     */
    protected static function sortCells(array $cells): array
    {
        if (!\is_float($cells[0] ?? null)) {
            sort($cells);
            return $cells;
        }
        $negative = $positive = $unordered = [];
        foreach ($cells as $n) {
            if ($n > 0 || ($n === 0.0 && fdiv(1, $n) > 0)) {
                $positive[] = $n;
            } elseif ($n <= 0) {
                $negative[] = $n;
            } else {
                $unordered[] = $n;
            }
        }
        sort($negative);
        sort($positive);
        return array_merge($negative, $positive, $unordered);
    }

    /** @return list<int|float> */
    private function sorted(?callable $compare, string $method): array
    {
        $length = $this->lengthFor($method);
        if ($compare === null) {
            return static::sortCells($this->readCells(0, $length));
        }
        $values = $this->toList();
        // `usort` would cut a fraction off the result.
        usort($values, static function (mixed $a, mixed $b) use ($compare): int {
            $order = $compare($a, $b);
            $order = \is_int($order) ? $order : self::number($order);
            return (int) ($order > 0) - (int) ($order < 0);
        });
        return self::cellsOf($values, $method);
    }

    /** @return array{int, int} The start and the count. */
    private static function range(mixed $start, mixed $end, int $length): array
    {
        $start = self::position($start ?? 0, $length);
        return [$start, max(self::position($end ?? $length, $length) - $start, 0)];
    }
}
