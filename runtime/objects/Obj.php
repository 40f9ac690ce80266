<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The static methods of JavaScript's `Object`.
 *
 * PHP cannot refuse a plain assignment, so what `freeze`, `seal` and `defineProperty` forbid is refused only by
 * `assign`, `defineProperty` and Dynamic. A PHP list has no identity, so it is never frozen.
 */
final class Obj
{
    /** @return list<string> */
    public static function keys(mixed $value): array
    {
        $keys = [];
        foreach (Keys::slots(self::required($value)) as $key => $slot) {
            $keys[] = (string) $key;
        }
        return $keys;
    }

    /** @return list<mixed> */
    public static function values(mixed $value): array
    {
        $values = [];
        // Unlike array_values, this does not keep a reference that something holds to a property.
        foreach (Keys::own(self::required($value)) as $item) {
            $values[] = $item;
        }
        return $values;
    }

    /** @return list<array{string, mixed}> */
    public static function entries(mixed $value): array
    {
        $entries = [];
        foreach (Keys::own(self::required($value)) as $key => $item) {
            $entries[] = [(string) $key, $item];
        }
        return $entries;
    }

    public static function fromEntries(mixed $entries): \stdClass
    {
        $properties = [];
        foreach (\is_array($entries) ? $entries : Iter::of($entries) as $entry) {
            if (!Value::isObject($entry)) {
                throw new TypeError('Iterator value ' . Value::toString($entry) . ' is not an entry object');
            }
            $entry = \is_array($entry) ? $entry : Keys::own($entry);
            $properties[Value::toKey($entry[0] ?? null)] = $entry[1] ?? null;
        }
        return (object) $properties;
    }

    /** A closure or a PHP list cannot be changed in place: the result is then a JsFunction or a new list. */
    public static function assign(mixed $target, mixed ...$sources): mixed
    {
        if (\is_array(self::required($target))) {
            return self::assign(new JsArray($target), ...$sources)->items;
        }
        $target = $target instanceof \Closure ? JsFunction::of($target) : $target;
        foreach (\is_object($target) ? $sources : [] as $source) {
            foreach (Keys::own($source, true) as $key => $value) {
                Properties::put($target, (string) $key, $value);
            }
        }
        return $target;
    }

    /** `{ ...a, ...b }` */
    public static function spread(mixed ...$sources): \stdClass
    {
        $properties = [];
        foreach ($sources as $source) {
            foreach (Keys::own($source, true) as $key => $value) {
                $properties[$key] = $value;
            }
        }
        return (object) $properties;
    }

    /**
     * `const { a, b, ...rest } = object`
     *
     * @param list<mixed> $except
     */
    public static function rest(mixed $object, array $except): \stdClass
    {
        $properties = [];
        $except = array_flip(array_map(Value::toKey(...), $except));
        foreach (array_diff_key(Keys::slots(self::required($object), true), $except) as $key => $slot) {
            $properties[$key] = $slot instanceof Accessor ? $slot->read($object) : $slot;
        }
        return (object) $properties;
    }

    /** @return list<string> The keys that `for…in` visits. */
    public static function forIn(mixed $value): array
    {
        return Value::isNullish($value) ? [] : self::keys($value);
    }

    /** @return \Generator<string> As `forIn`, without the keys that are deleted before their turn. */
    public static function forInLive(mixed $value): \Generator
    {
        foreach (self::forIn($value) as $key) {
            if (Properties::has($value, $key)) {
                yield $key;
            }
        }
    }

    /** @param callable|null $wrap Makes a shared list of each group, which is else a PHP list. */
    public static function groupBy(mixed $items, callable $keyOf, ?callable $wrap = null): BareObject
    {
        $groups = new BareObject();
        $index = 0;
        foreach (\is_array($items) ? $items : Iter::of($items) as $item) {
            $groups->{Value::toKey($keyOf($item, $index++))}[] = $item;
        }
        foreach ($wrap === null ? [] : get_object_vars($groups) as $key => $group) {
            $groups->$key = $wrap($group);
        }
        return $groups;
    }

    public static function is(mixed $a = null, mixed $b = null): bool
    {
        return Value::sameValue($a, $b);
    }

    public static function hasOwn(mixed $value, mixed $key): bool
    {
        return Properties::has(self::required($value), Value::toKey($key));
    }

    /** `Object.prototype.toString.call(value)` */
    public static function tag(mixed $value): string
    {
        return '[object ' . Primitive::tag($value) . ']';
    }

