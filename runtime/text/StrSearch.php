<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Searching, splitting and replacing by a plain string.
 *
 * @internal
 */
final class StrSearch
{
    /** The first occurrence at or after a position within the string, or -1. */
    public static function first(string $s, string $outline, string $search, int $position): int
    {
        if (\strlen($outline) === \strlen($s)) {
            $found = strpos($s, $search, $position);
            return $found === false ? -1 : $found;
        }
        if (Utf16::outline($search) === $search || Utf16::hasLooseEnd($search)) {
            return self::byOutline($s, $outline, $search, $position, 1);
        }
        $from = StrIndex::byteAt($s, $outline, $position);
        if (\ord($s[$from] ?? ' ') >> 6 === 2 && $outline[$position] === "\x82") {
            $from += 2;
            $position++;
        }
        $found = strpos($s, $search, $from);
        return $found === false ? -1 : $position + Utf16::length(substr($s, $from, $found - $from));
    }

    /** The last occurrence at or before a position within the string, or -1. */
    public static function last(string $s, string $outline, string $search, int $position): int
    {
        if (\strlen($outline) === \strlen($s)) {
            return self::previous($s, $search, $position);
        }
        if (Utf16::outline($search) === $search || Utf16::hasLooseEnd($search)) {
            return self::byOutline($s, $outline, $search, $position, -1);
        }
        $from = StrIndex::byteAt($s, $outline, $position);
        if (\ord($s[$from] ?? ' ') >> 6 === 2 && $outline[$position] === "\x82") {
            $from -= 2;
            $position--;
        }
        $found = self::previous($s, $search, $from);
        return $found < 0 ? -1 : $position - Utf16::length(substr($s, $found, $from - $found));
    }

    /** @return list<string> */
    public static function split(string $s, ?string $separator, int $limit): array
    {
        $parts = match (true) {
            $separator === null => [$s],
            $separator === '' => Str::codePoints(Utf16::splitPairs(Str::slice($s, 0, $limit))),
            Utf16::hasLooseEnd($separator) => array_map(
                Utf16::joinPairs(...),
                explode(Utf16::splitPairs($separator), Utf16::splitPairs($s)),
            ),
            default => explode($separator, $s, min($limit, \strlen($s)) + 1),
        };
        return \count($parts) > $limit ? \array_slice($parts, 0, $limit) : $parts;
    }

    public static function replace(string $s, string $search, mixed $replacement, bool $all): string
    {
        $isPlain = \is_string($replacement) && !str_contains($replacement, '$');
        if ($isPlain && $search !== '' && !str_contains($search, "\xED")) {
            if ($all) {
                return Str::heal(str_replace($search, $replacement, $s));
            }
            $found = strpos($s, $search);
            return $found === false ? $s : Str::heal(substr_replace($s, $replacement, $found, \strlen($search)));
        }
        $replacer = new Replacer($replacement);
        $length = Utf16::length($search);
        $result = '';
        $done = 0;
        for ($at = Str::indexOf($s, $search); $at >= 0; $at = Str::indexOf($s, $search, $at + max(1, $length))) {
            $result .= Str::slice($s, $done, $at) . $replacer->textFor([$search], $at, $s, null);
            $done = $at + $length;
            if (!$all || $at === Str::length($s)) {
                break;
            }
        }
        return Str::heal($result . Str::slice($s, $done));
    }

    /** ASCII stands in the outline as it is. Text with a loose half is compared place by place. */
    private static function byOutline(string $s, string $outline, string $search, int $position, int $step): int
    {
        $shape = Utf16::outline($search);
        if ($shape === $search) {
            $found = $step > 0 ? strpos($outline, $search, $position) : self::previous($outline, $search, $position);
            return $found === false ? -1 : $found;
        }
        $length = \strlen($shape);
        $last = \strlen($outline) - $length;
        for ($at = $step > 0 ? $position : min($position, $last); $at >= 0 && $at <= $last; $at += $step) {
            $fits = min(\ord($outline[$at]), 0x80) === min(\ord($shape[0]), 0x80);
            if ($fits && StrIndex::cut($s, $outline, $at, $at + $length) === $search) {
                return $at;
            }
        }
        return -1;
    }

    private static function previous(string $bytes, string $search, int $offset): int
    {
        $found = $search === '' ? $offset : strrpos($bytes, $search, $offset - \strlen($bytes));
        return $found === false ? -1 : $found;
    }
}
