<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Lists the own properties of any value in JavaScript's order: indexes ascending, then names and then symbols as they
 * were added. The lists are PHP arrays, in which a key such as '1' is an int.
 */
final class Keys
{
    /** @var array<string, array<string, mixed>> By class: the public properties of its built-in ancestor. */
    private static array $inherited = [];

    public static function isSymbol(int|string $key): bool
    {
        return \is_string($key) && str_starts_with($key, "\xFF");
    }

    /**
     * The enumerable properties with the results of their getters: what `Object.entries` sees.
     *
     * @return array<mixed>
     */
    public static function own(mixed $value, bool $withSymbols = false): array
    {
        if (!\is_object($value)) {
            return \is_array($value) && !array_is_list($value) ? self::ordered($value) : self::indexed($value);
        }
        if ($value::class === \stdClass::class && !isset(Attributes::$table[$value])) {
            return self::ordered((array) $value, $withSymbols);
        }
        $own = self::slots($value, $withSymbols);
        if ($value instanceof JsObject) {
            return array_map(fn (mixed $slot): mixed => $slot instanceof Accessor ? $slot->read($value) : $slot, $own);
        }
        return $own;
    }

    /**
     * As `own`, but runs no getter: an Accessor stands in its place.
     *
     * @return array<mixed>
     */
    public static function slots(mixed $value, bool $withSymbols = false): array
    {
        if (!\is_object($value)) {
            return self::own($value);
        }
        $named = self::enumerable($value, self::named($value, $withSymbols));
        return $value instanceof \Traversable ? self::indexed($value) + $named : $named;
    }

    /**
     * The properties other than items, enumerable or not. An Accessor stands for a getter or setter.
     *
     * @return array<mixed>
     */
    public static function named(object $value, bool $withSymbols = true): array
    {
        return self::ordered(match (true) {
            $value instanceof JsObject, $value instanceof JsClass => $value->ownSlots(),
            $value instanceof \stdClass => (array) $value,
            $value instanceof JsNull => [],
            $value instanceof JsArray => $value->properties(),
            $value instanceof Error => self::ofError($value),
            $value instanceof Opaque => array_diff_key(get_object_vars($value), self::inherited($value)),
            default => get_object_vars($value),
        }, $withSymbols);
    }

    /**
     * @param array<mixed> $properties Some of the object's.
     * @return array<mixed>
     */
    public static function enumerable(object $value, array $properties): array
    {
        if ($value instanceof Error) {
            $properties = array_diff_key($properties, $value->builtInProperties());
        }
        $hidden = Attributes::$table[$value]->hidden ?? [];
        return $hidden === [] ? $properties : array_diff_key($properties, $hidden);
    }

    /**
     * The items of an array, a typed array or a string.
     *
     * @return array<mixed>
     */
    public static function indexed(mixed $value): array
    {
        return match (true) {
            \is_array($value) => $value,
            $value instanceof JsArray => $value->present(),
            $value instanceof TypedArray => $value->toList(),
            \is_string($value) => Str::split($value, ''),
            default => [],
        };
    }

    /**
     * @param array<mixed> $properties In the order in which they were added.
     * @return array<mixed>
     */
    public static function ordered(array $properties, bool $withSymbols = true): array
    {
        $indexes = $symbols = [];
        foreach ($properties as $key => $value) {
            if (\is_int($key)) {
                if ($key >= 0 && $key < 0xFFFFFFFF) {
                    $indexes[$key] = $value;
                }
            } elseif (($key[0] ?? '') === "\xFF") {
                $symbols[$key] = $value;
            }
        }
        if ($indexes === [] && $symbols === []) {
            return $properties;
        }
        ksort($indexes);
        return $indexes + array_diff_key($properties, $symbols) + ($withSymbols ? $symbols : []);
    }

    /** Whether the object has this property from its built-in class, as a Map has `size`. */
    public static function isBuiltIn(Opaque $value, string $key): bool
    {
        return isset(self::inherited($value)[$key]);
    }

    /** @return array<string, mixed> */
    private static function inherited(Opaque $value): array
    {
        return self::$inherited[$value::class] ??= array_column(
            (new \ReflectionClass(Primitive::builtInClass($value)))->getProperties(\ReflectionProperty::IS_PUBLIC),
            'class',
            'name',
        );
    }

    /**
     * PHP lists what Error declares first. JavaScript has a subclass's fields before a `name` that it assigns later.
     *
     * @return array<mixed>
     */
    private static function ofError(Error $error): array
    {
        $properties = get_object_vars($error);
        $builtIn = $error->builtInProperties();
        $fields = [];
        for ($class = $error::class; !ClassInfo::isBuiltIn($class); $class = get_parent_class($class)) {
            $declared = array_column((new \ReflectionClass($class))->getProperties(), 'class', 'name');
            $fields = array_intersect($declared, [$class]) + $fields;
        }
        $order = array_intersect_key(array_filter($builtIn) + $fields, $properties);
        $own = array_diff_key(array_replace($order, $properties), array_filter($builtIn, fn (bool $own) => !$own));
        $names = array_flip(Error::MOVED);
        return array_combine(array_map(fn (int|string $key) => $names[$key] ?? $key, array_keys($own)), $own);
    }
}
