<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's Set. The methods have no native types so that a subclass may override them with its own.
 *
 * @template T
 * @property array<true> $entries Only of an ArraySet. Compiled code uses it where it knows that it has one.
 * @implements \IteratorAggregate<int, T>
 */
#[\AllowDynamicProperties]
class Set implements \Countable, \IteratorAggregate, Opaque
{
    use KeyTable;

    /** @param mixed $values Anything iterable. */
    public function __construct($values = null)
    {
        if ($values !== null && !$values instanceof JsNull) {
            foreach (Iter::of($values) as $value) {
                $this->add($value);
            }
        }
    }

    /**
     * @param T $value
     * @return $this
     */
    public function add($value)
    {
        if (\is_string($value)) {
            $position = $this->tableStrings[$value] ??= $this->tableEnd;
        } elseif (\is_int($value) && $value <= 2 ** 53 && $value >= -2 ** 53) {
            $position = $this->tableOthers[$value] ??= $this->tableEnd;
        } else {
            $position = $this->tablePlace($value);
        }
        if ($position === $this->tableEnd) {
            $this->tableKeys[$this->tableEnd++] = $value;
            $this->size++;
        }
        return $this;
    }

    /**
     * @param callable $callback
     * @return void
     */
    public function forEach($callback)
    {
        // `thisArg` is not declared, or an override would have to declare it too.
        $callback = Protocol::bind($callback, \func_get_args()[1] ?? null);
        foreach ($this->tableWalk('keys') as $value) {
            $callback($value, $value, $this);
        }
    }

    /** @return \Generator<int, T> */
    public function keys()
    {
        return $this->tableWalk('keys');
    }

    /** @return \Generator<int, T> */
    public function values()
    {
        return $this->tableWalk('keys');
    }

    /** @return \Generator<int, array{T, T}> */
    public function entries()
    {
        foreach ($this->tableWalk('keys') as $value) {
            yield [$value, $value];
        }
    }

    /** @return \Generator<int, T> */
    #[\ReturnTypeWillChange]
    public function getIterator()
    {
        return $this->tableWalk('keys');
    }
}
