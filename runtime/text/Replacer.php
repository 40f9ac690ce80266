<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The second argument of `replace`: a function, or text with `$1`, `$&` and the like.
 *
 * @internal
 */
final class Replacer
{
    /** @var callable|null */
    private $function = null;

    /** @var list<string> Plain text at even positions; between them, what follows a `$`. */
    private array $parts = [];

    public function __construct(mixed $replacement)
    {
        if (\is_object($replacement) && \is_callable($replacement)) {
            $this->function = $replacement;
        } else {
            $this->parts = self::parse(Value::toString($replacement));
        }
    }

    /** @param list<?string> $captures The match, then its groups. */
    public function textFor(array $captures, int $position, string $subject, ?object $groups): string
    {
        if ($this->function === null) {
            return self::expand($this->parts, $captures, $position, $subject, $groups);
        }
        $text = $groups === null
            ? ($this->function)(...$captures, ...[$position, $subject])
            : ($this->function)(...$captures, ...[$position, $subject, $groups]);
        return \is_string($text) ? $text : Value::toString($text);
    }

    /** @return list<string> */
    private static function parse(string $template): array
    {
        return preg_split('/\$([$&`\']|[0-9][0-9]?|<[^>]*+>)/', $template, -1, PREG_SPLIT_DELIM_CAPTURE);
    }

    /**
     * @param list<string> $parts
     * @param list<?string> $captures
     */
    private static function expand(array $parts, array $captures, int $at, string $subject, ?object $groups): string
    {
        $text = $parts[0];
        for ($i = 1; isset($parts[$i]); $i += 2) {
            $name = $parts[$i];
            $text .= match ($name[0]) {
                '$' => '$',
                '&' => $captures[0],
                '`' => Str::slice($subject, 0, $at),
                "'" => Str::slice($subject, $at + Utf16::length($captures[0])),
                '<' => $groups === null
                    ? '$' . self::expand(self::parse($name), $captures, $at, $subject, null)
                    : ((array) $groups)[substr($name, 1, -1)] ?? '',
                default => self::numbered($name, $captures),
            } . $parts[$i + 1];
        }
        return $text;
    }

    /**
     * `$12` is group 12 if there is one, else group 1 and a "2", else just text.
     *
     * @param list<?string> $captures
     */
    private static function numbered(string $digits, array $captures): string
    {
        if ((int) $digits >= 1 && (int) $digits < \count($captures)) {
            return $captures[(int) $digits] ?? '';
        }
        return isset($digits[1]) ? self::numbered($digits[0], $captures) . $digits[1] : '$' . $digits;
    }
}
