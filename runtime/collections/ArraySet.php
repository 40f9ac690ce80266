<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A Set in one PHP array.
 *
 * @template T
 * @extends Set<T>
 */
final class ArraySet extends Set
{
    use ArrayTable;

    public function __construct(mixed $values = null, bool $stringKeys = true)
    {
        $this->start($stringKeys);
        parent::__construct($values);
    }

    public function add($value)
    {
        $this->entries[$this->slot($value)] = true;
        return $this;
    }

    public function forEach($callback)
    {
        $callback = Protocol::bind($callback, \func_get_args()[1] ?? null);
        foreach ($this->values() as $value) {
            $callback($value, $value, $this);
        }
    }

    public function keys()
    {
        return $this->values();
    }

    public function values()
    {
        foreach ($this->walk() as $value => $isThere) {
            yield $value;
        }
    }

    public function entries()
    {
        foreach ($this->values() as $value) {
            yield [$value, $value];
        }
    }

    #[\ReturnTypeWillChange]
    public function getIterator()
    {
        return $this->values();
    }
}
