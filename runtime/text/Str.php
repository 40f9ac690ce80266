<?php

declare(strict_types=1);

namespace Tusk;

/** The methods of JavaScript's strings. Positions and lengths count UTF-16 units. */
final class Str
{
    use StrPositions;

    private const MAX_LENGTH = 2 ** 29 - 24;

    public static function indexOf(string $s, ?string $search, int|float|null $position = 0): int
    {
        $outline = self::focus($s);
        $position = max(0, min(self::integer($position), \strlen($outline)));
        return StrSearch::first($s, $outline, $search ?? 'undefined', $position);
    }

    public static function lastIndexOf(string $s, ?string $search, int|float|null $position = null): int
    {
        $outline = self::focus($s);
        $position = $position === null || is_nan($position) ? PHP_INT_MAX : self::integer($position);
        return StrSearch::last($s, $outline, $search ?? 'undefined', max(0, min($position, \strlen($outline))));
    }

    public static function includes(string $s, ?string $search, int|float|null $position = null): bool
    {
        return $position !== null || str_contains($search ??= 'undefined', "\xED")
            ? self::indexOf($s, $search, $position) >= 0
            : str_contains($s, $search);
    }

    public static function startsWith(string $s, ?string $search, int|float|null $position = null): bool
    {
        $search ??= 'undefined';
        if ($position === null && !str_contains($search, "\xED")) {
            return str_starts_with($s, $search);
        }
        $start = max(0, self::integer($position));
        return self::cut($s, $start, $start + Utf16::length($search)) === $search;
    }

    public static function endsWith(string $s, ?string $search, int|float|null $end = null): bool
    {
        $search ??= 'undefined';
        if ($end === null && !str_contains($search, "\xED")) {
            return str_ends_with($s, $search);
        }
        $end = min(self::integer($end ?? INF), self::length($s));
        return self::cut($s, $end - Utf16::length($search), $end) === $search;
    }

    public static function concat(mixed ...$parts): string
    {
        $result = '';
        foreach ($parts as $part) {
            $part = \is_string($part) ? $part : Value::toString($part);
            if (($part[0] ?? '') === "\xED") {
                self::append($result, $part);
            } else {
                $result .= $part;
            }
        }
        return $result;
    }

    /** Joins the halves of surrogate pairs that have come to stand side by side. */
    public static function heal(string $s): string
    {
        return str_contains($s, "\xED") ? Utf16::joinPairs($s) : $s;
    }

    /** The bytes that Node writes for the string. */
    public static function forOutput(string $s): string
    {
        return str_contains($s, "\xED") ? preg_replace(Utf16::SURROGATE, "\u{FFFD}", Utf16::joinPairs($s)) : $s;
    }

    public static function toWellFormed(string $s): string
    {
        return self::forOutput($s);
    }

    public static function isWellFormed(string $s): bool
    {
        return !preg_match(Utf16::SURROGATE, $s);
    }

    /** The order of `<`: -1, 0 or 1. It is that of the bytes, except that pairs come before U+E000 to U+FFFF. */
    public static function compare(string $a, string $b): int
    {
        $at = ($a[0] ?? '') === ($b[0] ?? '') ? strspn($a ^ $b, "\0") : 0;
        if (!isset($a[$at], $b[$at])) {
            return \strlen($a) <=> \strlen($b);
        }
        return \ord($a[$at]) < 0xED || \ord($b[$at]) < 0xED
            ? \ord($a[$at]) <=> \ord($b[$at])
            : strcmp(Utf16::splitPairs(substr($a, $at, 8)), Utf16::splitPairs(substr($b, $at, 8))) <=> 0;
    }

    public static function localeCompare(string $s, ?string $that, mixed $locales = null, ?object $options = null): int
    {
        return Collation::compare(self::forOutput($s), self::forOutput($that ?? 'undefined'), $locales, $options);
    }

    public static function normalize(string $s, ?string $form = null): string
    {
        return UnicodeText::normalize($s, $form ?? 'NFC');
    }

    public static function toLowerCase(string $s): string
    {
        // Before PHP 8.2, strtolower follows the locale.
        return \PHP_VERSION_ID >= 80200 && !preg_match('/[\x80-\xFF]/', $s) ? strtolower($s) : UnicodeText::lower($s);
    }

    public static function toUpperCase(string $s): string
    {
        return \PHP_VERSION_ID >= 80200 && !preg_match('/[\x80-\xFF]/', $s) ? strtoupper($s) : UnicodeText::upper($s);
    }

    public static function toLocaleLowerCase(string $s, mixed $locales = null): string
    {
        $turkic = ["I\u{307}" => 'i', 'İ' => 'i', 'I' => 'ı'];
        return self::toLowerCase(UnicodeText::isTurkic($locales) ? strtr($s, $turkic) : $s);
    }

    public static function toLocaleUpperCase(string $s, mixed $locales = null): string
    {
        return self::toUpperCase(UnicodeText::isTurkic($locales) ? str_replace('i', 'İ', $s) : $s);
    }

    public static function trim(string $s): string
    {
        $s = trim($s, " \t\n\v\f\r");
        return $s === '' || \ord($s[0] | $s[-1]) < 0x80 ? $s : UnicodeText::trimEnd(UnicodeText::trimStart($s));
    }

