<?php

declare(strict_types=1);

namespace Tusk;

/** A `bigint`. It never changes, and each value has one form, so PHP's `==` compares two of them by value. */
final class BigInt implements Opaque
{
    private const MAX_BITS = 2 ** 30;

    /**
     * @param int $value The number, or only its sign when it has limbs.
     * @param list<int>|null $limbs The magnitude, when it is 2⁶³ or more.
     */
    private function __construct(private int $value, private ?array $limbs = null)
    {
    }

    /** `BigInt(value)`. An `int` is a JavaScript number here, so beyond 2⁵³ it counts as the nearest double. */
    public static function from(int|float|string|bool|self|JsNull|null $value): self
    {
        return match (true) {
            \is_int($value) && $value <= 2 ** 53 && $value >= -2 ** 53, \is_bool($value) => new self((int) $value),
            \is_string($value) => self::parse($value) ?? throw new SyntaxError("Cannot convert $value to a BigInt"),
            $value instanceof self => $value,
            $value === null => throw new TypeError('Cannot convert undefined to a BigInt'),
            $value instanceof JsNull => throw new TypeError('Cannot convert null to a BigInt'),
            default => self::fromFloat($value),
        };
    }

    /** Exactly this `int`, all 64 bits of it. */
    public static function fromInt(int $value): self
    {
        return $value === \PHP_INT_MIN ? new self(-1, Limbs::shiftLeft([1], 63)) : new self($value);
    }

    /** The bits of this `int`, read without a sign. */
    public static function fromUnsignedInt(int $bits): self
    {
        return $bits >= 0 ? new self($bits) : new self(1, Limbs::fromInt($bits));
    }

    /** What a 64-bit element stores for the value. */
    public static function bitsOf(mixed $value): int
    {
        return ($value instanceof self ? $value : self::coerce($value))->toInt();
    }

    /** @internal An argument that has to be a bigint. Unlike `BigInt()`, this refuses a number. */
    public static function coerce(mixed $value): self
    {
        $value = Value::toPrimitive($value, 'number');
        if (\is_int($value) || \is_float($value) || $value instanceof Symbol) {
            $text = $value instanceof Symbol ? $value->toString() : Num::toString($value);
            throw new TypeError("Cannot convert {$text} to a BigInt");
        }
        return self::from($value);
    }

    /** As `BigInt(text)`, but null where that throws. */
    public static function parse(string $text): ?self
    {
        if (strlen($text) < 19 && strspn($text, '0123456789') === strlen($text)) {
            return new self((int) $text);
        }
        $number = '(?|([+-]?)([0-9]++)|0(x)([0-9a-f]++)|0(o)([0-7]++)|0(b)([01]++)|()())';
        if (!preg_match('/^' . NumberParser::SPACE . $number . NumberParser::SPACE . '$/Di', $text, $match)) {
            return null;
        }
        $radix = ['x' => 16, 'o' => 8, 'b' => 2][strtolower($match[1])] ?? 10;
        return self::signed($match[1] === '-', Limbs::parse($match[2], $radix));
    }

    public static function asUintN(int|float|null $bits, self $n): self
    {
        $bits = self::width($bits);
        if ($bits <= 64) {
            return self::fromUnsignedInt($n->toInt() & ~(-1 << $bits));
        }
        if ($n->value >= 0 && $n->bitLength() <= $bits) {
            return $n;
        }
        self::checkSize($bits);
        $top = intdiv($bits, Limbs::BITS);
        $limbs = $n->twosComplement($top + 1);
        $limbs[$top] &= (1 << $bits % Limbs::BITS) - 1;
        return self::signed(false, Limbs::trim($limbs));
    }

    public static function asIntN(int|float|null $bits, self $n): self
    {
        $bits = self::width($bits);
        if ($bits <= 64) {
            return self::fromInt($n->toInt() << 64 - $bits >> 64 - $bits);
        }
        if ($n->bitLength() < $bits) {
            return $n;
        }
        $low = self::asUintN($bits, $n);
        return $low->bitLength() < $bits ? $low : $low->subtract((new self(1))->shift($bits));
    }

    public function add(self $other): self
    {
        // PHP turns a result that overflows into a float.
        if ($this->limbs === null && $other->limbs === null && \is_int($sum = $this->value + $other->value)) {
            return $sum === \PHP_INT_MIN ? self::fromInt($sum) : new self($sum);
        }
        [$a, $b] = [$this->magnitude(), $other->magnitude()];
        return match (true) {
            ($this->value < 0) === ($other->value < 0) => self::signed($this->value < 0, Limbs::add($a, $b)),
            Limbs::compare($a, $b) >= 0 => self::signed($this->value < 0, Limbs::subtract($a, $b)),
            default => self::signed($other->value < 0, Limbs::subtract($b, $a)),
        };
    }

