<?php

declare(strict_types=1);

namespace Tusk;

/**
 * An array that is shared, as JavaScript's are, where a PHP array would be copied. It can also have holes and
 * properties, and be frozen.
 *
 * @template T
 * @implements \ArrayAccess<mixed, T>
 * @implements \IteratorAggregate<int, T>
 */
#[\AllowDynamicProperties]
class JsArray implements \ArrayAccess, \Countable, \IteratorAggregate, \JsonSerializable
{
    use Positions;

    /** The PHP name of a property that JavaScript calls `items`. */
    private const ITEMS = "items\xFE";

    /** @var list<T> */
    public array $items = [];

    /** @param list<mixed> $items The first items say little of the later ones, so T is not taken from them. */
    final public function __construct(array $items = [])
    {
        $this->items = $items;
    }

    /**
     * Wraps a PHP list; any other value is returned as it is.
     *
     * @return ($value is array ? self<mixed> : mixed)
     */
    public static function of(mixed $value): mixed
    {
        return \is_array($value) ? new static($value) : $value;
    }

    /**
     * The first argument of a template's tag.
     *
     * @param list<?string> $cooked
     * @param list<string>|self<string> $raw
     * @param ?string $place Names the template in the source, which gives the same object each time.
     * @return self<?string>
     */
    public static function template(array $cooked, array|self $raw, ?string $place = null): self
    {
        static $known = [];
        if ($place !== null) {
            return $known[$place . serialize($cooked)] ??= self::template($cooked, $raw);
        }
        $strings = new self($cooked);
        $strings->setProperty('raw', $raw);
        return $strings;
    }

    /** A value as PHP code expects it: with PHP arrays in the place of shared ones and PHP's null, at any depth. */
    public static function toNative(mixed $value): mixed
    {
        if ($value instanceof JsNull) {
            return null;
        }
        $value = $value instanceof self ? $value->items : $value;
        return \is_array($value) ? array_map(self::toNative(...), $value) : $value;
    }

    /** The position that a key stands for, or null when it names an ordinary property (`-1`, `1.5`, `'01'`). */
    public static function index(mixed $key): ?int
    {
        if (\is_float($key)) {
            return $key >= 0 && $key < 4294967295 && floor($key) === $key ? (int) $key : null;
        }
        if (\is_string($key) && (string) (int) $key === $key) {
            $key = (int) $key;
        }
        return \is_int($key) && $key >= 0 && $key < 4294967295 ? $key : null;
    }

    /** Checks a number that is to be an array's length. */
    public static function validLength(mixed $length): int
    {
        $length = $length instanceof JsNull ? 0 : $length;
        return is_numeric($length) && $length >= 0 && $length <= 4294967295 && (int) $length == $length
            ? (int) $length
            : throw new RangeError('Invalid array length');
    }

    /**
     * Cuts a list short or pads it, as assigning to `length` does.
     *
     * @param list<mixed> $items
     */
    public static function resize(array &$items, mixed $length): void
    {
        $length = self::validLength($length);
        $excess = \count($items) - $length;
        if ($excess > $length) {
            $items = \array_slice($items, 0, $length);
            return;
        }
        for (; $excess > 0; $excess--) {
            array_pop($items);
        }
        for (; $excess < 0; $excess++) {
            $items[] = null;
        }
    }

    public function offsetExists(mixed $offset): bool
    {
        return $this->offsetGet($offset) !== null;
    }

    /**
     * An item that is a PHP list is given by reference, so that `$rows[0][] = 1` changes it where it is.
     *
     * @return ($offset is string ? mixed : T|null)
     */
    public function &offsetGet(mixed $offset): mixed
    {
        $index = \is_int($offset) && $offset >= 0 ? $offset : self::index($offset);
        if ($index === null) {
            $name = self::propertyName($offset);
            $value = $name === 'length' ? \count($this) : $this->{$name} ?? null;
            if (\is_array($value)) {
                return $this->{$name};
            }
            return $value;
        }
        $value = $this->items[$index] ?? null;
        if (\is_array($value)) {
            return $this->items[$index];
        }
        return $value;
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        if (\is_int($offset) && isset($this->items[$offset]) && $this->arrayAttributes === null) {
            $this->items[$offset] = $value;
            return;
        }
        $index = $offset === null ? \count($this->items) : self::index($offset);
        $index === null ? $this->setProperty(self::propertyName($offset), $value) : $this->put($index, $value);
    }

    /** Leaves a hole, as `delete` does. */
    public function offsetUnset(mixed $offset): void
    {
        $index = self::index($offset);
        if ($index !== null) {
            $this->remove($index);
            return;
        }
        $this->checkDeletable(self::propertyName($offset));
        unset($this->{self::propertyName($offset)});
    }

    /**
     * @internal
     * @return array<mixed> What it has besides items, under JavaScript's names.
     */
    public function properties(): array
    {
        $properties = [];
        foreach ((array) $this as $name => $value) {
            // The name of a private property starts with a NUL here.
            if ($name !== 'items' && !str_starts_with((string) $name, "\0")) {
                $properties[$name === self::ITEMS ? 'items' : $name] = $value;
            }
        }
        return $properties;
    }

    public function count(): int
    {
        return \count($this->items);
    }

    /**
     * Goes by position, so that the loop sees the changes made during it.
     *
     * @return \Generator<int, T>
     */
    public function getIterator(): \Generator
    {
        for ($index = 0; $index < \count($this->items); $index++) {
            yield $this->items[$index];
        }
    }

    /** @return list<T> */
    public function jsonSerialize(): array
    {
        return $this->items;
    }

    private function setProperty(string $name, mixed $value): void
    {
        if ($name === 'length') {
            $this->setLength($value);
            return;
        }
        $this->checkWritable($name, property_exists($this, $name));
        $this->{$name} = $value;
    }

    private static function propertyName(mixed $key): string
    {
        return match (true) {
            $key instanceof Symbol => $key->key,
            $key === 'items' => self::ITEMS,
            $key === null => 'undefined',
            $key instanceof JsNull => 'null',
            \is_float($key) && is_nan($key) => 'NaN',
            \is_float($key) && is_infinite($key) => $key > 0 ? 'Infinity' : '-Infinity',
            \is_float($key) => sprintf('%.*h', -1, $key),
            \is_bool($key) => $key ? 'true' : 'false',
            default => (string) $key,
        };
    }
}
