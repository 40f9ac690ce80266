<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Calls a built-in with a receiver and arguments of any kind, as untyped code may: `''.padStart.call(7, '3', 0)` is
 * `Str::padStart('7', 3, '0')`.
 */
final class Builtin
{
    /** The methods of strings that hand the work to their first argument, if it has the method of this symbol. */
    private const SYMBOLS = [
        'match' => 'match', 'matchAll' => 'matchAll', 'replace' => 'replace', 'replaceAll' => 'replace',
        'search' => 'search', 'split' => 'split',
    ];

    private const ARRAY_MUTATORS = [
        'copyWithin', 'fill', 'pop', 'push', 'reverse', 'shift', 'sort', 'splice', 'unshift',
    ];

    private const KEEPING_HOLES = ['concat', 'map', 'slice', 'splice'];

    /** @var array<string, JsFunction> */
    private static array $functions = [];

    /** A static method of the runtime as a value: `Builtin::of(Math::class, 'max')` is `Math.max`. */
    public static function of(string $class, string $method): JsFunction
    {
        $parameters = Parameters::of($class, $method);
        return self::$functions["{$class}::{$method}"] ??= JsFunction::of(
            static fn (mixed ...$args): mixed => $class::$method(...$parameters->convert($args)),
            $method,
            Arity::of((new \ReflectionMethod($class, $method))->class, $method),
        );
    }

    /**
     * A method that the runtime has as a static one, which takes the receiver first.
     *
     * @internal
     * @param array<mixed> $args
     */
    public static function callStatic(string $class, string $method, mixed &$self, array $args): mixed
    {
        if ($class === Str::class) {
            return self::callOnString($class, $method, $self, $args);
        }
        if ($class === Arr::class && !Value::isArray($self)) {
            return self::callOnArrayLike($class, $method, $self, $args);
        }
        if ($class === Arr::class && \in_array($method, self::KEEPING_HOLES, true)) {
            return self::callKeepingHoles($method, $self, Parameters::of($class, $method, 1)->convert($args));
        }
        if ($class === Num::class && !\is_int($self) && !\is_float($self)) {
            throw new TypeError("Number.prototype.{$method} requires that 'this' be a Number");
        }
        return $class::$method($self, ...Parameters::of($class, $method, 1)->convert($args));
    }

    /**
     * @param array<mixed> $args
     * @forKeys concat map slice splice
     */
    private static function callKeepingHoles(string $method, mixed &$self, array $args): mixed
    {
        return match ($method) {
            'concat' => Sparse::concat($self, ...$args),
            'map' => Sparse::map($self, ...$args),
            'slice' => Sparse::slice($self, ...$args),
            default => Sparse::splice($self, ...$args),
        };
    }

    /** @param array<mixed> $args */
    private static function callOnString(string $class, string $method, mixed $self, array $args): mixed
    {
        if (!\is_string($self) && Value::isNullish($self)) {
            throw new TypeError("String.prototype.{$method} called on null or undefined");
        }
        $first = $args[0] ?? null;
        if ($first instanceof RegExp) {
            if ($method === 'includes' || $method === 'startsWith' || $method === 'endsWith') {
                throw new TypeError("First argument to String.prototype.{$method} must not be a regular expression");
            }
        } elseif (isset(self::SYMBOLS[$method])) {
            $symbol = self::SYMBOLS[$method];
            $delegate = Protocol::method($first, "\xFF{$symbol}", 'symbol' . ucfirst($symbol));
            if ($delegate !== null) {
                return Func::apply($delegate, null, [$self, ...\array_slice($args, 1, 1)]);
            }
            $args[0] = self::pattern($method, $first);
        }
        return $class::$method(Value::toString($self), ...Parameters::of($class, $method, 1)->convert($args));
    }

    /**
     * These three methods make a regular expression of anything else.
     *
     * @forKeys match matchAll search
     */
    private static function pattern(string $method, mixed $value): mixed
    {
        return match ($method) {
            'match', 'search' => new RegExp(Value::toString($value, '')),
            'matchAll' => new RegExp(Value::toString($value, ''), 'g'),
            default => $value,
        };
    }

    /**
     * The methods of arrays take anything that has a length. They work on a list, which is then written back.
     *
     * @param array<mixed> $args
     */
    private static function callOnArrayLike(string $class, string $method, mixed $self, array $args): mixed
    {
        if (Value::isNullish($self)) {
            throw new TypeError("Array.prototype.{$method} called on null or undefined");
        }
        $own = Keys::own($self);
        $length = \is_object($self) ? Num::toInteger(Value::plus($self->length ?? 0)) : \count($own);
        $list = new JsArray();
        for ($index = 0; $index < $length; $index++) {
            $list->items[] = $own[$index] ?? null;
        }
        $result = self::callStatic($class, $method, $list, $args);
        if (\in_array($method, self::ARRAY_MUTATORS, true) && Protocol::isObject($self)) {
            self::writeBack($self, $list->items, $length);
        }
        return $result === $list ? $self : $result;
    }

    /** @param list<mixed> $items */
    private static function writeBack(object $target, array $items, int $oldLength): void
    {
        foreach ($items as $index => $item) {
            Properties::put($target, (string) $index, $item);
        }
        for ($index = \count($items); $index < $oldLength; $index++) {
            Properties::remove($target, (string) $index);
        }
        if (\count($items) !== ($target->length ?? null)) {
            Properties::put($target, 'length', \count($items));
        }
    }
}
