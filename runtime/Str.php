<?php

declare(strict_types=1);

namespace Tusk;

/** The methods of JavaScript's strings. Positions and lengths count UTF-16 units. */
final class Str
{
    private const MAX_LENGTH = 2 ** 29 - 24;

    /**
     * The last two strings that were read by position, and their outlines (see Utf16::outline).
     * Every hit stores the string again: `===` is only instant for the very same string in memory.
     */
    private static string $text = '';
    private static string $outline = '';
    private static string $otherText = '';
    private static string $otherOutline = '';

    public static function length(string $s): int
    {
        if ($s !== self::$text) {
            return \strlen(self::focus($s));
        }
        self::$text = $s;
        return \strlen(self::$outline);
    }

    /** Whether each byte is one unit. In a long string, that is also so for bytes that belong to no character. */
    public static function isAscii(string $s): bool
    {
        return \strlen($s) < StrIndex::LONG
            ? !preg_match('/[\x80-\xFF]/', $s)
            : self::length($s) === \strlen($s);
    }

    /** `s[i]` */
    public static function index(string $s, int|float|null $i): ?string
    {
        if ($s === self::$text) {
            self::$text = $s;
            $outline = self::$outline;
        } else {
            $outline = self::focus($s);
        }
        if (\is_int($i) && $i >= 0 && isset($outline[$i])) {
            return \ord($char = $outline[$i]) < 0x80 ? $char : StrIndex::cut($s, $outline, $i, $i + 1);
        }
        return \is_float($i) && $i == self::integer($i) ? self::index($s, (int) $i) : null;
    }

    public static function charCodeAt(string $s, int|float|null $i = 0): int|float
    {
        if ($s === self::$text) {
            self::$text = $s;
            $outline = self::$outline;
        } else {
            $outline = self::focus($s);
        }
        if (\is_int($i) && $i >= 0 && isset($outline[$i])) {
            return ($code = \ord($outline[$i])) < 0x80 ? $code : StrIndex::unitAt($s, $outline, $i);
        }
        return \is_int($i) ? NAN : self::charCodeAt($s, self::integer($i));
    }

    public static function charAt(string $s, int|float|null $i = 0): string
    {
        return self::index($s, \is_int($i) ? $i : self::integer($i)) ?? '';
    }

    public static function at(string $s, int|float|null $i = 0): ?string
    {
        $i = self::integer($i);
        return self::index($s, $i < 0 ? $i + self::length($s) : $i);
    }

    public static function codePointAt(string $s, int|float|null $i = 0): ?int
    {
        $code = self::charCodeAt($s, $i);
        if (\is_float($code)) {
            return null;
        }
        $next = $code >> 10 === 0x36 ? self::charCodeAt($s, self::integer($i) + 1) : 0;
        return $next >= 0xDC00 && $next <= 0xDFFF ? Utf16::pair($code, (int) $next) : $code;
    }

    /** @return list<string> What iterating over the string gives. */
    public static function codePoints(string $s): array
    {
        if (self::isAscii($s)) {
            return $s === '' ? [] : str_split($s);
        }
        preg_match_all('/[\xC0-\xFF][\x80-\xBF]*+|./s', $s, $found);
        return $found[0];
    }

    public static function slice(string $s, int|float|null $start = 0, int|float|null $end = null): string
    {
        $start = \is_int($start) ? $start : self::integer($start);
        $end = \is_int($end) ? $end : self::integer($end ?? INF);
        $start = $start < 0 ? $start + self::length($s) : $start;
        return self::cut($s, $start, $end < 0 ? $end + self::length($s) : $end);
    }

    public static function substring(string $s, int|float|null $start = 0, int|float|null $end = null): string
    {
        $start = \is_int($start) ? $start : self::integer($start);
        $end = \is_int($end) ? $end : self::integer($end ?? INF);
        return $start <= $end ? self::cut($s, $start, $end) : self::cut($s, $end, $start);
    }

