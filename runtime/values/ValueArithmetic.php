<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The part of Value that computes: `Value::multiply('6', [7])` is 42. Each operator takes any operands, and gives what
 * doubles give, as an `int` where that loses nothing, or a BigInt for two of those.
 */
trait ValueArithmetic
{
    /** The operand of an arithmetic operator: a bigint stays one. It is also the value of `a++`. */
    public static function toNumeric(mixed $value): int|float|BigInt
    {
        if (\is_int($value) || \is_float($value)) {
            return $value;
        }
        $value = self::toPrimitive($value, 'number');
        return $value instanceof BigInt ? $value : self::toNumber($value);
    }

    /** `+a`, which unlike `Number(a)` refuses a bigint. */
    public static function plus(mixed $a): int|float
    {
        $a = self::toNumeric($a);
        return $a instanceof BigInt ? throw new TypeError('Cannot convert a BigInt value to a number') : $a;
    }

    /** `-a` */
    public static function negate(mixed $a): int|float|BigInt
    {
        $a = self::toNumeric($a);
        return $a instanceof BigInt ? $a->negate() : Num::narrow(-(float) $a);
    }

    /** `~a` */
    public static function bitNot(mixed $a): int|BigInt
    {
        $a = self::toNumeric($a);
        return $a instanceof BigInt ? $a->not() : ~Num::int32($a);
    }

    /** What `a++` stores. */
    public static function increment(mixed $a): int|float|BigInt
    {
        $a = self::toNumeric($a);
        return self::subtract($a, $a instanceof BigInt ? $a::fromInt(-1) : -1);
    }

    /** What `a--` stores. */
    public static function decrement(mixed $a): int|float|BigInt
    {
        $a = self::toNumeric($a);
        return self::subtract($a, $a instanceof BigInt ? $a::fromInt(1) : 1);
    }

    /** `a - b` */
    public static function subtract(mixed $a, mixed $b): int|float|BigInt
    {
        if (\is_int($a) && \is_int($b)) {
            $difference = (float) $a - (float) $b;
            return abs($difference) < self::MAX_EXACT_INT ? (int) $difference : $difference;
        }
        self::toOperands($a, $b);
        return $a instanceof BigInt ? $a->subtract($b) : Num::narrow((float) $a - (float) $b);
    }

    /** `a * b` */
    public static function multiply(mixed $a, mixed $b): int|float|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->multiply($b) : Num::narrow((float) $a * (float) $b);
    }

    /** `a / b` */
    public static function divide(mixed $a, mixed $b): int|float|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->divide($b) : Num::narrow(fdiv($a, $b));
    }

    /** `a % b` */
    public static function remainder(mixed $a, mixed $b): int|float|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->remainder($b) : Num::mod($a, $b);
    }

    /** `a ** b` */
    public static function power(mixed $a, mixed $b): int|float|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->power($b) : Num::pow($a, $b);
    }

    /** `a & b` */
    public static function bitAnd(mixed $a, mixed $b): int|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->and($b) : Num::int32($a) & Num::int32($b);
    }

    /** `a | b` */
    public static function bitOr(mixed $a, mixed $b): int|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->or($b) : Num::int32($a) | Num::int32($b);
    }

    /** `a ^ b` */
    public static function bitXor(mixed $a, mixed $b): int|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->xor($b) : Num::int32($a) ^ Num::int32($b);
    }

    /** `a << b` */
    public static function shiftLeft(mixed $a, mixed $b): int|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->shiftLeft($b) : Num::int32($a) << 32 + (Num::int32($b) & 31) >> 32;
    }

    /** `a >> b` */
    public static function shiftRight(mixed $a, mixed $b): int|BigInt
    {
        if (!\is_int($a) || !\is_int($b)) {
            self::toOperands($a, $b);
        }
        return $a instanceof BigInt ? $a->shiftRight($b) : Num::int32($a) >> (Num::int32($b) & 31);
    }

    /** `a >>> b` */
    public static function shiftRightUnsigned(mixed $a, mixed $b): int
    {
        self::toOperands($a, $b);
        return $a instanceof BigInt
            ? throw new TypeError('BigInts have no unsigned right shift, use >> instead')
            : Num::uint32($a) >> (Num::int32($b) & 31);
    }

    /** Makes two numbers or two bigints of them, the left one first. */
    private static function toOperands(mixed &$a, mixed &$b): void
    {
        $a = self::toNumeric($a);
        $b = self::toNumeric($b);
        if ($a instanceof BigInt !== $b instanceof BigInt) {
            throw new TypeError('Cannot mix BigInt and other types, use explicit conversions');
        }
    }
}
