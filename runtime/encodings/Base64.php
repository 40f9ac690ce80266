<?php

declare(strict_types=1);

namespace Tusk;

/** `btoa` and `atob`. Their "binary" strings hold one character, up to U+00FF, for each byte. */
final class Base64
{
    public static function btoa(mixed $text): string
    {
        $text = Value::toString($text);
        if (preg_match('/[\xC4-\xFF]/', $text)) {
            throw new DOMException('Invalid character', 'InvalidCharacterError');
        }
        return base64_encode(mb_convert_encoding($text, 'ISO-8859-1', 'UTF-8'));
    }

    public static function atob(mixed $text): string
    {
        $digits = str_replace([' ', "\t", "\n", "\f", "\r"], '', Value::toString($text));
        if (\strlen($digits) % 4 === 0 && str_ends_with($digits, '=')) {
            $digits = substr($digits, 0, str_ends_with($digits, '==') ? -2 : -1);
        }
        if (preg_match('~[^A-Za-z0-9+/]~', $digits)) {
            throw new DOMException('Invalid character', 'InvalidCharacterError');
        }
        if (\strlen($digits) % 4 === 1) {
            throw new DOMException('The string to be decoded is not correctly encoded.', 'InvalidCharacterError');
        }
        return mb_convert_encoding(base64_decode($digits), 'UTF-8', 'ISO-8859-1');
    }
}