    public function subtract(self $other): self
    {
        return $this->add(new self(-$other->value, $other->limbs));
    }

    public function multiply(self $other): self
    {
        if ($this->limbs === null && $other->limbs === null && \is_int($product = $this->value * $other->value)) {
            return $product === \PHP_INT_MIN ? self::fromInt($product) : new self($product);
        }
        $limbs = Limbs::multiply($this->magnitude(), $other->magnitude());
        return self::signed(($this->value < 0) !== ($other->value < 0), $limbs);
    }

    public function divide(self $other): self
    {
        if ($this->limbs === null && $other->limbs === null && $other->value !== 0) {
            return new self(intdiv($this->value, $other->value));
        }
        return self::signed(($this->value < 0) !== ($other->value < 0), $this->divideMagnitude($other)[0]);
    }

    public function remainder(self $other): self
    {
        if ($this->limbs === null && $other->limbs === null && $other->value !== 0) {
            return new self($this->value % $other->value);
        }
        return self::signed($this->value < 0, $this->divideMagnitude($other)[1]);
    }

    public function power(self $exponent): self
    {
        if ($exponent->value < 0) {
            throw new RangeError('Exponent must be non-negative');
        }
        if ($exponent->value === 0 || $this->bitLength() <= 1) {
            return new self($exponent->value === 0 ? 1 : $this->value ** (2 - ($exponent->toInt() & 1)));
        }
        self::checkSize(($this->bitLength() - 1) * $exponent->toNumber() + 1);
        if ($this->value === 2) {
            return (new self(1))->shift($exponent->value);
        }
        $result = $this;
        for ($bit = $exponent->bitLength() - 2; $bit >= 0; $bit--) {
            $result = $result->multiply($result);
            $result = $exponent->value >> $bit & 1 ? $result->multiply($this) : $result;
        }
        return $result;
    }

    public function negate(): self
    {
        return new self(-$this->value, $this->limbs);
    }

    public function not(): self
    {
        return (new self(-1))->subtract($this);
    }

    public function and(self $other): self
    {
        if ($other->limbs === null && ($this->limbs === null || $other->value >= 0)) {
            return self::fromInt($this->toInt() & $other->value);
        }
        return $this->bitwise($other, static fn (int $a, int $b): int => $a & $b);
    }

    public function or(self $other): self
    {
        return $this->limbs === null && $other->limbs === null
            ? self::fromInt($this->value | $other->value)
            : $this->bitwise($other, static fn (int $a, int $b): int => $a | $b);
    }

    public function xor(self $other): self
    {
        return $this->limbs === null && $other->limbs === null
            ? self::fromInt($this->value ^ $other->value)
            : $this->bitwise($other, static fn (int $a, int $b): int => $a ^ $b);
    }

    public function shiftLeft(self $count): self
    {
        return $this->shift(Num::toInteger($count->toNumber()));
    }

    public function shiftRight(self $count): self
    {
        return $this->shift(-Num::toInteger($count->toNumber()));
    }

    /** `===`, so a number never equals a bigint. For `==`, see whether `compareTo` gives 0. */
    public function equals(mixed $other): bool
    {
        return $other instanceof self && $this->value === $other->value && $this->limbs === $other->limbs;
    }

    /** -1, 0 or 1, and NAN against NaN, so that every comparison of the result with 0 is JavaScript's. */
    public function compareTo(self|int|float $other): int|float
    {
        if (!$other instanceof self) {
            if (!is_finite($other)) {
                return is_nan($other) ? NAN : 0 <=> $other;
            }
            return $this->compareTo(self::from(floor($other))) ?: floor($other) <=> (float) $other;
        }
        if ($this->limbs === null && $other->limbs === null) {
            return $this->value <=> $other->value;
        }
        $sign = $this->value <=> 0;
        return $sign <=> ($other->value <=> 0) ?: $sign * Limbs::compare($this->magnitude(), $other->magnitude());
    }

    public function isZero(): bool
    {
        return $this->value === 0;
    }

    /** `Number(this)` */
    public function toNumber(): int|float
    {
        if ($this->limbs === null) {
            return abs($this->value) < 2 ** 53 ? $this->value : (float) $this->value;
        }
        // The bits that do not fit an int can only break a tie in rounding, and one low bit does that for them.
        $dropped = $this->bitLength() - 62;
        $head = Limbs::toInt(Limbs::shiftRight($this->limbs, $dropped));
        return $this->value * ($head | (int) Limbs::hasBitBelow($this->limbs, $dropped)) * 2.0 ** $dropped;
    }

