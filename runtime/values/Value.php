<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's conversions and operators, for values whose type is not known when compiling. */
final class Value
{
    use ValueArithmetic;

    private const MAX_EXACT_INT = 2 ** 53;

    /** PHP differs on "0", NAN and the empty array. */
    public static function truthy(mixed $value): bool
    {
        if (is_float($value)) {
            return $value !== 0.0 && !is_nan($value);
        }
        if (\is_object($value)) {
            return $value instanceof BigInt ? !$value->isZero() : !$value instanceof JsNull;
        }
        return $value || $value === '0' || $value === [];
    }

    /** @param string $null The answer for null: 'object' where it stands for JavaScript's `null`. */
    public static function typeOf(mixed $value, string $null = 'undefined'): string
    {
        return match (true) {
            is_string($value) => 'string',
            is_int($value), is_float($value) => 'number',
            is_bool($value) => 'boolean',
            $value === null => $null,
            $value instanceof \Closure, $value instanceof JsFunction => 'function',
            $value instanceof JsClass => $value->jsClassType,
            $value instanceof Symbol => 'symbol',
            $value instanceof BigInt => 'bigint',
            default => 'object',
        };
    }

    /** Whether the value is no primitive. Arrays and functions are objects. */
    public static function isObject(mixed $value): bool
    {
        return \is_object($value)
            ? !$value instanceof Symbol && !$value instanceof BigInt && !$value instanceof JsNull
            : \is_array($value);
    }

    /** `value == null` */
    public static function isNullish(mixed $value): bool
    {
        return $value === null || $value instanceof JsNull;
    }

    public static function isArray(mixed $value): bool
    {
        return is_array($value) || $value instanceof JsArray;
    }

    /** @param string $null The text for null: 'null' where it stands for JavaScript's `null`. */
    public static function toString(mixed $value, string $null = 'undefined'): string
    {
        return match (true) {
            is_string($value) => $value,
            is_int($value) && abs($value) <= self::MAX_EXACT_INT => (string) $value,
            is_int($value), is_float($value) => Num::toString($value),
            is_bool($value) => $value ? 'true' : 'false',
            $value === null => $null,
            $value instanceof JsNull => 'null',
            $value instanceof BigInt => $value->toString(),
            $value instanceof Symbol => throw new TypeError('Cannot convert a Symbol value to a string'),
            default => self::toString(self::toPrimitive($value, 'string')),
        };
    }

    /** `String($value)`, which unlike a template takes a symbol. */
    public static function stringFrom(mixed $value, string $null = 'undefined'): string
    {
        return $value instanceof Symbol ? $value->toString() : self::toString($value, $null);
    }

    /** @param int|float $null The number for null: 0 where it stands for JavaScript's `null`. */
    public static function toNumber(mixed $value, int|float $null = NAN): int|float
    {
        return match (true) {
            is_int($value), is_float($value) => $value,
            is_string($value) => Num::fromString($value),
            is_bool($value) => (int) $value,
            $value === null => $null,
            $value instanceof JsNull => 0,
            $value instanceof BigInt => $value->toNumber(),
            $value instanceof Symbol => throw new TypeError('Cannot convert a Symbol value to a number'),
            default => self::toNumber(self::toPrimitive($value, 'number')),
        };
    }

    /** An argument of a built-in that takes a number and has its own rule for `undefined`. */
    public static function toOptionalNumber(mixed $value): int|float|null
    {
        return $value === null ? null : self::plus($value);
    }

    /** Likewise for a string. */
    public static function toOptionalString(mixed $value): ?string
    {
        return $value === null ? null : self::toString($value);
    }

    /** @param string $hint 'string', 'number' or 'default' */
    public static function toPrimitive(mixed $value, string $hint = 'default'): mixed
    {
        return self::isObject($value) ? Primitive::of($value, $hint) : $value;
    }

    /** The PHP property name for `object[$value]`. */
    public static function toKey(mixed $value): string
    {
        if (is_string($value)) {
            return $value;
        }
        $value = self::toPrimitive($value, 'string');
        return $value instanceof Symbol ? $value->key : self::toString($value);
    }

