<?php

declare(strict_types=1);

namespace Tusk;

/** Property access and calls on a value whose type is not known when compiling. A key is any value. */
final class Dynamic
{
    /** Gives null for a missing key and a JsFunction for a method. */
    public static function get(mixed $object, mixed $key): mixed
    {
        if (\is_int($key) && (\is_array($object) || $object instanceof JsArray)) {
            return $object[$key] ?? null;
        }
        $key = \is_string($key) ? $key : self::keyOf($key);
        if (!$object instanceof \stdClass) {
            return OwnProperty::read($object, $key) ?? Inherited::find($object, $key);
        }
        return $object->$key
            ?? (property_exists($object, $key) || isset($object->$key) ? null : Inherited::find($object, $key));
    }

    /** As `get`, for a member that is about to be changed. A PHP array is given by reference. */
    public static function &slot(mixed &$object, mixed $key): mixed
    {
        $key = \is_int($key) || \is_string($key) ? $key : self::keyOf($key);
        if (\is_array($object) && \is_array($object[$key] ?? null)) {
            return $object[$key];
        }
        if (\is_object($object) && $object::class === \stdClass::class && \is_array($object->$key ?? null)) {
            return $object->$key;
        }
        $value = self::get($object, $key);
        return $value;
    }

    /** As `get`, but a property that is there and holds null gives `$null`, which tells it from one that is absent. */
    public static function getOr(mixed $object, mixed $key, mixed $null): mixed
    {
        return self::get($object, $key) ?? (Properties::has($object, Value::toKey($key)) ? $null : null);
    }

    /** A closure cannot hold properties, so it is replaced by a JsFunction. */
    public static function set(mixed &$object, mixed $key, mixed $value): mixed
    {
        if (\is_array($object)) {
            self::setInArray($object, $key, $value);
            return $value;
        }
        $key = \is_string($key) ? $key : Value::toKey($key);
        if ($object instanceof \Closure) {
            $object = JsFunction::of($object);
        }
        if (!Value::isObject($object)) {
            throw Value::isNullish($object)
                ? OwnProperty::nothingThere($object, 'set', 'setting', $key)
                : self::primitiveWritten($object, $key);
        }
        Properties::put($object, $key, $value);
        return $value;
    }

    /** As `set`, for an object that is not a variable. */
    public static function put(mixed $object, mixed $key, mixed $value): mixed
    {
        return self::set($object, $key, $value);
    }

    /** `key in object` */
    public static function has(mixed $object, mixed $key): bool
    {
        $key = Value::toKey($key);
        if (!Value::isObject($object)) {
            [$name, $text] = [OwnProperty::spell($key), OwnProperty::spell(Value::toKey($object))];
            throw new TypeError("Cannot use 'in' operator to search for '{$name}' in {$text}");
        }
        return Properties::has($object, $key) || Inherited::find($object, $key) !== null || match (true) {
            $object instanceof JsClass => $object->hasStatic($key),
            $object instanceof \stdClass, $object instanceof JsArray, \is_array($object) => false,
            default => isset($object->$key),
        };
    }

    public static function delete(mixed &$object, mixed $key): bool
    {
        $key = Value::toKey($key);
        if (Value::isNullish($object)) {
            throw new TypeError('Cannot convert undefined or null to object');
        } elseif (\is_object($object)) {
            Properties::remove($object, $key);
        } elseif (\is_array($object) && !array_is_list($object)) {
            unset($object[$key]);
        } elseif (\is_array($object) && isset($object[$key])) {
            $object[$key] = null;
        }
        return true;
    }

    /** As `delete`, for an object that is not a variable. */
    public static function remove(mixed $object, mixed $key): bool
    {
        return self::delete($object, $key);
    }

