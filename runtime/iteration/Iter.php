<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's iteration, over PHP generators and over any object that follows its protocol.
 *
 * A generator that the program holds must always be driven from here: PHP's own `foreach` and `yield from` would
 * repeat the value that it last gave, or refuse it.
 */
final class Iter
{
    /** `iterator.next(value)` */
    public static function next(mixed $iterator, mixed $value = null): \stdClass
    {
        return $iterator instanceof \Generator
            ? self::resume($iterator, $value)
            : Protocol::result(self::required($iterator, 'next')($value));
    }

    /** `iterator.return(value)`. An iterator that has no such method is left as it is. */
    public static function return(mixed $iterator, mixed $value = null): \stdClass
    {
        $return = self::method($iterator, 'return');
        return $return === null ? (object) ['value' => $value, 'done' => true] : Protocol::result($return($value));
    }

    /** `iterator.throw(error)` */
    public static function throw(mixed $iterator, mixed $error = null): \stdClass
    {
        return Protocol::result(self::required($iterator, 'throw')($error));
    }

    /** What to hand to `foreach` for `for (... of value)`. Leaving the loop early closes the iterator. */
    public static function of(mixed $value): iterable
    {
        if (\is_array($value) || $value instanceof JsArray) {
            return $value;
        }
        if (\is_string($value)) {
            return mb_str_split($value, 1, 'UTF-8');
        }
        // A built-in collection has nothing to close.
        $isCollection = $value instanceof Opaque && $value instanceof \IteratorAggregate;
        if ($isCollection && !method_exists($value, 'symbolIterator')) {
            return $value;
        }
        $iterator = self::iterator($value);
        return $iterator instanceof \Generator ? self::loopGenerator($iterator) : self::loopObject($iterator);
    }

    /** `value[Symbol.iterator]()`. An iterator that is not itself iterable is accepted too. */
    public static function iterator(mixed $value): object
    {
        if ($value instanceof \Generator) {
            return $value;
        }
        if (\is_array($value) || \is_string($value)) {
            return Protocol::walk(self::of($value));
        }
        $create = Protocol::method($value, "\xFFiterator", 'symbolIterator');
        if ($create !== null) {
            $iterator = $create();
            return Protocol::isObject($iterator)
                ? $iterator
                : throw new TypeError('Result of the Symbol.iterator method is not an object');
        }
        if ($value instanceof \Traversable) {
            $iterator = $value instanceof \IteratorAggregate ? $value->getIterator() : $value;
            return $iterator instanceof \Generator ? $iterator : Protocol::walk($iterator);
        }
        return Protocol::method($value, 'next') !== null
            ? $value
            : throw new TypeError(Protocol::describe($value) . ' is not iterable');
    }

    public static function isIterable(mixed $value): bool
    {
        return is_iterable($value)
            || \is_string($value)
            || Protocol::method($value, "\xFFiterator", 'symbolIterator') !== null;
    }

    /** What to hand to `yield from` for `yield*`. It takes an iterator or anything iterable. */
    public static function wrap(mixed $iterator): \Generator
    {
        if ($iterator instanceof \Traversable || Protocol::method($iterator, 'next') === null) {
            $iterator = self::iterator($iterator);
        }
        $result = self::next($iterator);
        while (!$result->done) {
            try {
                $sent = yield $result->value;
            } catch (GeneratorReturn $return) {
                $result = self::return($iterator, $return->value);
                if ($result->done) {
                    throw new GeneratorReturn($result->value);
                }
                continue;
            } catch (\Throwable $error) {
                if (self::method($iterator, 'throw') === null) {
                    self::return($iterator);
                    throw new TypeError("The iterator does not provide a 'throw' method");
                }
                $result = self::throw($iterator, Thrown::value($error));
                continue;
            }
            $result = self::next($iterator, $sent);
        }
        return $result->value;
    }

    /** `[...value]` */
    public static function toArray(mixed $value): array
    {
        if ($value instanceof JsArray) {
            return $value->items;
        }
        $values = self::of($value);
        return \is_array($values) ? $values : iterator_to_array($values, false);
    }

    /** The values for `[a, b] = value`: exactly `$count` of them. */
    public static function take(mixed $value, int $count): array
    {
        if (\is_array($value) || $value instanceof JsArray) {
            return array_pad(\array_slice(self::toArray($value), 0, $count), $count, null);
        }
        $iterator = self::iterator(\is_string($value) ? mb_substr($value, 0, $count, 'UTF-8') : $value);
        $values = [];
        while (\count($values) < $count) {
            $result = self::next($iterator);
            if ($result->done) {
                return array_pad($values, $count, null);
            }
            $values[] = $result->value;
        }
        self::return($iterator);
        return $values;
    }

    /**
     * An iterator's `next`, `return` or `throw`, if it has it.
     *
     * @internal
     */
    public static function method(mixed $iterator, string $name): ?\Closure
    {
        return match (true) {
            !$iterator instanceof \Generator => Protocol::method($iterator, $name),
            $name === 'next' => fn (mixed $value = null) => self::resume($iterator, $value),
            GeneratorState::isBuiltIn($iterator) => null,
            $name === 'throw' => fn (mixed $error = null) => self::resume($iterator, null, Thrown::wrap($error)),
            default => fn (mixed $value = null) => self::resume($iterator, null, new GeneratorReturn($value)),
        };
    }

    private static function required(mixed $iterator, string $name): \Closure
    {
        return self::method($iterator, $name) ?? throw new TypeError("iterator.{$name} is not a function");
    }

    private static function resume(\Generator $generator, mixed $sent, ?\Throwable $error = null): \stdClass
    {
        $state = GeneratorState::of($generator);
        $value = $state->resume($generator, $sent, $error);
        return (object) ['value' => $value, 'done' => $state->done];
    }

    /** A `foreach` that ends early drops this generator, and PHP then runs its `finally` at once. */
    private static function loopGenerator(\Generator $generator): \Generator
    {
        $state = GeneratorState::of($generator);
        $inBody = false;
        try {
            for ($value = $state->resume($generator); !$state->done; $value = $state->resume($generator)) {
                $inBody = true;
                yield $value;
                $inBody = false;
            }
        } finally {
            if ($inBody) {
                self::return($generator);
            }
        }
    }

    private static function loopObject(object $iterator): \Generator
    {
        $next = self::required($iterator, 'next');
        $inBody = false;
        try {
            while (!($result = Protocol::result($next()))->done) {
                $inBody = true;
                yield $result->value;
                $inBody = false;
            }
        } finally {
            if ($inBody) {
                self::return($iterator);
            }
        }
    }
}