    /** JavaScript's `+`. With `$isNull`, a null stands for JavaScript's `null`. */
    public static function add(mixed $a, mixed $b, bool $isNull = false): mixed
    {
        if (\is_int($a) && \is_int($b)) {
            // PHP's integers would be more precise than a double.
            $sum = (float) $a + (float) $b;
            return $sum < self::MAX_EXACT_INT && $sum > -self::MAX_EXACT_INT ? (int) $sum : $sum;
        }
        if (!\is_scalar($a) || !\is_scalar($b)) {
            $a = self::toPrimitive($a);
            $b = self::toPrimitive($b);
        }
        if (\is_string($a) || \is_string($b)) {
            $null = $isNull ? 'null' : 'undefined';
            return Str::concat(self::toString($a, $null), self::toString($b, $null));
        }
        if ($a instanceof BigInt || $b instanceof BigInt) {
            self::toOperands($a, $b);
            return $a->add($b);
        }
        $a = self::toNumber($a, $isNull ? 0 : NAN);
        $b = self::toNumber($b, $isNull ? 0 : NAN);
        return \is_float($a) || \is_float($b) ? $a + $b : self::add($a, $b);
    }

    /** JavaScript's `===`. Native arrays have no identity, so two of them are never the same one. */
    public static function strictEquals(mixed $a, mixed $b): bool
    {
        if (is_int($a) || is_float($a)) {
            return (is_int($b) || is_float($b)) && (float) $a === (float) $b;
        }
        if ($a instanceof BigInt) {
            return $b instanceof BigInt && $a->equals($b);
        }
        return !is_array($a) && $a === $b;
    }

    /** JavaScript's `==`. */
    public static function looseEquals(mixed $a, mixed $b): bool
    {
        if ($a === null || $b === null || $a instanceof JsNull || $b instanceof JsNull) {
            return self::isNullish($a) && self::isNullish($b);
        }
        if (self::isObject($a) !== self::isObject($b)) {
            return self::looseEquals(self::toPrimitive($a), self::toPrimitive($b));
        }
        if (self::isObject($a) || $a instanceof Symbol || $b instanceof Symbol) {
            return self::strictEquals($a, $b);
        }
        return self::compare($a, $b) === 0;
    }

    /** `Object.is`. */
    public static function sameValue(mixed $a, mixed $b): bool
    {
        return self::sameValueZero($a, $b) && (($a !== 0 && $a !== 0.0) || fdiv(1, $a) === fdiv(1, $b));
    }

    /** The equality of `includes`, Map and Set: as `===`, but NaN equals itself. */
    public static function sameValueZero(mixed $a, mixed $b): bool
    {
        return self::strictEquals($a, $b) || (is_float($a) && is_float($b) && is_nan($a) && is_nan($b));
    }

    /** The order behind `<` and its kin: -1, 0 or 1, or NAN where every comparison is false. */
    public static function compare(mixed $a, mixed $b): int|float
    {
        if (\is_int($a) && \is_int($b)) {
            return (float) $a <=> (float) $b;
        }
        if (!is_scalar($a) || !is_scalar($b)) {
            $a = self::toPrimitive($a, 'number');
            $b = self::toPrimitive($b, 'number');
        }
        if (is_string($a) && is_string($b)) {
            return Str::compare($a, $b) <=> 0;
        }
        if ($a instanceof BigInt) {
            return self::compareBigInt($a, $b);
        }
        if ($b instanceof BigInt) {
            return -self::compareBigInt($b, $a);
        }
        $a = (float) self::toNumber($a);
        $b = (float) self::toNumber($b);
        return is_nan($a) || is_nan($b) ? NAN : $a <=> $b;
    }

    /**
     * Guards the read of a property, where PHP would only warn.
     *
     * @template T
     * @param T|JsNull|null $value
     * @return T
     */
    public static function notNull(mixed $value, string $property): mixed
    {
        if ($value instanceof JsNull) {
            throw new TypeError("Cannot read properties of null (reading '{$property}')");
        }
        return $value ?? throw new TypeError("Cannot read properties of undefined (reading '{$property}')");
    }

    /** `globalThis`, for what a program keeps there. The built-ins are not among its properties. */
    public static function globals(): \stdClass
    {
        static $globals = new \stdClass();
        return $globals;
    }

    /** A new reference that holds the value: `$i = &Value::fresh($i)` leaves earlier closures their own `$i`. */
    public static function &fresh(mixed $value): mixed
    {
        return $value;
    }

    private static function compareBigInt(BigInt $big, mixed $other): int|float
    {
        $other = match (true) {
            $other instanceof BigInt => $other,
            is_string($other) => $big::parse($other) ?? NAN,
            default => self::toNumber($other),
        };
        return is_float($other) && is_nan($other) ? NAN : $big->compareTo($other) <=> 0;
    }
}