    /** `object[key](...args)`, where the method may change a PHP list. */
    public static function invoke(mixed &$object, mixed $key, mixed ...$args): mixed
    {
        $key = \is_string($key) ? $key : self::keyOf($key);
        if (!\is_object($object) || !isset($object->$key)) {
            if (\is_object($object) && ($method = Inherited::methodName($object, $key)) !== null) {
                return Inherited::callMethod($object, $method, $args);
            }
            $class = !\is_object($object) || $object instanceof JsArray ? Inherited::staticClass($object, $key) : null;
            if ($class !== null) {
                return Inherited::callStatic($class, $key, $object, $args);
            }
        }
        $function = self::get($object, $key);
        return \is_object($function) && \is_callable($function)
            ? Func::apply($function, $object, $args)
            : throw new TypeError(OwnProperty::spell($key) . ' is not a function');
    }

    /** As `invoke`, for a receiver that is not a variable. */
    public static function call(mixed $object, mixed $key, mixed ...$args): mixed
    {
        return self::invoke($object, $key, ...$args);
    }

    /** As `invoke`, but a built-in whose result is JavaScript's `null` (`exec`, `match`) gives `$null`. */
    public static function invokeOr(mixed $null, mixed &$object, mixed $key, mixed ...$args): mixed
    {
        $key = \is_string($key) ? $key : self::keyOf($key);
        return self::invoke($object, $key, ...$args) ?? (Inherited::givesNull($object, $key) ? $null : null);
    }

    /** As `invokeOr`, for a receiver that is not a variable. */
    public static function callOr(mixed $null, mixed $object, mixed $key, mixed ...$args): mixed
    {
        return self::invokeOr($null, $object, $key, ...$args);
    }

    /** `new class(...args)` */
    public static function construct(mixed $class, mixed ...$args): mixed
    {
        if ($class instanceof JsClass) {
            return $class->construct(...$args);
        }
        if (!$class instanceof JsFunction && !$class instanceof \Closure) {
            throw new TypeError(Protocol::describe($class) . ' is not a constructor');
        }
        $object = new \stdClass();
        Attributes::of($object)->constructor = $class;
        $result = Func::apply($class, $object, $args);
        return Value::isObject($result) ? $result : $object;
    }

    public static function instanceOf(mixed $value, mixed $class): bool
    {
        if ($class instanceof JsClass) {
            return $class->isInstance($value);
        }
        if (!Value::isObject($class)) {
            throw new TypeError("Right-hand side of 'instanceof' is not an object");
        }
        $test = self::get($class, "\xFFhasInstance");
        if (!Value::isNullish($test)) {
            return Value::truthy(Func::call($test, $class, $value));
        }
        return Value::typeOf($class) === 'function'
            ? \is_object($value) && (Attributes::$table[$value]->constructor ?? null) === $class
            : throw new TypeError("Right-hand side of 'instanceof' is not callable");
    }

    /** `value.length`, which an ordinary object may lack or have as anything. */
    public static function length(mixed $value): mixed
    {
        return match (true) {
            \is_string($value) => Str::length($value),
            $value instanceof JsArray => \count($value->items),
            default => self::get($value, 'length'),
        };
    }

    /** @forKeys * 0 */
    private static function keyOf(mixed $key): string
    {
        return Value::toKey($key);
    }

    /** @param array<mixed> $array */
    private static function setInArray(array &$array, mixed $key, mixed $value): void
    {
        $index = JsArray::index($key);
        if (!array_is_list($array) || ($array === [] && $index === null && $key !== 'length')) {
            $array[Value::toKey($key)] = $value;
        } elseif ($index !== null) {
            for ($length = \count($array); $length < $index; $length++) {
                $array[] = null;
            }
            $array[$index] = $value;
        } elseif ($key === 'length') {
            JsArray::resize($array, Value::toNumber($value));
        } else {
            $name = OwnProperty::spell(Value::toKey($key));
            throw new TypeError("Cannot create property '{$name}' on an array that is a PHP list");
        }
    }

    private static function primitiveWritten(mixed $value, string $key): TypeError
    {
        $target = Value::typeOf($value) . " '" . OwnProperty::spell(Value::toKey($value)) . "'";
        return new TypeError(Properties::has($value, $key)
            ? "Cannot assign to read only property '{$key}' of {$target}"
            : "Cannot create property '" . OwnProperty::spell($key) . "' on {$target}");
    }
}
