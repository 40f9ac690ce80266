<?php

declare(strict_types=1);

namespace Tusk;

/** The part of Str that reads by position, and remembers strings so that each step takes constant time. */
trait StrPositions
{
    /**
     * The last two strings that were read by position, and their outlines (see Utf16::outline).
     * Every hit stores the string again: `===` is only instant for the very same string in memory.
     * PHP reaches them faster through `Str::` than through `self::`.
     */
    private static string $text = '';
    private static string $outline = '';
    private static string $otherText = '';
    private static string $otherOutline = '';

    public static function length(string $s): int
    {
        if ($s !== Str::$text) {
            return \strlen(self::focus($s));
        }
        Str::$text = $s;
        return \strlen(Str::$outline);
    }

    /** Whether each byte is one unit. In a long string, that is also so for bytes that belong to no character. */
    public static function isAscii(string $s): bool
    {
        return \strlen($s) < StrIndex::LONG
            ? !preg_match('/[\x80-\xFF]/', $s)
            : self::length($s) === \strlen($s);
    }

    /** `s[i]`. The shift rules out negative positions, and huge ones, which WebAssembly builds of PHP wrap around. */
    public static function index(string $s, int|float|null $i): ?string
    {
        if (!\is_int($i) || $i >> 31) {
            return \is_float($i) && $i == self::integer($i) ? self::index($s, (int) $i) : null;
        }
        if ($s === Str::$text) {
            Str::$text = $s;
            $char = Str::$outline[$i] ?? null;
        } elseif ($s === Str::$otherText) {
            Str::$otherText = $s;
            $char = Str::$otherOutline[$i] ?? null;
        } else {
            $char = self::focus($s)[$i] ?? null;
        }
        return $char === null || \ord($char) < 0x80 ? $char : StrIndex::cut($s, self::focus($s), $i, $i + 1);
    }

    public static function charCodeAt(string $s, int|float|null $i = 0): int|float
    {
        if (!\is_int($i) || $i >> 31) {
            return \is_int($i) ? NAN : self::charCodeAt($s, self::integer($i));
        }
        if ($s === Str::$text) {
            Str::$text = $s;
            $code = \ord(Str::$outline[$i] ?? "\x80");
        } elseif ($s === Str::$otherText) {
            Str::$otherText = $s;
            $code = \ord(Str::$otherOutline[$i] ?? "\x80");
        } else {
            $code = \ord(self::focus($s)[$i] ?? "\x80");
        }
        return $code < 0x80 ? $code : StrIndex::unitAt($s, self::focus($s), $i);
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

    /** `s += tail`, in place. */
    public static function append(string &$s, string $tail): void
    {
        if (($tail[0] ?? '') === "\xED" && ($s[-3] ?? '') === "\xED") {
            $joined = Utf16::joinPairs(substr($s, -3) . $tail);
            [$s[-3], $s[-2], $s[-1]] = [$joined[0], $joined[1], $joined[2]];
            $s .= substr($joined, 3);
        } elseif (($s === Str::$text || $s === Str::$otherText) && isset($s[StrIndex::LONG])) {
            // PHP would copy a string that is also held here, and its length would have to be counted again.
            $outline = self::focus($s);
            $added = Utf16::outline($tail);
            $outline = $added === $tail && \strlen($outline) === \strlen($s) ? null : $outline;
            Str::$text = Str::$outline = '';
            $s .= $tail;
            if ($outline !== null) {
                $outline .= $added;
            }
            Str::$text = $s;
            Str::$outline = $outline ?? $s;
        } else {
            $s .= $tail;
        }
    }

    /** The outline of a string, which becomes the one remembered first. */
    private static function focus(string $s): string
    {
        if ($s === Str::$text) {
            Str::$text = $s;
            return Str::$outline;
        }
        if ($s === Str::$otherText) {
            $outline = Str::$otherOutline;
        } elseif (!isset($s[1]) && \ord($s[0] ?? ' ') < 0x80) {
            return $s;
        } elseif (\strlen($s) < StrIndex::LONG) {
            $outline = preg_match('/[\x80-\xFF]/', $s) ? Utf16::outline($s) : $s;
        } else {
            $index = StrIndex::of($s);
            $outline = $index->outline;
            if ($index->contested && isset($s[4096])) {
                Str::$text = Str::$outline = Str::$otherText = Str::$otherOutline = '';
                return $outline;
            }
        }
        Str::$otherText = Str::$text;
        Str::$otherOutline = Str::$outline;
        Str::$text = $s;
        return Str::$outline = $outline;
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
            Str::$otherText = $part;
            Str::$otherOutline = $isAscii ? $part : substr($outline, $start);
        }
        return $part;
    }

    private static function integer(int|float|null $n): int
    {
        return \is_int($n) ? $n : Num::toInteger($n);
    }
}
