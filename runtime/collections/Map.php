<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's Map. The methods have no native types so that a subclass may override them with its own.
 *
 * @template K
 * @template V
 * @property array<V> $entries Only of an ArrayMap. Compiled code uses it where it knows that it has one.
 * @implements \IteratorAggregate<int, array{K, V}>
 */
#[\AllowDynamicProperties]
class Map implements \Countable, \IteratorAggregate, Opaque
{
    use KeyTable;

    /** @param mixed $entries Anything iterable that gives `[key, value]` pairs. */
    public function __construct($entries = null)
    {
        if ($entries !== null && !$entries instanceof JsNull) {
            foreach (Iter::of($entries) as $entry) {
                $this->set(...Protocol::entry($entry));
            }
        }
    }

    /**
     * @param mixed $items Anything iterable.
     * @param callable $keyOf
     * @param callable|null $wrap Makes a shared list of each group, which is else a PHP list.
     * @return Map<mixed, mixed>
     */
    public static function groupBy($items, $keyOf, $wrap = null)
    {
        $groups = new self();
        $index = 0;
        foreach (Iter::of($items) as $item) {
            $key = $keyOf($item, $index++);
            if ($groups->has($key)) {
                $position = \is_string($key) ? $groups->tableStrings[$key] : $groups->tablePlace($key);
                $groups->tableValues[$position][] = $item;
            } else {
                $groups->set($key, [$item]);
            }
        }
        if ($wrap !== null) {
            $groups->tableValues = array_map($wrap, $groups->tableValues);
        }
        return $groups;
    }

    /**
     * @param K $key
     * @return V|null
     */
    public function get($key)
    {
        if (\is_string($key)) {
            return $this->tableValues[$this->tableStrings[$key] ?? -1] ?? null;
        }
        if (\is_int($key) && $key <= 2 ** 53 && $key >= -2 ** 53) {
            return $this->tableValues[$this->tableOthers[$key] ?? -1] ?? null;
        }
        return $this->tableValues[$this->tableOthers[self::tableHash($key)] ?? -1] ?? null;
    }

    /**
     * @param K $key
     * @param V $value
     * @return $this
     */
    public function set($key, $value)
    {
        if (\is_string($key)) {
            $position = $this->tableStrings[$key] ??= $this->tableEnd;
        } elseif (\is_int($key) && $key <= 2 ** 53 && $key >= -2 ** 53) {
            $position = $this->tableOthers[$key] ??= $this->tableEnd;
        } else {
            $position = $this->tablePlace($key);
        }
        if ($position === $this->tableEnd) {
            $this->tableKeys[$this->tableEnd++] = $key;
            $this->size++;
        }
        $this->tableValues[$position] = $value;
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
        foreach ($this->tableWalk('entries') as [$key, $value]) {
            $callback($value, $key, $this);
        }
    }

    /** @return \Generator<int, K> */
    public function keys()
    {
        return $this->tableWalk('keys');
    }

    /** @return \Generator<int, V> */
    public function values()
    {
        return $this->tableWalk('values');
    }

    /** @return \Generator<int, array{K, V}> */
    public function entries()
    {
        return $this->tableWalk('entries');
    }

    /** @return \Generator<int, array{K, V}> */
    #[\ReturnTypeWillChange]
    public function getIterator()
    {
        return $this->tableWalk('entries');
    }
}
