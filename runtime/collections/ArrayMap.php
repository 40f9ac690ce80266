<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A Map in one PHP array.
 *
 * @template K
 * @template V
 * @extends Map<K, V>
 */
final class ArrayMap extends Map
{
    use ArrayTable;

    public function __construct(mixed $entries = null, bool $stringKeys = true)
    {
        $this->start($stringKeys);
        parent::__construct($entries);
    }

    public function get($key)
    {
        return $this->entries[$this->slot($key)] ?? null;
    }

    public function set($key, $value)
    {
        $this->entries[$this->slot($key)] = $value;
        return $this;
    }

    public function forEach($callback)
    {
        $callback = Protocol::bind($callback, \func_get_args()[1] ?? null);
        foreach ($this->walk() as $key => $value) {
            $callback($value, $key, $this);
        }
    }

    public function keys()
    {
        foreach ($this->walk() as $key => $value) {
            yield $key;
        }
    }

    public function values()
    {
        foreach ($this->entries as &$value) {
            yield $value;
        }
    }

    public function entries()
    {
        foreach ($this->walk() as $key => $value) {
            yield [$key, $value];
        }
    }

    #[\ReturnTypeWillChange]
    public function getIterator()
    {
        return $this->entries();
    }
}
