<?php

declare(strict_types=1);

namespace Tusk;

/** What a value gets from its prototypes in JavaScript: its class's methods, the built-in ones and `constructor`. */
final class Inherited
{
    /**
     * The runtime's classes have further static methods, which values must not seem to have. This list is
     * generated from the compiler's catalogue.
     *
     * @methodsByKey
     */
    private const METHODS = [
        Str::class => [
            'at', 'charAt', 'charCodeAt', 'codePointAt', 'concat', 'endsWith', 'includes', 'indexOf', 'isWellFormed',
            'lastIndexOf', 'localeCompare', 'match', 'matchAll', 'normalize', 'padEnd', 'padStart', 'repeat', 'replace',
            'replaceAll', 'search', 'slice', 'split', 'startsWith', 'substr', 'substring', 'toLocaleLowerCase',
            'toLocaleUpperCase', 'toLowerCase', 'toString', 'toUpperCase', 'toWellFormed', 'trim', 'trimEnd',
            'trimLeft', 'trimRight', 'trimStart', 'valueOf',
        ],
        Arr::class => [
            'at', 'concat', 'copyWithin', 'entries', 'every', 'fill', 'filter', 'find', 'findIndex', 'findLast',
            'findLastIndex', 'flat', 'flatMap', 'forEach', 'includes', 'indexOf', 'join', 'keys', 'lastIndexOf', 'map',
            'pop', 'push', 'reduce', 'reduceRight', 'reverse', 'shift', 'slice', 'some', 'sort', 'splice',
            'toLocaleString', 'toReversed', 'toSorted', 'toSpliced', 'toString', 'unshift', 'values', 'with',
        ],
        Num::class => [
            'toExponential', 'toFixed', 'toLocaleString', 'toPrecision', 'toString',
        ],
        Func::class => [
            'apply', 'bind', 'call',
        ],
        Iter::class => [
            'next', 'return', 'throw',
        ],
    ];

    /** @var array<string, array<string, int>> METHODS, for look-up by name. */
    private static array $names = [];

    /** @var array<string, JsFunction> */
    private static array $functions = [];

    public static function find(mixed $value, string $key): JsFunction|JsClass|null
    {
        if ($value instanceof BareObject) {
            return null;
        }
        if ($key === 'constructor') {
            return self::constructorOf($value);
        }
        $method = \is_object($value) ? self::classMethod($value, $key) : null;
        if ($method !== null) {
            return $method;
        }
        $class = self::staticClass($value, $key);
        if ($class !== null) {
            return self::$functions["{$class}::{$key}"] ??= self::unbound($class, $key);
        }
        return $key === "\xFFiterator" ? self::iterator($value) : self::objectMethod($key, $value instanceof Prototype);
    }

    /** The class of the runtime that has this method of the value as a static one. */
    public static function staticClass(mixed $value, string $key): ?string
    {
        $class = match (true) {
            $value instanceof Prototype => match ($value->constructor->class) {
                'string' => Str::class,
                'array' => Arr::class,
                'number' => Num::class,
                \Closure::class => Func::class,
                default => null,
            },
            \is_string($value) => Str::class,
            \is_array($value) => array_is_list($value) ? Arr::class : null,
            $value instanceof JsArray => Arr::class,
            \is_int($value), \is_float($value) => Num::class,
            $value instanceof \Generator => self::lacks($value, $key) ? null : Iter::class,
            $value instanceof JsClass && $value->jsClassType !== 'function' => null,
            default => \is_callable($value) ? Func::class : null,
        };
        $names = $class === null ? [] : self::$names[$class] ??= array_flip(self::METHODS[$class]);
        return isset($names[$key]) ? $class : null;
    }

    /**
     * @param array<mixed> $args
     * @forKeys ()
     */
    public static function callStatic(string $class, string $method, mixed &$self, array $args): mixed
    {
        return Builtin::callStatic($class, $method, $self, $args);
    }

    /**
     * Calls the PHP method of an instance.
     *
     * @param array<mixed> $args
     */
    public static function callMethod(object $self, string $name, array $args): mixed
    {
        return ClassInfo::isBuiltInMethod($self::class, $name)
            ? self::callBuiltIn($self, $name, $args)
            : Func::apply($self->$name(...), null, $args);
    }

