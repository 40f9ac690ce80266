<?php

declare(strict_types=1);

namespace Tusk;

/**
 * An object literal with getters or setters. Its other properties are ordinary ones.
 * The private names are prefixed so that they hide no key of the program's.
 */
final class JsObject extends \stdClass
{
    /** @var array<array-key, ?Accessor> Every key in the order in which it was added, with its accessor if any. */
    private array $jsObjectKeys = [];

    /** @param array<mixed> $properties Values and Accessors. */
    public function __construct(array $properties = [])
    {
        foreach ($properties as $key => $slot) {
            $this->defineSlot((string) $key, $slot);
        }
    }

    public function __get(string $key): mixed
    {
        return ($this->jsObjectKeys[$key] ?? null)?->read($this);
    }

    public function __set(string $key, mixed $value): void
    {
        $accessor = $this->jsObjectKeys[$key] ?? null;
        if ($accessor === null) {
            // A key that was deleted comes back at the end.
            unset($this->jsObjectKeys[$key]);
            $this->jsObjectKeys[$key] = null;
            $this->$key = $value;
        } elseif ($accessor->set === null) {
            throw new TypeError("Cannot set property {$key} of #<Object> which has only a getter");
        } else {
            ($accessor->set)($this, $value);
        }
    }

    /** Does not run the getter, or `$object->key ?? $default` would run it twice. */
    public function __isset(string $key): bool
    {
        return isset($this->jsObjectKeys[$key]);
    }

    public function __unset(string $key): void
    {
        unset($this->jsObjectKeys[$key]);
    }

    /** @internal Adds or replaces a property, given as a value or an Accessor, without running a setter. */
    public function defineSlot(string $key, mixed $slot): void
    {
        if ($slot instanceof Accessor) {
            if (property_exists($this, $key)) {
                unset($this->$key);
            }
            $this->jsObjectKeys[$key] = $slot;
        } elseif (isset($this->jsObjectKeys[$key])) {
            $keys = array_replace($this->jsObjectKeys, [$key => null]);
            $this->jsObjectKeys = [];
            $this->$key = $slot;
            $this->jsObjectKeys = $keys;
        } else {
            $this->$key = $slot;
        }
    }

    /**
     * @internal
     * @return array<mixed> The values and Accessors, in the order in which they were added.
     */
    public function ownSlots(): array
    {
        $slots = array_filter($this->jsObjectKeys) + get_object_vars($this);
        unset($slots['jsObjectKeys']);
        return array_replace(array_intersect_key($this->jsObjectKeys, $slots), $slots);
    }
}
