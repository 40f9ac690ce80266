<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Reads the program's values as the built-ins expect them: iterators and their results, entries, thenables.
 * It needs none of the conversions, so a program that only iterates does not ship them.
 *
 * @internal
 */
final class Protocol
{
    /** A function that the value has as a property or as a public method, with the value as its `this`. */
    public static function method(mixed $object, string $key, ?string $method = null): ?\Closure
    {
        if (!\is_object($object) || $object instanceof \Closure) {
            return null;
        }
        $function = $object->{$key} ?? null;
        if ($function !== null) {
            return \is_object($function) && is_callable($function) ? self::bind($function, $object)(...) : null;
        }
        $method ??= $key;
        return method_exists($object, $method) && is_callable([$object, $method]) ? $object->{$method}(...) : null;
    }

    /** Gives a function its `this`, if it is the kind that takes one. */
    public static function bind(callable $function, mixed $thisArg): callable
    {
        return $function instanceof JsFunction
            ? static fn (mixed ...$arguments): mixed => $function->invokeOn($thisArg, $arguments)
            : $function;
    }

    /** What an iterator's method returned, as an object that is sure to have `value` and a boolean `done`. */
    public static function result(mixed $result): \stdClass
    {
        if (!self::isObject($result)) {
            throw new TypeError('Iterator result ' . self::describe($result) . ' is not an object');
        }
        if ($result instanceof \stdClass && \is_bool($result->done ?? null) && property_exists($result, 'value')) {
            return $result;
        }
        $done = $result->done ?? false;
        $isFalsy = $done instanceof JsNull || (\is_float($done) && is_nan($done));
        $done = $done === '0' || $done === [] || (!$isFalsy && $done);
        return (object) ['value' => $result->value ?? null, 'done' => $done];
    }

    /** @return array{mixed, mixed} The key and the value in something that a Map is built from. */
    public static function entry(mixed $entry): array
    {
        return match (true) {
            \is_array($entry), $entry instanceof \ArrayAccess => [$entry[0] ?? null, $entry[1] ?? null],
            self::isObject($entry) => [$entry->{0} ?? null, $entry->{1} ?? null],
            default => throw new TypeError('Iterator value ' . self::describe($entry) . ' is not an entry object'),
        };
    }

    /** Objects can, and so can the symbols that `Symbol.for` did not make. */
    public static function canBeHeldWeakly(mixed $value): bool
    {
        return $value instanceof Symbol ? $value::keyFor($value) === null : self::isObject($value);
    }

    /** PHP would also call a string or an array that names a function. */
    public static function isFunction(mixed $value): bool
    {
        return \is_object($value) && is_callable($value);
    }

    /** Whether it is an object both in PHP and in JavaScript. */
    public static function isObject(mixed $value): bool
    {
        return \is_object($value)
            && !$value instanceof JsNull
            && !$value instanceof BigInt
            && !$value instanceof Symbol;
    }

    /** A value as an error message names it. */
    public static function describe(mixed $value): string
    {
        return match (true) {
            $value === null => 'undefined',
            $value instanceof JsNull => 'null',
            \is_string($value) => $value,
            \is_scalar($value) => var_export($value, true),
            default => 'object',
        };
    }

    /** A built-in iterator over something that PHP can loop over. */
    public static function walk(iterable $values): \Generator
    {
        foreach ($values as $value) {
            yield $value;
        }
    }
}
