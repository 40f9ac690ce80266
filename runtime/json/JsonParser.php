<?php

declare(strict_types=1);

namespace Tusk;

/** Parses the JSON that `json_decode` cannot, and words the faults of the rest as Node 20 does. */
final class JsonParser
{
    private const DIGITS = '0123456789';
    private const ESCAPES = [
        '"' => '"', '\\' => '\\', '/' => '/', 'b' => "\x08", 'f' => "\f", 'n' => "\n", 'r' => "\r", 't' => "\t",
    ];

    /** How many characters a message quotes on each side of a fault. */
    private const CONTEXT = 10;

    private int $at = 0;

    public function __construct(private readonly string $text)
    {
    }

    public function parse(): mixed
    {
        $value = $this->value();
        return $this->peek() === '' ? $value : $this->fail('Unexpected non-whitespace character after JSON');
    }

    /** Skips white space and gives the next byte, or '' at the end. */
    private function peek(): string
    {
        $this->at += strspn($this->text, " \t\n\r", $this->at);
        return $this->text[$this->at] ?? '';
    }

    /** @phpstan-impure */
    private function take(string $byte): bool
    {
        $found = $this->peek() === $byte;
        $this->at += (int) $found;
        return $found;
    }

    private function value(): mixed
    {
        return match ($this->peek()) {
            '{' => $this->object(),
            '[' => $this->list(),
            '"' => $this->string(),
            't' => $this->word('true', true),
            'f' => $this->word('false', false),
            'n' => $this->word('null', null),
            '-', '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' => $this->number(),
            default => $this->unexpected(),
        };
    }

    private function object(): \stdClass
    {
        $this->at++;
        $members = [];
        if ($this->take('}')) {
            return new \stdClass();
        }
        do {
            $isFirst = $members === [];
            if ($this->peek() !== '"') {
                $this->fail($isFirst ? "Expected property name or '}'" : 'Expected double-quoted property name');
            }
            $key = $this->string();
            if (!$this->take(':')) {
                // V8 has a message of its own only for the first property.
                $isFirst ? $this->fail("Expected ':' after property name") : $this->unexpected();
            }
            $members[$key] = $this->value();
        } while ($this->take(','));
        return $this->take('}') ? (object) $members : $this->fail("Expected ',' or '}' after property value");
    }

    /** @return list<mixed> */
    private function list(): array
    {
        $this->at++;
        $items = [];
        if ($this->take(']')) {
            return [];
        }
        do {
            $items[] = $this->value();
        } while ($this->take(','));
        return $this->take(']') ? $items : $this->fail("Expected ',' or ']' after array element");
    }

    private function word(string $word, ?bool $value): ?bool
    {
        foreach (str_split($word) as $letter) {
            if (($this->text[$this->at] ?? '') !== $letter) {
                $this->unexpected();
            }
            $this->at++;
        }
        return $value;
    }

    private function number(): int|float
    {
        $start = $this->at;
        $this->skip('-', 1);
        if (!$this->skip('0', 1)) {
            $this->digits('No number after minus sign');
        } elseif (strspn($this->text, self::DIGITS, $this->at, 1) === 1) {
            $this->unexpected();
        }
        if ($this->skip('.', 1)) {
            $this->digits('Unterminated fractional number');
        }
        if ($this->skip('eE', 1)) {
            $this->skip('+-', 1);
            $this->digits('Exponent part is missing a number');
        }
        return Num::narrow((float) substr($this->text, $start, $this->at - $start));
    }

    private function digits(string $fault): void
    {
        if (!$this->skip(self::DIGITS)) {
            $this->fail($fault);
        }
    }

    /** Moves past the given bytes and says how many there were. */
    private function skip(string $bytes, ?int $limit = null): int
    {
        $count = strspn($this->text, $bytes, $this->at, $limit);
        $this->at += $count;
        return $count;
    }

    private function string(): string
    {
        $this->at++;
        $result = '';
        while (true) {
            preg_match('/[^"\\\\\x00-\x1F]*+/A', $this->text, $plain, 0, $this->at);
            self::append($result, $plain[0]);
            $this->at += \strlen($plain[0]);
            $byte = $this->text[$this->at] ?? $this->fail('Unterminated string');
            if ($byte !== '"' && $byte !== '\\') {
                $this->fail('Bad control character in string literal');
            }
            $this->at++;
            if ($byte === '"') {
                return $result;
            }
            self::append($result, $this->escape());
        }
    }

    private function escape(): string
    {
        $letter = $this->text[$this->at] ?? $this->unexpected();
        if ($letter !== 'u') {
            // V8 does not look a character beyond Latin-1 up as an escape.
            $character = self::ESCAPES[$letter]
                ?? (\ord($letter) > 0xC3 ? $this->unexpected() : $this->fail('Bad escaped character'));
            $this->at++;
            return $character;
        }
        $this->at++;
        return $this->skip('0123456789abcdefABCDEF', 4) === 4
            ? Str::fromCharCode(hexdec(substr($this->text, $this->at - 4, 4)))
            : $this->fail('Bad Unicode escape');
    }

    /** Appends in place, joining the halves of a surrogate pair. */
    private static function append(string &$text, string $more): void
    {
        if (str_starts_with($more, "\xED") && ($text[-3] ?? '') === "\xED") {
            $more = Str::concat(substr($text, -3), $more);
            $text = substr($text, 0, -3);
        }
        $text .= $more;
    }

    private function unexpected(): never
    {
        $byte = $this->text[$this->at] ?? throw new SyntaxError('Unexpected end of JSON input');
        if (str_contains('"-' . self::DIGITS, $byte)) {
            $this->fail($byte === '"' ? 'Unexpected string' : 'Unexpected number');
        }
        if (\in_array($this->text, ['undefined', 'NaN', 'Infinity', '[object Object]'], true)) {
            throw new SyntaxError("\"{$this->text}\" is not valid JSON");
        }
        $position = $this->position();
        $length = Str::length($this->text);
        $cutsStart = $length > 2 * self::CONTEXT && $position >= self::CONTEXT;
        $cutsEnd = $length > 2 * self::CONTEXT && $position < $length - self::CONTEXT;
        $from = $cutsStart ? $position - self::CONTEXT : 0;
        $excerpt = Str::slice($this->text, $from, $cutsEnd ? $position + self::CONTEXT : $length);
        throw new SyntaxError(sprintf(
            "Unexpected token '%s', %s\"%s\"%s is not valid JSON",
            Str::slice($this->text, $position, $position + 1),
            $cutsStart ? '...' : '',
            $excerpt,
            $cutsEnd ? '...' : '',
        ));
    }

    private function fail(string $fault): never
    {
        $place = str_ends_with($fault, 'JSON') ? 'at position' : 'in JSON at position';
        throw new SyntaxError("{$fault} {$place} {$this->position()}");
    }

    private function position(): int
    {
        return Str::length(substr($this->text, 0, $this->at));
    }
}