    /** The PHP name of the method that an instance of a class has under this key. */
    public static function methodName(object $value, string $key): ?string
    {
        $name = ClassInfo::methods($value::class)[$key] ?? null;
        // The PHP methods of these classes are there for the runtime's sake, or PHP's.
        $isInternal = $name === null
            || $value instanceof \stdClass
            || $value instanceof \Generator
            || $value instanceof JsNull
            || ($value instanceof JsArray && ClassInfo::isBuiltInMethod($value::class, $name))
            || $value instanceof \Closure
            || $value instanceof JsFunction
            || $value instanceof JsClass;
        return $isInternal ? null : $name;
    }

    /** Whether calling this member runs a built-in whose null is JavaScript's `null`, and not `undefined`. */
    public static function givesNull(mixed $value, string $key): bool
    {
        if ($key === 'call' || $key === 'apply') {
            return $value instanceof JsFunction && \in_array($value->name, ['exec', 'match', 'toJSON'], true);
        }
        return match ($key) {
            'match' => \is_string($value),
            'exec', "\xFFmatch" => $value instanceof RegExp,
            'toJSON' => $value instanceof Date,
            'getPrototypeOf' => $value instanceof JsClass && $value->class === \stdClass::class,
            default => false,
        };
    }

    /**
     * The built-in iterators have only `next`.
     *
     * @forKeys return throw
     */
    private static function lacks(\Generator $iterator, string $key): bool
    {
        return ($key === 'return' || $key === 'throw') && GeneratorState::isBuiltIn($iterator);
    }

    /**
     * @param array<mixed> $args
     * @forKeys ()
     */
    private static function callBuiltIn(object $self, string $name, array $args): mixed
    {
        return $self->$name(...Parameters::of($self::class, $name)->convert($args));
    }

    /** @forKeys () */
    private static function unbound(string $class, string $method): JsFunction
    {
        $body = static fn (mixed $self, mixed ...$args): mixed => self::callStatic($class, $method, $self, $args);
        return JsFunction::withThis($body, $method, Arity::of($class, $method));
    }

    /** @forKeys constructor */
    private static function constructorOf(mixed $value): JsClass
    {
        return JsClass::ofValue($value);
    }

    /** @forKeys * */
    private static function iterator(mixed $value): ?JsFunction
    {
        $type = $value instanceof Prototype ? $value->constructor->class : null;
        return $type === 'array' || $type === 'string' || is_iterable($value) || \is_string($value)
            ? self::$functions["\xFFiterator"] ??= JsFunction::withThis(Iter::iterator(...), '[Symbol.iterator]')
            : null;
    }

    private static function classMethod(object $value, string $key): ?JsFunction
    {
        $class = $value::class;
        $name = self::methodName($value, $key);
        if ($name === null && $value instanceof Prototype) {
            $class = $value->constructor->class;
            $hasMethods = class_exists($class) && $class !== \Closure::class;
            $name = $hasMethods ? ClassInfo::methods($class)[$key] ?? null : null;
        }
        return $name === null ? null : Func::method($class, $name);
    }

    /**
     * @param bool $ofPrototype Whether it is taken from `Object.prototype` rather than from a value.
     * @forKeys hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf
     */
    private static function objectMethod(string $key, bool $ofPrototype): ?JsFunction
    {
        $body = match ($key) {
            'hasOwnProperty' => Obj::hasOwn(...),
            'propertyIsEnumerable' => static fn (mixed $self, mixed $name): bool
                => Properties::isEnumerable($self, Value::toKey($name)),
            'valueOf' => static fn (mixed $self): mixed => $self,
            'toString' => $ofPrototype ? Obj::tag(...) : self::text(...),
            'toLocaleString' => static fn (mixed $self): mixed => Dynamic::call($self, 'toString'),
            'isPrototypeOf' => static fn (mixed $self, mixed $value): bool => false,
            default => null,
        };
        $id = $key === 'toString' && $ofPrototype ? 'tag' : $key;
        return $body === null ? null : self::$functions[$id] ??= JsFunction::withThis($body, $key);
    }

    private static function text(mixed $value): string
    {
        return Value::isObject($value) ? Primitive::defaultText($value) : Value::toString($value);
    }
}
