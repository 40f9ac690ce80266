<?php

declare(strict_types=1);

namespace Tusk;

/** Turns an object into a primitive: through its own methods, or else as JavaScript's prototypes do. */
final class Primitive
{
    /** @var array<int, true> The shared arrays being joined, by object id. One inside itself joins as ''. */
    private static array $joining = [];

    /** @param object|array<mixed> $value */
    public static function of(object|array $value, string $hint): mixed
    {
        if (is_array($value)) {
            return self::defaultText($value);
        }
        $convert = self::method($value, "\xFFtoPrimitive", 'symbolToPrimitive');
        if ($convert !== null) {
            $result = $convert($hint);
            return Value::isObject($result) ? self::fail() : $result;
        }
        foreach ($hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'] as $name) {
            $convert = self::method($value, $name, $name);
            if ($convert === null && $name === 'toString' && !$value instanceof BareObject) {
                return self::defaultText($value);
            }
            if ($convert !== null && !Value::isObject($result = $convert())) {
                return $result;
            }
        }
        self::fail();
    }

    /** The word in `[object Word]`. */
    public static function tag(mixed $value): string
    {
        return self::customTag($value) ?? match (true) {
            $value instanceof JsNull => 'Null',
            Value::isArray($value) => 'Array',
            $value instanceof \Throwable => $value instanceof DOMException ? 'DOMException' : 'Error',
            $value instanceof \Generator => 'Generator',
            $value instanceof BigInt => 'BigInt',
            $value instanceof Prototype => 'Object',
            $value instanceof JsClass && $value->jsClassType === 'object'
                => ['Console' => 'console', 'Json' => 'JSON'][$value->name] ?? $value->name,
            $value instanceof Opaque && Value::typeOf($value) !== 'function' => self::builtInName($value),
            default => ucfirst(Value::typeOf($value)),
        };
    }

    /** The object's `Symbol.toStringTag`, if the program gave it one. */
    public static function customTag(mixed $value): ?string
    {
        if (!is_object($value) || $value instanceof \Closure) {
            return null;
        }
        $tag = method_exists($value, 'symbolToStringTag')
            ? $value->symbolToStringTag()
            : $value->{"\xFFtoStringTag"} ?? null;
        return is_string($tag) ? $tag : null;
    }

    /** The PHP name of the built-in class that the object is an instance of, under any subclasses. */
    public static function builtInClass(Opaque $value): string
    {
        $found = $value::class;
        foreach (class_parents($value) as $parent) {
            if (is_subclass_of($parent, Opaque::class) && !(new \ReflectionClass($parent))->isAbstract()) {
                $found = $parent;
            }
        }
        return $found;
    }

    /** A function that the object has as a property or else as a method, with the object as its `this`. */
    public static function method(object $value, string $key, string $method): ?\Closure
    {
        $function = $value instanceof \Closure ? null : $value->$key ?? null;
        return match (true) {
            $function instanceof \Closure => $function,
            $function instanceof JsFunction => fn (mixed ...$args): mixed => $function->invokeOn($value, $args),
            $function === null && method_exists($value, $method) => $value->$method(...),
            default => null,
        };
    }

    private static function builtInName(Opaque $value): string
    {
        return substr((string) strrchr('\\' . self::builtInClass($value), '\\'), 1);
    }

    /**
     * What the `toString` that the value inherits from a built-in prototype gives.
     *
     * @param object|array<mixed> $value
     */
    public static function defaultText(object|array $value): string
    {
        if (is_array($value)) {
            return implode(',', array_map(self::itemText(...), $value));
        }
        if ($value instanceof JsArray) {
            return self::joinShared($value);
        }
        if ($value instanceof \Throwable) {
            return $value::class . ": {$value->getMessage()}";
        }
        return Value::typeOf($value) === 'function'
            ? 'function () { [native code] }'
            : '[object ' . self::tag($value) . ']';
    }

    /** An item as `join` writes it. */
    public static function itemText(mixed $item): string
    {
        return $item instanceof JsNull ? '' : Value::toString($item, '');
    }

    private static function joinShared(JsArray $array): string
    {
        $id = spl_object_id($array);
        if (isset(self::$joining[$id])) {
            return '';
        }
        self::$joining[$id] = true;
        try {
            return self::defaultText($array->items);
        } finally {
            unset(self::$joining[$id]);
        }
    }

    private static function fail(): never
    {
        throw new TypeError('Cannot convert object to primitive value');
    }
}