    public static function trimStart(string $s): string
    {
        return UnicodeText::trimStart($s);
    }

    public static function trimEnd(string $s): string
    {
        return UnicodeText::trimEnd($s);
    }

    public static function trimLeft(string $s): string
    {
        return UnicodeText::trimStart($s);
    }

    public static function trimRight(string $s): string
    {
        return UnicodeText::trimEnd($s);
    }

    public static function padStart(string $s, int|float|null $length, ?string $filler = null): string
    {
        return self::heal(self::padding($s, $length, $filler ?? ' ') . $s);
    }

    public static function padEnd(string $s, int|float|null $length, ?string $filler = null): string
    {
        return self::heal($s . self::padding($s, $length, $filler ?? ' '));
    }

    public static function repeat(string $s, int|float|null $count): string
    {
        $times = self::integer($count);
        if ($times < 0 || $count === INF) {
            throw new RangeError('Invalid count value: ' . Value::toString($count));
        }
        if (\strlen($s) * $times > self::MAX_LENGTH && self::length($s) * $times > self::MAX_LENGTH) {
            throw new RangeError('Invalid string length');
        }
        return self::heal(str_repeat($s, $times));
    }

    /** @return list<string> */
    public static function split(string $s, mixed $separator = null, int|float|null $limit = null): array
    {
        $limit = $limit === null ? 0xFFFFFFFF : Num::uint32($limit);
        return $separator instanceof RegExp
            ? $separator->symbolSplit($s, $limit)
            : StrSearch::split($s, $separator === null ? null : Value::toString($separator), $limit);
    }

    /** @param mixed $replacement A string, in which `$&` and the like are expanded, or a function. */
    public static function replace(string $s, mixed $pattern, mixed $replacement): string
    {
        return $pattern instanceof RegExp
            ? $pattern->symbolReplace($s, $replacement)
            : StrSearch::replace($s, Value::toString($pattern), $replacement, false);
    }

    public static function replaceAll(string $s, mixed $pattern, mixed $replacement): string
    {
        if (!$pattern instanceof RegExp) {
            return StrSearch::replace($s, Value::toString($pattern), $replacement, true);
        }
        return $pattern->global
            ? $pattern->symbolReplace($s, $replacement)
            : throw new TypeError('String.prototype.replaceAll called with a non-global RegExp argument');
    }

    /** @return RegExpMatch|list<string>|null */
    public static function match(string $s, mixed $pattern = null): RegExpMatch|array|null
    {
        return self::regExp($pattern, '')->symbolMatch($s);
    }

    /** @return \Generator<int, RegExpMatch> */
    public static function matchAll(string $s, mixed $pattern = null): \Generator
    {
        $pattern = self::regExp($pattern, 'g');
        return $pattern->global
            ? $pattern->symbolMatchAll($s)
            : throw new TypeError('String.prototype.matchAll called with a non-global RegExp argument');
    }

    public static function search(string $s, mixed $pattern = null): int
    {
        return self::regExp($pattern, '')->symbolSearch($s);
    }

    public static function toString(string $s): string
    {
        return $s;
    }

    public static function valueOf(string $s): string
    {
        return $s;
    }

    public static function fromCharCode(int|float|null ...$codes): string
    {
        $result = '';
        foreach ($codes as $code) {
            $code = (\is_int($code) ? $code : Num::uint32($code)) & 0xFFFF;
            $result .= $code < 0x80 ? \chr($code) : Utf16::encode($code);
        }
        return isset($result[5]) ? self::heal($result) : $result;
    }

    public static function fromCodePoint(int|float|null ...$codes): string
    {
        $result = '';
        foreach ($codes as $code) {
            if ($code === null || $code != self::integer($code) || $code < 0 || $code > 0x10FFFF) {
                throw new RangeError('Invalid code point ' . Value::toString($code));
            }
            $result .= Utf16::encode((int) $code);
        }
        return self::heal($result);
    }

    /** @param mixed $strings Anything with a `raw` array. */
    public static function raw(mixed $strings, mixed ...$values): string
    {
        $raw = $strings->raw ?? throw new TypeError('Cannot convert undefined or null to object');
        $parts = [];
        foreach (\is_string($raw) ? self::split($raw, '') : $raw as $i => $part) {
            array_push($parts, $i > 0 && $i <= \count($values) ? $values[$i - 1] : '', $part);
        }
        return self::concat(...$parts);
    }

    private static function padding(string $s, int|float|null $length, string $filler): string
    {
        $missing = self::integer($length) - Utf16::length($s);
        if ($missing <= 0 || $filler === '') {
            return '';
        }
        $size = isset($filler[1]) ? Utf16::length($filler) : 1;
        $whole = self::repeat($filler, intdiv($missing, $size));
        return $size === 1 ? $whole : $whole . self::cut($filler, 0, $missing % $size);
    }

    /** The class is named indirectly so that programs without regular expressions do not ship it. */
    private static function regExp(mixed $pattern, string $flags): RegExp
    {
        $class = __NAMESPACE__ . '\RegExp';
        return match (true) {
            $pattern instanceof RegExp => $pattern,
            class_exists($class) => new $class(Value::toString($pattern, ''), $flags),
            default => throw new TypeError('This build has no regular expressions: pass a RegExp, not a string'),
        };
    }
}
