<?php

declare(strict_types=1);

namespace Tusk;

/** What `Object.defineProperty`, `freeze` and `seal` have said about one object, which PHP has no place for. */
final class Attributes
{
    /** @var ?\WeakMap<object, self> Null until the first object has attributes. */
    public static ?\WeakMap $table = null;

    /** @var array<array-key, true> The keys that are not enumerable. */
    public array $hidden = [];

    /** @var array<array-key, true> The keys that are not writable. */
    public array $readOnly = [];

    /** @var array<array-key, true> The keys that are not configurable. */
    public array $permanent = [];

    public bool $extensible = true;

    /** The function that made the object, if `new` was used on one that is not a class. */
    public ?object $constructor = null;

    public static function of(object $object): self
    {
        self::$table ??= new \WeakMap();
        $attributes = self::$table[$object] ??= new self();
        if ($object instanceof JsArray) {
            $object->restrict($attributes);
        }
        return $attributes;
    }
}
