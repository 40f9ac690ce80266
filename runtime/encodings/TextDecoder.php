<?php

declare(strict_types=1);

namespace Tusk;

/** Turns bytes into strings: UTF-8, UTF-16, and Latin-1, which on the web means Windows-1252. */
class TextDecoder implements Opaque
{
    private const LABELS = [
        'utf-8' => ['utf8', 'unicode-1-1-utf-8', 'unicode11utf8', 'unicode20utf8', 'x-unicode20utf8'],
        'utf-16le' => ['utf-16', 'ucs-2', 'unicode', 'csunicode', 'iso-10646-ucs-2', 'unicodefeff'],
        'utf-16be' => ['unicodefffe'],
        'windows-1252' => [
            'latin1', 'l1', 'ascii', 'us-ascii', 'ansi_x3.4-1968', 'cp1252', 'x-cp1252', 'cp819', 'ibm819',
            'csisolatin1', 'iso-8859-1', 'iso8859-1', 'iso88591', 'iso_8859-1', 'iso_8859-1:1987', 'iso-ir-100',
        ],
    ];

    /** What Windows-1252 has in place of U+0080 to U+009F. */
    private const WINDOWS = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

    /** A UTF-8 character that lacks only its last byte, and one that lacks more. */
    private const ONE_SHORT = '[\xC2-\xDF]|\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF]'
        . '|(?:\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F])[\x80-\xBF]';
    private const UNFINISHED = self::ONE_SHORT . '|\xF0[\x90-\xBF]|[\xF1-\xF3][\x80-\xBF]|\xF4[\x80-\x8F]|[\xE0-\xF4]';

    public readonly string $encoding;
    public readonly bool $fatal;
    public readonly bool $ignoreBOM;

    /** The start of a character whose end is in the next chunk of a stream. */
    private string $pending = '';
    private bool $isAtStart = true;

    public function __construct(?string $label = null, ?object $options = null)
    {
        $this->encoding = self::encodingOf($label ?? 'utf-8');
        $this->fatal = (bool) ($options->fatal ?? false);
        $this->ignoreBOM = (bool) ($options->ignoreBOM ?? false);
    }

    public function decode(mixed $input = null, ?object $options = null): string
    {
        if ($input !== null && !$input instanceof ArrayBufferView && !$input instanceof ArrayBuffer) {
            $message = 'The "input" argument must be an instance of SharedArrayBuffer, ArrayBuffer or ArrayBufferView.';
            throw new TypeError($message);
        }
        $bytes = $this->pending . $input?->bytes();
        $isStream = (bool) ($options->stream ?? false);
        $end = \strlen($bytes) - $this->unfinished($bytes);
        $isAtStart = $this->isAtStart;
        $this->pending = '';
        $this->isAtStart = true;
        $text = match ($this->encoding) {
            'utf-8' => $this->fromUtf8(substr($bytes, 0, $end)),
            'windows-1252' => self::fromWindows($bytes),
            default => $this->fromUtf16(substr($bytes, 0, $end)),
        };
        if ($isStream) {
            $this->pending = substr($bytes, $end);
            $this->isAtStart = $isAtStart && $text === '';
        } elseif ($end < \strlen($bytes)) {
            $text .= $this->replacement();
        }
        return $isAtStart && !$this->ignoreBOM && str_starts_with($text, "\u{FEFF}") ? substr($text, 3) : $text;
    }

    private static function encodingOf(string $label): string
    {
        $name = mb_strtolower(trim($label, " \t\n\f\r"), 'UTF-8');
        foreach (self::LABELS as $encoding => $labels) {
            if ($name === $encoding || \in_array($name, $labels, true)) {
                return $encoding;
            }
        }
        throw new RangeError("The \"{$label}\" encoding is not supported");
    }

    /** How many bytes at the end begin a character and do not finish it. */
    private function unfinished(string $bytes): int
    {
        if ($this->encoding === 'utf-8') {
            return preg_match('/(?:' . self::UNFINISHED . ')\z/', substr($bytes, -3), $end) ? \strlen($end[0]) : 0;
        }
        if ($this->encoding === 'windows-1252') {
            return 0;
        }
        $odd = \strlen($bytes) % 2;
        $highByte = isset($bytes[1]) ? $bytes[-$odd - ($this->encoding === 'utf-16le' ? 1 : 2)] : ' ';
        return \ord($highByte) >> 2 === 0x36 ? $odd + 2 : $odd;
    }

    /** Each longest start of a character that goes wrong is one error. */
    private function fromUtf8(string $bytes): string
    {
        if (mb_check_encoding($bytes, 'UTF-8')) {
            return $bytes;
        }
        $errors = '/(?:' . self::ONE_SHORT . ')[\x80-\xBF](*SKIP)(*F)|' . self::UNFINISHED . '|[\x80-\xFF]/';
        return preg_replace($errors, $this->replacement(), $bytes);
    }

    private function fromUtf16(string $bytes): string
    {
        if (mb_check_encoding($bytes, $this->encoding)) {
            return mb_convert_encoding($bytes, 'UTF-8', $this->encoding);
        }
        $units = unpack($this->encoding === 'utf-16le' ? 'v*' : 'n*', $bytes);
        $text = Utf16::joinPairs(implode(array_map(Utf16::encode(...), $units)));
        return preg_replace(Utf16::SURROGATE, $this->replacement(), $text);
    }

    private static function fromWindows(string $bytes): string
    {
        $controls = array_map(Utf16::encode(...), range(0x80, 0x9F));
        $text = mb_convert_encoding($bytes, 'UTF-8', 'ISO-8859-1');
        return strtr($text, array_combine($controls, mb_str_split(self::WINDOWS, 1, 'UTF-8')));
    }

    private function replacement(): string
    {
        $message = "The encoded data was not valid for encoding {$this->encoding}";
        return $this->fatal ? throw new TypeError($message) : "\u{FFFD}";
    }
}
