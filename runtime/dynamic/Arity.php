<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The `length` of a built-in function, which the standard fixes for each: `''.slice.length` is 2, and most are 1.
 *
 * @internal
 */
final class Arity
{
    /** By length, the names that have it. `Owner.name` is an exception to `name`. */
    private const NAMES = [
        0 => 'clear deref entries flat keys normalize now of pop random reverse shift toDateString toISOString'
            . ' toLocaleDateString toLocaleLowerCase toLocaleString toLocaleTimeString toLocaleUpperCase toLowerCase'
            . ' toReversed toString toTimeString toUpperCase toUTCString toWellFormed isWellFormed transfer'
            . ' transferToFixedLength trim trimEnd trimLeft trimRight trimStart valueOf values withResolvers',
        1 => 'Date.parse Num.toString Obj.entries Obj.keys Obj.values TypedArray.set',
        2 => 'apply asIntN asUintN assign atan2 construct copyWithin create defineProperties deleteProperty'
            . ' getOwnPropertyDescriptor groupBy hasOwn hypot imul is max min parse parseInt pow replace replaceAll set'
            . ' setMonth setPrototypeOf setSeconds setUTCMonth setUTCSeconds slice splice split subarray substr'
            . ' substring then toSpliced with Reflect.get Reflect.has',
        3 => 'defineProperty setFullYear setMinutes setUTCFullYear setUTCMinutes stringify Reflect.apply Reflect.set',
        4 => 'setHours setUTCHours',
        7 => 'UTC',
    ];

    /** @var array<string, int> */
    private static array $lengths = [];

    /** @param string $class The class of the runtime that declares the method. */
    public static function of(string $class, string $name): int
    {
        foreach (self::$lengths === [] ? self::NAMES : [] as $length => $names) {
            self::$lengths += array_fill_keys(explode(' ', $names), $length);
        }
        $owner = substr($class, \strlen(__NAMESPACE__) + 1);
        return self::$lengths["{$owner}.{$name}"] ?? self::$lengths[$name] ?? match (true) {
            $owner === 'Console', $owner === 'Date' && str_starts_with($name, 'get') => 0,
            $owner === 'DataView' && str_starts_with($name, 'set') => 2,
            default => 1,
        };
    }
}
