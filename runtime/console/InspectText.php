<?php

declare(strict_types=1);

namespace Tusk;

/** How the inspector spells strings and keys, and how wide they are on a terminal. */
final class InspectText
{
    private const MAX_LENGTH = 10000;
    private const ESCAPES = ["\x08" => '\b', "\t" => '\t', "\n" => '\n', "\f" => '\f', "\r" => '\r', '\\' => '\\\\'];

    /** A string in quotes. One that is longer than the room left on the line is split after each line break. */
    public static function literal(string $text, int $indent, int $lineWidth): string
    {
        $length = self::length($text);
        $rest = '';
        if ($length > self::MAX_LENGTH) {
            $rest = self::more($length - self::MAX_LENGTH, 'character');
            $text = Str::slice($text, 0, self::MAX_LENGTH);
        }
        $lines = $length > 16 && $length > $lineWidth - $indent - 4
            ? preg_split('/(?<=\n)/', $text, -1, PREG_SPLIT_NO_EMPTY)
            : [$text];
        return implode(" +\n" . str_repeat(' ', $indent + 2), array_map(self::quote(...), $lines)) . $rest;
    }

    public static function key(string $key): string
    {
        return match (true) {
            $key === '__proto__' => "['__proto__']",
            preg_match('/^[a-zA-Z_][a-zA-Z_0-9]*$/D', $key) === 1 => $key,
            Keys::isSymbol($key) => '[' . self::escape(Symbol::fromKey($key)->toString(), "'") . ']',
            default => self::quote($key),
        };
    }

    public static function more(int $count, string $noun): string
    {
        return "... {$count} more {$noun}" . ($count > 1 ? 's' : '');
    }

    /** The number of UTF-16 units: one for each leading byte, and one more for each that leads four. */
    public static function length(string $text): int
    {
        return \strlen($text) - preg_match_all('/[\x80-\xBF]/', $text) + preg_match_all('/[\xF0-\xF4]/', $text);
    }

    public static function width(string $text): int
    {
        if (!preg_match('/[^ -~]/', $text)) {
            return \strlen($text);
        }
        return mb_strwidth(preg_replace('/(?!\xAD)[\p{Cc}\p{Cf}\p{Me}\p{Mn}]/u', '', $text) ?? $text, 'UTF-8');
    }

    private static function quote(string $text): string
    {
        $quote = match (true) {
            !str_contains($text, "'") => "'",
            !str_contains($text, '"') => '"',
            !str_contains($text, '`') && !str_contains($text, '${') => '`',
            default => "'",
        };
        return $quote . self::escape($text, $quote) . $quote;
    }

    private static function escape(string $text, string $quote): string
    {
        return preg_replace_callback(
            '/[\x00-\x1F\x7F\\\\' . $quote . ']|\xC2[\x80-\x9F]|\xED[\xA0-\xBF][\x80-\xBF]/',
            fn (array $match): string => self::ESCAPES[$match[0]] ?? match (true) {
                $match[0] === $quote => "\\{$quote}",
                \strlen($match[0]) < 3 => sprintf('\x%02X', \ord($match[0][-1])),
                default => sprintf('\ud%03x', (\ord($match[0][1]) & 0x3F) << 6 | \ord($match[0][2]) & 0x3F),
            },
            $text,
        );
    }
}
