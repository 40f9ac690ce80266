<?php

declare(strict_types=1);

namespace Tusk;

/** The methods of a typed array that search it, go through it or turn it into text. */
trait TypedArrayReading
{
    public function at(mixed $index = null): mixed
    {
        $length = $this->lengthFor('at');
        $index = self::integer($index);
        return $this->get($index < 0 ? $length + $index : $index);
    }

    public function includes(mixed $value = null, mixed $from = null): bool
    {
        if (!\is_float($value) || !is_nan($value)) {
            return $this->search($value, self::position($from, $this->lengthFor('includes')), 1) >= 0;
        }
        for ($i = self::position($from, $this->lengthFor('includes')); $i < $this->length; $i++) {
            if (Num::isNaN($this->get($i))) {
                return true;
            }
        }
        return false;
    }

    public function indexOf(mixed $value = null, mixed $from = null): int
    {
        return $this->search($value, self::position($from, $this->lengthFor('indexOf')), 1);
    }

    public function lastIndexOf(mixed $value = null, mixed $from = INF): int
    {
        $length = $this->lengthFor('lastIndexOf');
        $from = self::integer($from);
        return $this->search($value, $from < 0 ? $length + $from : min($from, $length - 1), -1);
    }

    public function find(callable $test, mixed $thisArg = null): mixed
    {
        return $this->firstMatch(self::bound($test, $thisArg), 1, 'find')[1];
    }

    public function findIndex(callable $test, mixed $thisArg = null): int
    {
        return $this->firstMatch(self::bound($test, $thisArg), 1, 'findIndex')[0];
    }

    public function findLast(callable $test, mixed $thisArg = null): mixed
    {
        return $this->firstMatch(self::bound($test, $thisArg), -1, 'findLast')[1];
    }

    public function findLastIndex(callable $test, mixed $thisArg = null): int
    {
        return $this->firstMatch(self::bound($test, $thisArg), -1, 'findLastIndex')[0];
    }

    public function some(callable $test, mixed $thisArg = null): bool
    {
        return $this->firstMatch(self::bound($test, $thisArg), 1, 'some')[0] >= 0;
    }

    public function every(callable $test, mixed $thisArg = null): bool
    {
        return $this->firstMatch(self::bound($test, $thisArg), 1, 'every', wanted: false)[0] < 0;
    }

    public function forEach(callable $callback, mixed $thisArg = null): void
    {
        $callback = self::bound($callback, $thisArg);
        for ($i = 0, $length = $this->lengthFor('forEach'); $i < $length; $i++) {
            $callback($this->get($i), $i, $this);
        }
    }

    public function reduce(callable $callback, mixed ...$initial): mixed
    {
        return $this->fold($callback, $initial, 1, 'reduce');
    }

    public function reduceRight(callable $callback, mixed ...$initial): mixed
    {
        return $this->fold($callback, $initial, -1, 'reduceRight');
    }

    /** @return \Generator<int, int> */
    public function keys(): \Generator
    {
        foreach ($this->values() as $i => $_) {
            yield $i;
        }
    }

    /** @return \Generator<int, mixed> */
    public function values(): \Generator
    {
        for ($i = 0; $i < $this->length; $i++) {
            yield $this->get($i);
        }
        $this->lengthFor('values');
    }

    /** @return \Generator<int, array{int, mixed}> */
    public function entries(): \Generator
    {
        foreach ($this->values() as $i => $value) {
            yield [$i, $value];
        }
    }

    public function join(mixed $separator = null): string
    {
        $this->lengthFor('join');
        $values = $this->toList();
        $texts = \is_float($values[0] ?? null) ? array_map(Num::toString(...), $values) : $values;
        return implode(Value::toString($separator ?? ','), $texts);
    }

    public function toString(): string
    {
        return $this->join();
    }

    public function toLocaleString(mixed $locales = null, ?object $options = null): string
    {
        $this->lengthFor('toLocaleString');
        return implode(',', array_map(
            static fn (int|float|BigInt $n): string => $n instanceof BigInt
                ? $n->toLocaleString($locales, $options)
                : Num::toLocaleString($n, $locales, $options),
            $this->toList(),
        ));
    }

    private function search(mixed $value, int $from, int $step): int
    {
        // Between two numbers or two bigints, PHP's `==` is JavaScript's `===`.
        if (static::FORMAT === 'P' ? !$value instanceof BigInt : !\is_int($value) && !\is_float($value)) {
            return -1;
        }
        for ($i = $from; $i >= 0 && $i < $this->length; $i += $step) {
            if ($this->get($i) == $value) {
                return $i;
            }
        }
        return -1;
    }

    /** @return array{int, mixed} The position and the value that the test saw there, or -1 and null. */
    private function firstMatch(callable $test, int $step, string $method, bool $wanted = true): array
    {
        $length = $this->lengthFor($method);
        for ($i = $step > 0 ? 0 : $length - 1; $i >= 0 && $i < $length; $i += $step) {
            $value = $this->get($i);
            if (Value::truthy($test($value, $i, $this)) === $wanted) {
                return [$i, $value];
            }
        }
        return [-1, null];
    }

    /** @param array<mixed> $initial The first value, if one was given. */
    private function fold(callable $callback, array $initial, int $step, string $method): mixed
    {
        $length = $this->lengthFor($method);
        $i = $step > 0 ? 0 : $length - 1;
        if ($initial) {
            $result = $initial[0];
        } else {
            $result = $this->get($i) ?? throw new TypeError('Reduce of empty array with no initial value');
            $i += $step;
        }
        for (; $i >= 0 && $i < $length; $i += $step) {
            $result = $callback($result, $this->get($i), $i, $this);
        }
        return $result;
    }
}