    /** @return list<string> */
    public static function getOwnPropertyNames(mixed $value): array
    {
        $keys = array_map(strval(...), array_keys(Descriptors::all(self::required($value))));
        return array_values(array_filter($keys, fn (string $key): bool => !Keys::isSymbol($key)));
    }

    /** @return list<Symbol> */
    public static function getOwnPropertySymbols(mixed $value): array
    {
        $keys = \is_object(self::required($value)) ? array_keys(Keys::named($value)) : [];
        return array_map(Symbol::fromKey(...), array_values(array_filter($keys, Keys::isSymbol(...))));
    }

    public static function getOwnPropertyDescriptor(mixed $value, mixed $key): ?\stdClass
    {
        return Descriptors::get(self::required($value), Value::toKey($key));
    }

    public static function getOwnPropertyDescriptors(mixed $value): \stdClass
    {
        $descriptors = [];
        foreach (array_keys(Descriptors::all(self::required($value))) as $key) {
            $descriptors[$key] = Descriptors::get($value, (string) $key);
        }
        return (object) $descriptors;
    }

    /** Only a JsObject can take a getter or a setter. A closure gives a JsFunction, as in `assign`. */
    public static function defineProperty(mixed $object, mixed $key, mixed $descriptor): object
    {
        if (!\is_object($object) || !Value::isObject($object)) {
            throw new TypeError('Object.defineProperty called on non-object');
        }
        $object = $object instanceof \Closure ? JsFunction::of($object) : $object;
        Descriptors::define($object, Value::toKey($key), $descriptor);
        return $object;
    }

    public static function defineProperties(mixed $object, mixed $descriptors): mixed
    {
        foreach (Keys::own(self::required($descriptors), true) as $key => $descriptor) {
            $object = self::defineProperty($object, (string) $key, $descriptor);
        }
        return $object;
    }

    /** @param mixed $prototype Null, or that of a class. An ordinary object cannot be inherited from in PHP. */
    public static function create(mixed $prototype, mixed $descriptors = null): object
    {
        $object = match (true) {
            Value::isNullish($prototype) => new BareObject(),
            !$prototype instanceof Prototype => throw new TypeError(Value::isObject($prototype)
                ? 'Object.create takes only null or the prototype of a class in PHP'
                : 'Object prototype may only be an Object or null: ' . Value::toString($prototype)),
            $prototype->constructor->class === \stdClass::class && $descriptors !== null => new JsObject(),
            default => (new \ReflectionClass($prototype->constructor->class))->newInstanceWithoutConstructor(),
        };
        return $descriptors === null ? $object : self::defineProperties($object, $descriptors);
    }

    /** A PHP object keeps its class, so this only confirms the prototype that it has. */
    public static function setPrototypeOf(mixed $value, mixed $prototype = null): mixed
    {
        if (Value::isNullish($value)) {
            throw new TypeError('Object.setPrototypeOf called on null or undefined');
        }
        $isSame = Value::isNullish($prototype)
            ? $value instanceof \stdClass
            : $prototype === self::getPrototypeOf($value);
        return $isSame ? $value : throw new TypeError('Cannot change the prototype of an object in PHP');
    }

    public static function getPrototypeOf(mixed $value): Prototype|JsClass|null
    {
        return Prototype::behind(self::required($value));
    }

    /**
     * @template T
     * @param T $value
     * @return T
     */
    public static function freeze(mixed $value): mixed
    {
        if (\is_object($value) && Value::isObject($value)) {
            Descriptors::lock($value, true);
        }
        return $value;
    }

    /**
     * @template T
     * @param T $value
     * @return T
     */
    public static function seal(mixed $value): mixed
    {
        if (\is_object($value) && Value::isObject($value)) {
            Descriptors::lock($value, false);
        }
        return $value;
    }

    /**
     * @template T
     * @param T $value
     * @return T
     */
    public static function preventExtensions(mixed $value): mixed
    {
        if (\is_object($value) && Value::isObject($value)) {
            Attributes::of($value)->extensible = false;
        }
        return $value;
    }

    public static function isFrozen(mixed $value): bool
    {
        return !Value::isObject($value) || (\is_object($value) && Descriptors::isLocked($value, true));
    }

    public static function isSealed(mixed $value): bool
    {
        return !Value::isObject($value) || (\is_object($value) && Descriptors::isLocked($value, false));
    }

    public static function isExtensible(mixed $value): bool
    {
        return \is_array($value) || (Value::isObject($value) && (Attributes::$table[$value]->extensible ?? true));
    }

    private static function required(mixed $value): mixed
    {
        return Value::isNullish($value) ? throw new TypeError('Cannot convert undefined or null to object') : $value;
    }
}
