<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's `null`, where a program tells it from `undefined`, which is PHP's null: `[null, undefined]` is then
 * `[JsNull::Value, null]`. The runtime tests for it only with `instanceof`, so other programs never load it.
 */
enum JsNull implements \JsonSerializable
{
    case Value;

    /**
     * PHP's null for the case, and any other value as it is: `JsNull::unwrap($a) ?? $b` is `a ?? b`.
     *
     * @template T
     * @param T|self $value
     * @return T|null
     */
    public static function unwrap(mixed $value): mixed
    {
        return $value === self::Value ? null : $value;
    }

    /**
     * What a Map that keeps PHP's null for JavaScript's has under a key.
     *
     * @param Map<mixed, mixed> $map
     */
    public static function entry(object $map, mixed $key = null): mixed
    {
        return $map->get($key) ?? ($map->has($key) ? self::Value : null);
    }

    public function jsonSerialize(): mixed
    {
        return null;
    }
}