    public static function substr(string $s, int|float|null $start = 0, int|float|null $length = null): string
    {
        $start = self::integer($start);
        $start = $start < 0 ? max(0, $start + self::length($s)) : $start;
        return self::cut($s, $start, $start + self::integer($length ?? INF));
    }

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
        return $position || str_contains($search ??= 'undefined', "\xED")
            ? self::indexOf($s, $search, $position) >= 0
            : str_contains($s, $search);
    }

    public static function startsWith(string $s, ?string $search, int|float|null $position = null): bool
    {
        $search ??= 'undefined';
        if (!$position && !str_contains($search, "\xED")) {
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

    /** `s += tail`, in place. */
    public static function append(string &$s, string $tail): void
    {
        if (($tail[0] ?? '') === "\xED" && ($s[-3] ?? '') === "\xED") {
            $joined = Utf16::joinPairs(substr($s, -3) . $tail);
            [$s[-3], $s[-2], $s[-1]] = [$joined[0], $joined[1], $joined[2]];
            $s .= substr($joined, 3);
        } elseif (($s === self::$text || $s === self::$otherText) && isset($s[StrIndex::LONG])) {
            // PHP would copy a string that is also held here, and its length would have to be counted again.
            $outline = self::focus($s);
            $added = Utf16::outline($tail);
            $outline = $added === $tail && \strlen($outline) === \strlen($s) ? null : $outline;
            self::$text = self::$outline = '';
            $s .= $tail;
            if ($outline !== null) {
                $outline .= $added;
            }
            self::$text = $s;
            self::$outline = $outline ?? $s;
        } else {
            $s .= $tail;
        }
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

    /** @param object $strings Anything with a `raw` array. */
    public static function raw(object $strings, mixed ...$values): string
    {
        $raw = $strings->raw ?? throw new TypeError('Cannot convert undefined or null to object');
        $parts = [];
        foreach (\is_string($raw) ? self::split($raw, '') : $raw as $i => $part) {
            array_push($parts, $i > 0 && $i <= \count($values) ? $values[$i - 1] : '', $part);
        }
        return self::concat(...$parts);
    }

    /** The outline of a string, which becomes the one remembered first. */
    private static function focus(string $s): string
    {
        if ($s === self::$text) {
            self::$text = $s;
            return self::$outline;
        }
        if ($s === self::$otherText) {
            $outline = self::$otherOutline;
        } elseif (!isset($s[1]) && \ord($s[0] ?? ' ') < 0x80) {
            return $s;
        } elseif (\strlen($s) < StrIndex::LONG) {
            $outline = preg_match('/[\x80-\xFF]/', $s) ? Utf16::outline($s) : $s;
        } else {
            $index = StrIndex::of($s);
            $outline = $index->outline;
            if ($index->contested && isset($s[4096])) {
                self::$text = self::$outline = self::$otherText = self::$otherOutline = '';
                return $outline;
            }
        }
        self::$otherText = self::$text;
        self::$otherOutline = self::$outline;
        self::$text = $s;
        return self::$outline = $outline;
    }

    /** The text between two positions, which may lie outside the string. */
    private static function cut(string $s, int $start, int $end): string
    {
        $outline = self::focus($s);
        $length = \strlen($outline);
        $start = $start < 0 ? 0 : $start;
        $end = $end > $length ? $length : $end;
        if ($start >= $end) {
            return '';
        }
        $isAscii = $length === \strlen($s);
        $part = $isAscii ? substr($s, $start, $end - $start) : StrIndex::cut($s, $outline, $start, $end);
        // A parser that goes on with the rest of its input should not have all of it scanned at each step.
        if ($end === $length && $end - $start > StrIndex::LONG && $start > 0 && ($isAscii || $part[0] !== "\xED")) {
            self::$otherText = $part;
            self::$otherOutline = $isAscii ? $part : substr($outline, $start);
        }
        return $part;
    }

    private static function integer(int|float|null $n): int
    {
        return \is_int($n) ? $n : Num::toInteger($n);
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
            class_exists($class) => new $class($pattern, $flags),
            default => throw new TypeError('This build has no regular expressions: pass a RegExp, not a string'),
        };
    }
}
