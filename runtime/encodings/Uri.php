<?php

declare(strict_types=1);

namespace Tusk;

/** The global functions for percent-encoding. */
final class Uri
{
    /** What `encodeURIComponent` keeps and `rawurlencode` does not. */
    private const MARKS = ['%21' => '!', '%27' => "'", '%28' => '(', '%29' => ')', '%2A' => '*'];

    private const RESERVED = [
        '%23' => '#', '%24' => '$', '%26' => '&', '%2B' => '+', '%2C' => ',', '%2F' => '/',
        '%3A' => ':', '%3B' => ';', '%3D' => '=', '%3F' => '?', '%40' => '@',
    ];

    public static function encodeURIComponent(mixed $text = null): string
    {
        return strtr(self::encode(Value::toString($text)), self::MARKS);
    }

    public static function encodeURI(mixed $text = null): string
    {
        return strtr(self::encode(Value::toString($text)), self::MARKS + self::RESERVED);
    }

    public static function decodeURIComponent(mixed $text = null): string
    {
        $text = Value::toString($text);
        // Lone surrogates may stand in the text, but not in its escapes.
        $bytes = rawurldecode(preg_replace(Utf16::SURROGATE, '?', $text));
        if (preg_match('/%(?![0-9A-Fa-f]{2})/', $text) || !mb_check_encoding($bytes, 'UTF-8')) {
            throw new URIError('URI malformed');
        }
        return rawurldecode($text);
    }

    public static function decodeURI(mixed $text = null): string
    {
        $reserved = '/%(?=2[346BCF]|3[ABDF]|40)/i';
        return self::decodeURIComponent(preg_replace($reserved, '%25', Value::toString($text)));
    }

    public static function escape(mixed $text = null): string
    {
        $escape = static function (array $char): string {
            $code = Utf16::decode($char[0]);
            return sprintf($code < 0x100 ? '%%%02X' : '%%u%04X', $code);
        };
        $units = Utf16::splitPairs(Utf16::scrub(Value::toString($text)));
        return preg_replace_callback('~[^A-Za-z0-9_@*+./-][\x80-\xBF]*~', $escape, $units);
    }

    public static function unescape(mixed $text = null): string
    {
        $unescape = static fn (array $escape) => Utf16::encode(\intval($escape[1], 16));
        $escapes = '/%(?|u([0-9A-Fa-f]{4})|([0-9A-Fa-f]{2}))/';
        return Utf16::joinPairs(preg_replace_callback($escapes, $unescape, Value::toString($text)));
    }

    private static function encode(string $text): string
    {
        return preg_match(Utf16::SURROGATE, $text) ? throw new URIError('URI malformed') : rawurlencode($text);
    }
}
