<?php

declare(strict_types=1);

namespace Tusk;

/**
 * UTF-16 units within UTF-8 bytes. A byte that belongs to no character counts as one unit, U+FFFD.
 *
 * @internal
 */
final class Utf16
{
    public const SURROGATE = '/\xED[\xA0-\xBF][\x80-\xBF]/';

    private const STRAY_BYTE = '/(?:[\xC2-\xDF]|\xE0[\xA0-\xBF]|[\xE1-\xEF][\x80-\xBF]'
        . '|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF])[\x80-\xBF](*SKIP)(*F)|[\x80-\xFF]/';

    /**
     * One byte for each unit: ASCII as it is, otherwise 0x80 plus the number of bytes that the unit takes.
     * Each half of a pair takes two.
     */
    public static function outline(string $s): string
    {
        if (!preg_match('/[\x80-\xFF]/', $s)) {
            return $s;
        }
        return preg_replace(
            ['/[\xC2-\xDF]./', '/[\xE0-\xEF]../', '/[\xF0-\xF4].../'],
            ["\x82", "\x83", "\x82\x82"],
            self::scrub($s, "\x81"),
        );
    }

    public static function length(string $s): int
    {
        return \strlen(preg_match('/[\x80-\xFF]/', $s) ? self::outline($s) : $s);
    }

    /** Replaces the bytes that belong to no character, which only PHP callers can supply. */
    public static function scrub(string $s, string $replacement = "\u{FFFD}"): string
    {
        return mb_check_encoding($s, 'UTF-8') ? $s : preg_replace(self::STRAY_BYTE, $replacement, $s);
    }

    /** Unlike `mb_chr`, takes surrogates. */
    public static function encode(int $code): string
    {
        if ($code < 0x80) {
            return \chr($code);
        }
        return $code >> 11 === 0x1B
            ? "\xED" . \chr(0x80 | $code >> 6 & 0x3F) . \chr(0x80 | $code & 0x3F)
            : mb_chr($code, 'UTF-8');
    }

    /** The code point of a well-formed character or of a lone surrogate. */
    public static function decode(string $s, int $byte = 0): int
    {
        $lead = \ord($s[$byte]);
        if ($lead < 0x80) {
            return $lead;
        }
        $code = $lead << 6 | \ord($s[$byte + 1]) & 0x3F;
        if ($lead < 0xE0) {
            return $code & 0x7FF;
        }
        $code = $code << 6 | \ord($s[$byte + 2]) & 0x3F;
        return $lead < 0xF0 ? $code & 0xFFFF : ($code << 6 | \ord($s[$byte + 3]) & 0x3F) & 0x1FFFFF;
    }

    /** The unit at a byte offset. The second half of a pair is two bytes into its character. */
    public static function unit(string $s, int $byte): int
    {
        $lead = \ord($s[$byte]);
        return match (true) {
            $lead >= 0xF0 => 0xD7C0 + (self::decode($s, $byte) >> 10),
            $lead >> 6 === 2 => 0xDC00 | ($lead & 0xF) << 6 | \ord($s[$byte + 1]) & 0x3F,
            default => self::decode($s, $byte),
        };
    }

    public static function pair(int $high, int $low): int
    {
        return ($high - 0xD7C0) << 10 | $low & 0x3FF;
    }

    /** Writes each pair as two lone halves, so that bytes compare and search as units do. */
    public static function splitPairs(string $s): string
    {
        return preg_replace_callback(
            '/[\xF0-\xF4][\x80-\xBF]{3}/',
            static fn (array $pair) => self::encode(self::unit($pair[0], 0)) . self::encode(self::unit($pair[0], 2)),
            $s,
        );
    }

    public static function joinPairs(string $s): string
    {
        return preg_replace_callback(
            '/\xED[\xA0-\xAF][\x80-\xBF]\xED[\xB0-\xBF][\x80-\xBF]/',
            static fn (array $pair) => self::encode(self::pair(self::decode($pair[0]), self::decode($pair[0], 3))),
            $s,
        );
    }

    /** Whether a search for this text could find half of a pair, which a search for its bytes would miss. */
    public static function hasLooseEnd(string $s): bool
    {
        return str_contains($s, "\xED") && preg_match('/^\xED[\xB0-\xBF]|\xED[\xA0-\xAF].$/D', $s);
    }
}