    /** The low 64 bits, which is the exact value if that fits an `int`. */
    public function toInt(): int
    {
        if ($this->limbs === null) {
            return $this->value;
        }
        return Limbs::toInt($this->value < 0 ? $this->twosComplement(3) : $this->limbs);
    }

    public function toString(int|float|null $radix = 10): string
    {
        $radix = Num::toInteger($radix ?? 10);
        if ($radix < 2 || $radix > 36) {
            throw new RangeError('toString() radix argument must be between 2 and 36');
        }
        return ($this->value < 0 ? '-' : '') . ($this->limbs === null
            ? base_convert((string) abs($this->value), 10, $radix)
            : Limbs::format($this->limbs, $radix));
    }

    public function toLocaleString(mixed $locales = null, ?object $options = null): string
    {
        [$decimals] = Num::localeFractionDigits($locales, $options);
        return ($this->value < 0 ? '-' : '') . NumberFormat::withCommas(ltrim($this->toString(), '-'))
            . ($decimals > 0 ? '.' . str_repeat('0', $decimals) : '');
    }

    public function valueOf(): self
    {
        return $this;
    }

    public function __toString(): string
    {
        return $this->toString();
    }

    private static function fromFloat(float $n): self
    {
        if (!Num::isInteger($n)) {
            $text = Num::toString($n);
            throw new RangeError("The number $text cannot be converted to a BigInt because it is not an integer");
        }
        if (abs($n) < 9e18) {
            return new self((int) $n);
        }
        [$mantissa, $exponent] = NumberFormat::binaryParts($n);
        return (new self($n < 0 ? -$mantissa : $mantissa))->shift($exponent);
    }

    /** @param list<int> $limbs */
    private static function signed(bool $negative, array $limbs): self
    {
        $sign = $negative ? -1 : 1;
        return \count($limbs) < 3 || (\count($limbs) === 3 && $limbs[2] === 1)
            ? new self($sign * Limbs::toInt($limbs))
            : new self($sign, $limbs);
    }

    private static function width(int|float|null $bits): int
    {
        $bits = \is_int($bits) ? $bits : Num::toInteger($bits);
        return $bits >= 0 && $bits <= Num::MAX_SAFE_INTEGER
            ? $bits
            : throw new RangeError('Invalid value: not (convertible to) a safe integer');
    }

    private static function checkSize(int|float $bits): void
    {
        if ($bits > self::MAX_BITS) {
            throw new RangeError('Maximum BigInt size exceeded');
        }
    }

    /** @return list<int> */
    private function magnitude(): array
    {
        return $this->limbs ?? Limbs::fromInt(abs($this->value));
    }

    private function bitLength(): int
    {
        return Limbs::bitLength($this->magnitude());
    }

    /** @return array{list<int>, list<int>} */
    private function divideMagnitude(self $divisor): array
    {
        return $divisor->value === 0
            ? throw new RangeError('Division by zero')
            : Limbs::divide($this->magnitude(), $divisor->magnitude());
    }

    /** To the left, or to the right for a negative count. */
    private function shift(int $count): self
    {
        if ($this->limbs === null) {
            $shifted = $count < 0 ? $this->value >> min(-$count, 63) : $this->value << min($count, 64);
            if ($count < 0 || $shifted >> min($count, 63) === $this->value) {
                return self::fromInt($shifted);
            }
        }
        $limbs = $this->magnitude();
        if ($count >= 0) {
            self::checkSize(Limbs::bitLength($limbs) + $count);
            return self::signed($this->value < 0, Limbs::shiftLeft($limbs, $count));
        }
        // A shift rounds down, which for a negative number is away from zero.
        $shifted = Limbs::shiftRight($limbs, -$count);
        $roundsAway = $this->value < 0 && Limbs::hasBitBelow($limbs, -$count);
        return self::signed($this->value < 0, $roundsAway ? Limbs::add($shifted, [1]) : $shifted);
    }

    /** @param \Closure(int, int): int $operator */
    private function bitwise(self $other, \Closure $operator): self
    {
        $size = max(\count($this->limbs ?? []), \count($other->limbs ?? [])) + 1;
        $limbs = array_map($operator, $this->twosComplement($size), $other->twosComplement($size));
        $negative = $limbs[$size - 1] !== 0;
        return self::signed($negative, Limbs::trim($negative ? Limbs::complement($limbs) : $limbs));
    }

    /** @return list<int> The lowest `$size` limbs. */
    private function twosComplement(int $size): array
    {
        $limbs = \array_slice($this->magnitude(), 0, $size);
        while (\count($limbs) < $size) {
            $limbs[] = 0;
        }
        return $this->value < 0 ? Limbs::complement($limbs) : $limbs;
    }
}
