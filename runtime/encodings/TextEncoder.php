<?php

declare(strict_types=1);

namespace Tusk;

/** Turns strings into UTF-8 bytes. */
class TextEncoder implements Opaque
{
    public string $encoding = 'utf-8';

    public function encode(mixed $text = null): Uint8Array
    {
        return Uint8Array::fromBytes(self::bytes(Value::toString($text ?? '')));
    }

    /** @return object{read: int, written: int} */
    public function encodeInto(string $text, mixed $destination): object
    {
        if (!$destination instanceof Uint8Array) {
            throw new TypeError('The "dest" argument must be an instance of Uint8Array');
        }
        // A character that the cut breaks is beyond the room anyway.
        $bytes = self::bytes(substr($text, 0, $destination->byteLength + 4));
        $written = min(\strlen($bytes), $destination->byteLength);
        while (\ord($bytes[$written] ?? ' ') >> 6 === 2) {
            $written--;
        }
        $bytes = substr($bytes, 0, $written);
        $destination->set(Uint8Array::fromBytes($bytes));
        return (object) ['read' => Utf16::length($bytes), 'written' => $written];
    }

    private static function bytes(string $text): string
    {
        return preg_replace(Utf16::SURROGATE, "\u{FFFD}", Utf16::scrub($text));
    }
}
