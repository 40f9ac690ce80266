<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The part of JsArray that knows which positions are holes, and what `Object.freeze` and its kin forbid.
 * A hole is null in `$items`, so code that only reads items need not know about it.
 */
trait Positions
{
    /** @var array<int, true> */
    private array $arrayHoles = [];

    private ?Attributes $arrayAttributes = null;

    /** It has no holes and no locks, so `$items` can be changed as any PHP list. */
    public function isPlain(): bool
    {
        return $this->arrayHoles === [] && $this->arrayAttributes === null;
    }

    /** Whether there is an item at a position, if only `undefined`. */
    public function has(int $index): bool
    {
        return isset($this->items[$index])
            || ($index >= 0 && $index < \count($this->items) && !isset($this->arrayHoles[$index]));
    }

    /** @return array<int, mixed> The items that are there, under their positions. */
    public function present(): array
    {
        return $this->arrayHoles === [] ? $this->items : array_filter($this->items, $this->has(...), ARRAY_FILTER_USE_KEY);
    }

    /** `array[index] = value`. Writing past the end leaves holes. */
    public function put(int $index, mixed $value): void
    {
        if ($this->arrayAttributes !== null) {
            $this->checkWritable((string) $index, $this->has($index));
        }
        if ($index > \count($this->items)) {
            $this->setLength($index);
        }
        $this->items[$index] = $value;
        unset($this->arrayHoles[$index]);
    }

    /** `delete array[index]` */
    public function remove(int $index): void
    {
        if ($this->has($index)) {
            $this->checkDeletable((string) $index);
            $this->items[$index] = null;
            $this->arrayHoles[$index] = true;
        }
    }

    /** `array.length = length` */
    public function setLength(mixed $length): void
    {
        $length = self::validLength($length);
        $this->checkWritable('length', true);
        for ($index = \count($this->items) - 1; $index >= $length && !$this->isPlain(); $index--) {
            $this->checkDeletable((string) $index);
            array_pop($this->items);
            unset($this->arrayHoles[$index]);
        }
        for ($index = \count($this->items); $index < $length; $index++) {
            $this->arrayHoles[$index] = true;
        }
        self::resize($this->items, $length);
    }

    /** @internal From now on, each change is checked against these. */
    public function restrict(Attributes $attributes): void
    {
        $this->arrayAttributes = $attributes;
    }

    private function checkWritable(string $key, bool $isThere): void
    {
        if (isset($this->arrayAttributes->readOnly[$key])) {
            throw new TypeError("Cannot assign to read only property '{$key}' of object '[object Array]'");
        }
        if (!$isThere && $this->arrayAttributes?->extensible === false) {
            throw new TypeError("Cannot add property {$key}, object is not extensible");
        }
        if (!$isThere && (self::index($key) ?? -1) >= \count($this->items)) {
            $this->checkWritable('length', true);
        }
    }

    private function checkDeletable(string $key): void
    {
        if (isset($this->arrayAttributes->permanent[$key])) {
            throw new TypeError("Cannot delete property '{$key}' of [object Array]");
        }
    }
}
