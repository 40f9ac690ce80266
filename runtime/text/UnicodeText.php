<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Unicode's rules for letter case, white space and normal forms.
 *
 * @internal
 */
final class UnicodeText
{
    /** For each accent, in the order in which they sort: the letters up to U+017F that have it, and their bases. */
    public const ACCENTS = [
        "\u{301}" => ['ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź', 'AEIOUYaeiouyCcLlNnRrSsZz'],
        "\u{300}" => ['ÀÈÌÒÙàèìòù', 'AEIOUaeiou'],
        "\u{306}" => ['ĂăĔĕĞğĬĭŎŏŬŭ', 'AaEeGgIiOoUu'],
        "\u{302}" => ['ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ', 'AEIOUaeiouCcGgHhJjSsWwYy'],
        "\u{30C}" => ['ČčĎďĚěĽľŇňŘřŠšŤťŽž', 'CcDdEeLlNnRrSsTtZz'],
        "\u{30A}" => ['ÅåŮů', 'AaUu'],
        "\u{308}" => ['ÄËÏÖÜäëïöüÿŸ', 'AEIOUaeiouyY'],
        "\u{30B}" => ['ŐőŰű', 'OoUu'],
        "\u{303}" => ['ÃÑÕãñõĨĩŨũ', 'ANOanoIiUu'],
        "\u{307}" => ['ĊċĖėĠġİŻż', 'CcEeGgIZz'],
        "\u{327}" => ['ÇçĢģĶķĻļŅņŖŗŞşŢţ', 'CcGgKkLlNnRrSsTt'],
        "\u{328}" => ['ĄąĘęĮįŲų', 'AaEeIiUu'],
        "\u{304}" => ['ĀāĒēĪīŌōŪū', 'AaEeIiOoUu'],
    ];

    private const SPACE = '/^(?:\xC2\xA0|\xE1\x9A\x80|\xE2\x80[\x80-\x8A\xA8\xA9\xAF]|\xE2\x81\x9F|\xE3\x80\x80'
        . '|\xEF\xBB\xBF)/';

    private const CASED = '[\p{Lu}\p{Ll}\p{Lt}ªºⒶ-ⓩⅠ-ⅿ]';

    private const CASE_IGNORABLE = '[\p{Mn}\p{Me}\p{Cf}\p{Lm}\p{Sk}\'.:·‘’․‧]';

    /** @var array<string, string> */
    private static array $decompositions = [];

    public static function upper(string $s): string
    {
        return self::aroundSurrogates($s, static fn (string $part) => mb_strtoupper($part, 'UTF-8'));
    }

    public static function lower(string $s): string
    {
        return self::aroundSurrogates($s, static function (string $part): string {
            // Only from PHP 8.3 does mbstring know the sigma that ends a word.
            if (str_contains($part, 'Σ')) {
                $between = self::CASE_IGNORABLE . '*+';
                $final = '/' . self::CASED . $between . '\KΣ(?!' . $between . self::CASED . ')/u';
                $part = str_replace('Σ', 'σ', preg_replace($final, 'ς', $part));
            }
            return mb_strtolower($part, 'UTF-8');
        });
    }

    /** The first of the locales that a method was given. */
    public static function locale(mixed $locales): string
    {
        return \is_string($locales) ? $locales : $locales[0] ?? 'en-US';
    }

    public static function isTurkic(mixed $locales): bool
    {
        return (bool) preg_match('/^(?:tr|az)\b/i', self::locale($locales));
    }

    public static function trimStart(string $s): string
    {
        $start = strspn($s, " \t\n\v\f\r");
        while (\ord($s[$start] ?? ' ') >= 0x80 && preg_match(self::SPACE, substr($s, $start, 3), $space)) {
            $start += \strlen($space[0]);
            $start += strspn($s, " \t\n\v\f\r", $start);
        }
        return substr($s, $start);
    }

    public static function trimEnd(string $s): string
    {
        $s = rtrim($s, " \t\n\v\f\r");
        for ($end = \strlen($s); $end > 0; $end -= $width) {
            $width = match (true) {
                \ord($s[$end - 1]) < 0x80 => 1,
                $s[$end - 2] === "\xC2" => 2,
                default => 3,
            };
            $char = substr($s, max(0, $end - $width), $width);
            if ($width === 1 ? !str_contains(" \t\n\v\f\r", $char) : !preg_match(self::SPACE, $char)) {
                break;
            }
        }
        return substr($s, 0, max(0, $end));
    }

    public static function normalize(string $s, string $form): string
    {
        if (!\in_array($form, ['NFC', 'NFD', 'NFKC', 'NFKD'], true)) {
            throw new RangeError('The normalization form should be one of NFC, NFD, NFKC, NFKD.');
        }
        if (!preg_match('/[\x80-\xFF]/', $s)) {
            return $s;
        }
        return self::aroundSurrogates($s, static fn (string $part) => class_exists(\Normalizer::class)
            ? \Normalizer::normalize($part, \constant("Normalizer::{$form}"))
            : self::normalizeLatin($part, $form));
    }

    /** @return array<string, string> The letters of ACCENTS, each with its base and accent. */
    public static function decompositions(): array
    {
        if (self::$decompositions === []) {
            foreach (self::ACCENTS as $accent => [$letters, $bases]) {
                foreach (mb_str_split($letters, 1, 'UTF-8') as $i => $letter) {
                    self::$decompositions[$letter] = $bases[$i] . $accent;
                }
            }
        }
        return self::$decompositions;
    }

    /** Without intl: right for Latin letters with one accent and for characters that no form changes. */
    private static function normalizeLatin(string $s, string $form): string
    {
        $split = strtr($s, self::decompositions());
        $result = $form[-1] === 'D' ? $split : strtr($split, array_flip(self::decompositions()));
        $stable = '\0-\x7F¡-§©«¬®°±¶·»¿-ıĴ-ľŁ-ňŊ-ž–—‘-‟€\x{4E00}-\x{9FFF}\x{1F300}-\x{1FAFF}'
            . ($form[2] === 'K' ? '' : '\x{80}-\x{17F}…™');
        $accent = $form[-1] === 'D' ? '(?<=[A-Za-z])[' . implode(array_keys(self::ACCENTS)) . '](*SKIP)(*F)|' : '';
        return preg_match("/{$accent}[^{$stable}]/u", $result)
            ? throw new Error('Normalizing this text needs the intl extension of PHP')
            : $result;
    }

    /** mbstring and intl reject lone surrogates, which JavaScript leaves as they are. */
    private static function aroundSurrogates(string $s, \Closure $convert): string
    {
        $parts = preg_split('/(\xED[\xA0-\xBF].)/', Utf16::scrub($s), -1, PREG_SPLIT_DELIM_CAPTURE);
        for ($i = 0; isset($parts[$i]); $i += 2) {
            $parts[$i] = $convert($parts[$i]);
        }
        return implode($parts);
    }
}
