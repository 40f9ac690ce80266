<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The order of `localeCompare`. Without intl it is that of English, for Latin letters, whatever the locale.
 *
 * @internal
 */
final class Collation
{
    private const SYMBOLS = "\t\n\v\f\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

    /** Letters that sort as other letters with a late accent. */
    private const VARIANTS = [
        'ß' => "s\u{36F}s", 'æ' => "a\u{36F}e", 'Æ' => "A\u{36F}E", 'œ' => "o\u{36F}e", 'Œ' => "O\u{36F}E",
        'ø' => "o\u{338}", 'Ø' => "O\u{338}", 'ł' => "l\u{338}", 'Ł' => "L\u{338}",
        'đ' => "d\u{338}", 'Đ' => "D\u{338}",
    ];

    /** @var array<string, \Collator> */
    private static array $collators = [];

    public static function compare(string $a, string $b, mixed $locales, ?object $options): int
    {
        $sensitivity = $options->sensitivity ?? 'variant';
        if (!\in_array($sensitivity, ['base', 'accent', 'case', 'variant'], true)) {
            throw new RangeError("Value {$sensitivity} out of range for Intl.Collator options property sensitivity");
        }
        if (class_exists(\Collator::class, false)) {
            $locale = UnicodeText::locale($locales);
            $key = $options === null ? $locale : $locale . json_encode($options);
            self::$collators[$key] ??= self::collator($locale, $sensitivity, $options);
            return (int) self::$collators[$key]->compare(Utf16::scrub($a), Utf16::scrub($b));
        }
        [$a, $b] = [self::weights($a, $options), self::weights($b, $options)];
        $order = strcmp($a[0], $b[0]);
        if ($order === 0 && ($sensitivity === 'accent' || $sensitivity === 'variant')) {
            $order = strcmp($a[1], $b[1]);
        }
        if ($order === 0 && ($sensitivity === 'case' || $sensitivity === 'variant')) {
            $order = strcmp($a[2], $b[2]);
        }
        return $order <=> 0;
    }

    private static function collator(string $locale, string $sensitivity, ?object $options): \Collator
    {
        $collator = new \Collator($locale);
        $collator->setStrength(match ($sensitivity) {
            'variant' => \Collator::TERTIARY,
            'accent' => \Collator::SECONDARY,
            default => \Collator::PRIMARY,
        });
        $caseFirst = ['upper' => \Collator::UPPER_FIRST, 'lower' => \Collator::LOWER_FIRST];
        $attributes = array_filter([
            \Collator::NORMALIZATION_MODE => \Collator::ON,
            \Collator::CASE_LEVEL => $sensitivity === 'case' ? \Collator::ON : null,
            \Collator::NUMERIC_COLLATION => empty($options->numeric) ? null : \Collator::ON,
            \Collator::ALTERNATE_HANDLING => empty($options->ignorePunctuation) ? null : \Collator::SHIFTED,
            \Collator::CASE_FIRST => $caseFirst[$options->caseFirst ?? ''] ?? null,
        ]);
        foreach ($attributes as $attribute => $value) {
            $collator->setAttribute($attribute, $value);
        }
        return $collator;
    }

    /** @return array{string, string, string} Bytes that sort as the letters, the accents and the cases do. */
    private static function weights(string $s, ?object $options): array
    {
        if (preg_match('/[\x80-\xFF]/', $s)) {
            $s = strtr(Utf16::scrub($s), UnicodeText::decompositions() + self::VARIANTS);
        }
        $ignored = '\0-\x08\x0E-\x1F\x7F' . (empty($options->ignorePunctuation) ? '' : '\s\p{P}');
        $pieces = empty($options->numeric) ? '/./su' : '/[0-9]+|./su';
        preg_match_all($pieces, preg_replace("/[{$ignored}]/u", '', $s), $found);
        $letters = $accents = $cases = '';
        foreach ($found[0] as $piece) {
            if ($piece[0] === "\xCC" || ($piece[0] === "\xCD" && \ord($piece[1]) < 0xB0)) {
                $rank = array_search($piece, array_keys(UnicodeText::ACCENTS), true);
                $accents .= $rank === false ? $piece : \chr(2 + $rank);
                continue;
            }
            $lower = mb_strtolower($piece, 'UTF-8');
            $letters .= self::primaryWeight($lower);
            $accents .= "\1";
            $cases .= ($lower === $piece) === (($options->caseFirst ?? '') === 'upper') ? "\2" : "\1";
        }
        return [$letters, $accents, $cases];
    }

    private static function primaryWeight(string $piece): string
    {
        if (strspn($piece, '0123456789') > 0) {
            $digits = ltrim($piece, '0');
            return '0' . pack('N', \strlen($digits)) . $digits;
        }
        $rank = strpos(self::SYMBOLS, $piece);
        if ($rank !== false) {
            return \chr($rank);
        }
        return isset($piece[1]) && !preg_match('/\pL/u', $piece) ? '/' . $piece : $piece;
    }
}
