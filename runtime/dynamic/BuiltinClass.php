<?php

declare(strict_types=1);

namespace Tusk;

/**
 * What a built-in constructor does as a value, where that is more than its PHP class says: `Number.EPSILON`,
 * `Array(3)` and `Symbol('a')`, when `Number`, `Array` or `Symbol` is in a variable.
 *
 * @internal
 */
final class BuiltinClass
{
    /** For the constructors that have no class, the one that holds their static methods, and those methods. */
    private const STATICS = [
        'string' => [Str::class, ['fromCharCode', 'fromCodePoint', 'raw']],
        'number' => [Num::class, ['isFinite', 'isInteger', 'isNaN', 'isSafeInteger', 'parseFloat', 'parseInt']],
        'array' => [Arr::class, ['from', 'isArray', 'of']],
        \stdClass::class => [Obj::class, [
            'assign', 'create', 'defineProperties', 'defineProperty', 'entries', 'freeze', 'fromEntries',
            'getOwnPropertyDescriptor', 'getOwnPropertyDescriptors', 'getOwnPropertyNames', 'getOwnPropertySymbols',
            'getPrototypeOf', 'groupBy', 'hasOwn', 'is', 'isExtensible', 'isFrozen', 'isSealed', 'keys',
            'preventExtensions', 'seal', 'setPrototypeOf', 'values',
        ]],
    ];

    private const CONSTANTS = [
        'Math' => [
            'E' => M_E, 'LN10' => M_LN10, 'LN2' => M_LN2, 'LOG10E' => M_LOG10E, 'LOG2E' => M_LOG2E, 'PI' => M_PI,
            'SQRT1_2' => M_SQRT1_2, 'SQRT2' => M_SQRT2,
        ],
        'Number' => [
            'EPSILON' => PHP_FLOAT_EPSILON, 'MAX_SAFE_INTEGER' => 2 ** 53 - 1, 'MAX_VALUE' => PHP_FLOAT_MAX,
            'MIN_SAFE_INTEGER' => 1 - 2 ** 53, 'MIN_VALUE' => 5e-324, 'NaN' => NAN, 'NEGATIVE_INFINITY' => -INF,
            'POSITIVE_INFINITY' => INF,
        ],
    ];

    private const SYMBOLS = [
        'asyncDispose', 'asyncIterator', 'dispose', 'hasInstance', 'isConcatSpreadable', 'iterator', 'match',
        'matchAll', 'replace', 'search', 'species', 'split', 'toPrimitive', 'toStringTag', 'unscopables',
    ];

    /** A static member that the PHP class of the same name does not have, or null. */
    public static function member(JsClass $class, string $key): mixed
    {
        [$owner, $methods] = self::STATICS[$class->class] ?? ['', []];
        return match (true) {
            \in_array($key, $methods, true) => Builtin::of($owner, $key),
            $class->name === 'Symbol' && \in_array($key, self::SYMBOLS, true) => Symbol::wellKnown($key),
            default => self::CONSTANTS[$class->name][$key] ?? null,
        };
    }

    /** @param list<mixed> $args */
    public static function construct(JsClass $class, array $args): mixed
    {
        if ($class->class === 'array') {
            return \count($args) === 1 ? Arr::create($args[0]) : $args;
        }
        if ($class->class === \stdClass::class && Value::isObject($args[0] ?? null)) {
            return $args[0];
        }
        if (!class_exists($class->class) || \in_array($class->name, ['Function', 'Symbol', 'BigInt'], true)) {
            throw new TypeError("{$class->name} is not a constructor");
        }
        return method_exists($class->class, '__construct')
            ? new ($class->class)(...Parameters::of($class->class, '__construct')->convert($args))
            : new ($class->class)();
    }

    /**
     * A call without `new`.
     *
     * @param list<mixed> $args
     */
    public static function call(JsClass $class, array $args): mixed
    {
        $value = $args[0] ?? null;
        return match ($class->name) {
            'String' => $value instanceof Symbol ? $value->toString() : Value::toString($args === [] ? '' : $value),
            'Number' => Value::toNumber($args === [] ? 0 : $value),
            'Boolean' => Value::truthy($value),
            'Symbol' => new Symbol($value === null ? null : Value::toString($value)),
            'BigInt' => self::toBigInt($class->class, Value::toPrimitive($value, 'number')),
            'Date' => self::construct($class, [])->toString(),
            'RegExp' => $value instanceof RegExp && !isset($args[1]) ? $value : self::construct($class, $args),
            'Array', 'Object' => self::construct($class, $args),
            default => is_a($class->class, Error::class, true)
                ? self::construct($class, $args)
                : throw new TypeError("Constructor {$class->name} requires 'new'"),
        };
    }

    /** @param string $class Naming BigInt here would ship it with every class that is used as a value. */
    private static function toBigInt(string $class, mixed $value): BigInt
    {
        return \is_int($value) || \is_float($value) ? $class::from($value) : $class::coerce($value);
    }
}
