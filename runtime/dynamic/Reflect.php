<?php

declare(strict_types=1);

namespace Tusk;

/** The parts of JavaScript's Reflect that need no Proxy and change no prototype. */
final class Reflect
{
    public static function apply(mixed $function, mixed $self, mixed $args): mixed
    {
        return Func::apply($function, $self, $args);
    }

    public static function construct(mixed $class, mixed $args): mixed
    {
        return Dynamic::construct($class, ...Arr::from($args));
    }

    public static function get(mixed $object, mixed $key): mixed
    {
        return Dynamic::get($object, $key);
    }

    public static function set(mixed $object, mixed $key, mixed $value = null): bool
    {
        return self::succeeds(static fn () => Dynamic::put($object, $key, $value));
    }

    public static function has(mixed $object, mixed $key): bool
    {
        return Dynamic::has($object, $key);
    }

    public static function deleteProperty(mixed $object, mixed $key): bool
    {
        return self::succeeds(static fn () => Dynamic::remove($object, $key));
    }

    public static function defineProperty(mixed $object, mixed $key, mixed $descriptor): bool
    {
        return self::succeeds(static fn () => Obj::defineProperty($object, $key, $descriptor));
    }

    public static function getOwnPropertyDescriptor(mixed $object, mixed $key): ?\stdClass
    {
        return Obj::getOwnPropertyDescriptor($object, $key);
    }

    public static function getPrototypeOf(mixed $object): Prototype|JsClass|null
    {
        return Obj::getPrototypeOf($object);
    }

    public static function isExtensible(mixed $object): bool
    {
        return Obj::isExtensible($object);
    }

    public static function preventExtensions(mixed $object): bool
    {
        return self::succeeds(static fn () => Obj::preventExtensions($object));
    }

    /** @return list<string|Symbol> */
    public static function ownKeys(mixed $object): array
    {
        return [...Obj::getOwnPropertyNames($object), ...Obj::getOwnPropertySymbols($object)];
    }

    private static function succeeds(\Closure $change): bool
    {
        try {
            $change();
            return true;
        } catch (TypeError) {
            return false;
        }
    }
}
