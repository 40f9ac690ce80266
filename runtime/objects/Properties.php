<?php

declare(strict_types=1);

namespace Tusk;

/** Tests, writes and deletes one own property, with the checks of strict mode. */
final class Properties
{
    public static function has(mixed $value, string $key): bool
    {
        if ($value instanceof \stdClass) {
            return property_exists($value, $key) || isset($value->$key);
        }
        $length = self::itemCount($value);
        if ($length !== null) {
            if ((string) (int) $key === $key && $key >= 0) {
                return $value instanceof JsArray ? $value->has((int) $key) : $key < $length;
            }
            if ($key === 'length') {
                return !$value instanceof TypedArray;
            }
        }
        if (($key === 'name' || $key === 'length') && Value::typeOf($value) === 'function') {
            return true;
        }
        return \is_object($value)
            ? \array_key_exists($key, Keys::named($value))
            : \is_array($value) && \array_key_exists($key, $value);
    }

    public static function isEnumerable(mixed $value, string $key): bool
    {
        if (!self::has($value, $key)) {
            return false;
        }
        if (self::itemCount($value) !== null || Value::typeOf($value) === 'function') {
            if ($key === 'length' || ($key === 'name' && !$value instanceof JsArray)) {
                return false;
            }
        }
        return !\is_object($value) || Keys::enumerable($value, [$key => true]) !== [];
    }

    public static function put(object $object, string $key, mixed $value): void
    {
        $attributes = Attributes::$table[$object] ?? null;
        if ($attributes !== null) {
            self::checkWritable($object, $attributes, $key);
        }
        if ($object instanceof \stdClass) {
            $object->$key = $value;
        } elseif ($object instanceof JsClass) {
            $object->setStatic($key, $value);
        } elseif ($object instanceof JsArray) {
            $object[$key] = $key === 'length' ? Value::toNumber($value) : $value;
        } elseif ($object instanceof TypedArray && is_numeric($key)) {
            $object[$key] = $value;
        } elseif ($object instanceof Error && property_exists($object, $object::MOVED[$key] ?? '')) {
            $object->{$object::MOVED[$key]} = $value;
        } elseif ($object instanceof Opaque && Keys::isBuiltIn($object, $key)) {
            self::putBuiltIn($object, $key, $value);
        } elseif (property_exists($object, $key)) {
            self::putDeclared($object, $key, $value);
        } elseif (method_exists($object, '__set')) {
            $object->$key = $value;
        } else {
            // Since PHP 8.2 this is deprecated unless the class allows it, and there is no other way.
            @$object->$key = $value;
        }
    }

    public static function remove(object $object, string $key): void
    {
        if (!self::has($object, $key)) {
            return;
        }
        $attributes = Attributes::$table[$object] ?? null;
        if (isset($attributes->permanent[$key]) || ($object instanceof JsArray && $key === 'length')) {
            throw new TypeError("Cannot delete property '{$key}' of " . self::describe($object));
        }
        if ($attributes !== null) {
            unset($attributes->hidden[$key], $attributes->readOnly[$key]);
        }
        if ($object instanceof JsArray) {
            unset($object[$key]);
        } else {
            unset($object->$key);
        }
    }

    private static function itemCount(mixed $value): ?int
    {
        return match (true) {
            \is_array($value) => array_is_list($value) ? \count($value) : null,
            $value instanceof JsArray, $value instanceof TypedArray => \count($value),
            \is_string($value) => Str::length($value),
            default => null,
        };
    }

    private static function checkWritable(object $object, Attributes $attributes, string $key): void
    {
        if (isset($attributes->readOnly[$key])) {
            $owner = self::describe($object);
            throw new TypeError("Cannot assign to read only property '{$key}' of object '{$owner}'");
        }
        // `isset` finds a class's accessors, which are not its instances' own.
        if (!$attributes->extensible && !self::has($object, $key) && !isset($object->$key)) {
            throw new TypeError("Cannot add property {$key}, object is not extensible");
        }
    }

    /** Of the properties that the built-in objects have, only a regular expression's `lastIndex` can be assigned. */
    private static function putBuiltIn(Opaque $object, string $key, mixed $value): void
    {
        if (!$object instanceof RegExp || $key !== 'lastIndex') {
            $owner = self::describe($object);
            throw new TypeError("Cannot set property {$key} of {$owner} which has only a getter");
        }
        $object->lastIndex = Value::plus($value);
    }

    /** PHP lets only the class itself give a readonly property its first value; `Object.assign(this, …)` must too. */
    private static function putDeclared(object $object, string $key, mixed $value): void
    {
        $property = new \ReflectionProperty($object, $key);
        if ($property->isReadOnly() && $property->isPublic()) {
            (new \ReflectionProperty($property->class, $key))->setValue($object, $value);
        } else {
            $object->$key = $value;
        }
    }

    private static function describe(object $object): string
    {
        return $object instanceof JsArray ? '[object Array]' : '#<' . ClassInfo::name($object::class) . '>';
    }
}
