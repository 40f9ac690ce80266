<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Reads a property that is not a method, from anything but a plain object: `'abc'.length`, `list[0]`, `map.size`.
 *
 * @internal
 */
final class OwnProperty
{
    public static function read(mixed $object, string $key): mixed
    {
        return match (true) {
            \is_array($object) => $object[$key] ?? ($key === 'length' ? \count($object) : null),
            $object instanceof JsArray => $object[$key],
            \is_string($object) => self::ofString($object, $key),
            $object === null, $object instanceof JsNull => throw self::nothingThere($object, 'read', 'reading', $key),
            $object instanceof JsClass => $object->getStatic($key),
            $object instanceof \Closure => self::ofClosure($object, $key),
            $object instanceof Opaque, $object instanceof \Generator => self::ofBuiltIn($object, $key),
            $object instanceof \Throwable && $key === 'message' => $object->message ?? $object->getMessage(),
            default => $object->$key ?? null,
        };
    }

    /** The error for a property of `null` or `undefined`. */
    public static function nothingThere(?JsNull $nothing, string $verb, string $participle, string $key): TypeError
    {
        $word = $nothing === null ? 'undefined' : 'null';
        return new TypeError("Cannot {$verb} properties of {$word} ({$participle} '" . self::spell($key) . "')");
    }

    /** A key as a message shows it. That of a symbol is "\xFF", then a well-known name or `id:description`. */
    public static function spell(string $key): string
    {
        if (!str_starts_with($key, "\xFF")) {
            return $key;
        }
        return 'Symbol(' . (explode(':', $key, 2)[1] ?? 'Symbol.' . substr($key, 1)) . ')';
    }

    private static function ofClosure(\Closure $function, string $key): int|string|null
    {
        return match ($key) {
            'name' => Func::name($function),
            'length' => Func::length($function),
            default => null,
        };
    }

    private static function ofBuiltIn(object $object, string $key): mixed
    {
        return match (true) {
            $key === "\xFFtoStringTag" => self::tagOf($object),
            $object instanceof TypedArray && is_numeric($key) => $object[$key],
            $object instanceof Symbol => $key === 'description' ? $object->description : null,
            $key === 'entries' && ($object instanceof ArrayMap || $object instanceof ArraySet) => null,
            default => $object->$key ?? null,
        };
    }

    /** @forKeys * */
    private static function tagOf(object $object): ?string
    {
        $hasNone = $object instanceof Date || $object instanceof RegExp || $object instanceof Prototype;
        return $hasNone ? Primitive::customTag($object) : Primitive::tag($object);
    }

    /** @forKeys length 0 */
    private static function ofString(string $text, string $key): int|string|null
    {
        if ($key === 'length') {
            return Str::length($text);
        }
        return (string) (int) $key === $key ? Str::index($text, (int) $key) : null;
    }
}
