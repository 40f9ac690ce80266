<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A shared array whose `shift` and `unshift` take constant time, where PHP's move every element.
 *
 * After either, the elements may sit at an offset in a buffer, with `$items` unset. The methods here, indexing,
 * `count` and `foreach` work on the buffer. Touching `$items` moves the elements back, so a Queue is right wherever
 * a JsArray is, and fast as long as nothing touches `$items` between shifts.
 *
 * @template T
 * @extends JsArray<T>
 */
final class Queue extends JsArray
{
    /** Up to this length, moving every element costs less than keeping a buffer. */
    private const SHORT = 32;

    /** @var ?list<T|null> Null while the elements are in `$items`. */
    private ?array $queueBuffer = null;

    private int $queueHead = 0;

    /** @param T ...$values */
    public function push(mixed ...$values): int
    {
        if ($this->queueBuffer === null) {
            return array_push($this->items, ...$values);
        }
        foreach ($values as $value) {
            $this->queueBuffer[] = $value;
        }
        return \count($this->queueBuffer) - $this->queueHead;
    }

    /** @return T|null */
    public function pop(): mixed
    {
        if ($this->queueBuffer === null) {
            return array_pop($this->items);
        }
        return \count($this->queueBuffer) > $this->queueHead ? array_pop($this->queueBuffer) : null;
    }

    /** @return T|null */
    public function shift(): mixed
    {
        if ($this->queueBuffer === null) {
            if (\count($this->items) <= self::SHORT) {
                return array_shift($this->items);
            }
            $this->buffer(0);
        }
        if ($this->queueHead === \count($this->queueBuffer)) {
            return null;
        }
        $value = $this->queueBuffer[$this->queueHead];
        $this->queueBuffer[$this->queueHead++] = null;
        if ($this->queueHead > self::SHORT && $this->queueHead * 2 > \count($this->queueBuffer)) {
            $this->queueBuffer = \array_slice($this->queueBuffer, $this->queueHead);
            $this->queueHead = 0;
        }
        return $value;
    }

    /** @param T ...$values */
    public function unshift(mixed ...$values): int
    {
        $added = \count($values);
        if ($this->queueBuffer === null || $this->queueHead < $added) {
            if (\count($this->items) <= self::SHORT) {
                return array_unshift($this->items, ...$values);
            }
            $this->buffer($added + (\count($this->items) >> 1));
        }
        $this->queueHead -= $added;
        foreach ($values as $offset => $value) {
            $this->queueBuffer[$this->queueHead + $offset] = $value;
        }
        return \count($this->queueBuffer) - $this->queueHead;
    }

    public function count(): int
    {
        return \count($this->queueBuffer ?? $this->items) - $this->queueHead;
    }

    public function &offsetGet(mixed $offset): mixed
    {
        $index = \is_int($offset) ? $offset : self::index($offset);
        if ($this->queueBuffer === null || $index === null || $index < 0) {
            return parent::offsetGet($offset);
        }
        $value = $this->queueBuffer[$this->queueHead + $index] ?? null;
        if (\is_array($value)) {
            return $this->queueBuffer[$this->queueHead + $index];
        }
        return $value;
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $index = $offset === null ? $this->count() : self::index($offset);
        if ($this->queueBuffer !== null && $index !== null && $index <= $this->count()) {
            $this->queueBuffer[$this->queueHead + $index] = $value;
        } else {
            parent::offsetSet($offset, $value);
        }
    }

    public function getIterator(): \Generator
    {
        for ($index = 0; $index < $this->count(); $index++) {
            yield $this->offsetGet($index);
        }
    }

    public function __isset(string $name): bool
    {
        return $name === 'items';
    }

    public function &__get(string $name): mixed
    {
        if ($name !== 'items') {
            $missing = null;
            return $missing;
        }
        $this->__set('items', \array_slice($this->queueBuffer, $this->queueHead));
        return $this->items;
    }

    public function __set(string $name, mixed $value): void
    {
        if ($name === 'items') {
            $this->queueBuffer = null;
            $this->queueHead = 0;
        }
        $this->{$name} = $value;
    }

    /** Moves the elements to the buffer, leaving room before them. */
    private function buffer(int $room): void
    {
        $this->queueBuffer = $room === 0 ? $this->items : array_merge(array_fill(0, $room, null), $this->items);
        $this->queueHead = $room;
        unset($this->items);
    }
}
