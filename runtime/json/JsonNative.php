<?php

declare(strict_types=1);

namespace Tusk;

/** Hands plain data to `json_encode`, after making sure that it writes what JavaScript would. */
final class JsonNative
{
    public const FLAGS = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_LINE_TERMINATORS;

    /** Also what ends the check of a circular structure. */
    private const MAX_DEPTH = 64;

    /**
     * @param list<string> $undefined
     * @return ?string Null if the value needs JsonWriter.
     */
    public static function encode(mixed $value, string $gap, array $undefined): ?string
    {
        if (trim($gap, " \t") !== '' || !self::allPlain([$value], false, array_flip($undefined), 0)) {
            return null;
        }
        // It fails on a lone surrogate and on a symbol's key, neither of which is valid UTF-8.
        $text = json_encode($value, $gap === '' ? self::FLAGS : self::FLAGS | JSON_PRETTY_PRINT);
        if ($text === false) {
            return null;
        }
        return $gap === '' ? $text : preg_replace('/(?:\n\K|\G) {4}/', $gap, $text);
    }

    /**
     * @param array<mixed> $members
     * @param array<array-key, int> $undefined
     */
    private static function allPlain(array $members, bool $areNamed, array $undefined, int $depth): bool
    {
        foreach ($members as $key => $member) {
            // PHP does not move indexes to the front, and takes a name that starts with NUL for a private one.
            if ($areNamed && (\is_int($key) || ($key[0] ?? '') === "\0")) {
                return false;
            }
            if (\is_string($member) || \is_bool($member)) {
                continue;
            }
            $isPlain = match (true) {
                \is_int($member) => $member <= 2 ** 53 && $member >= -2 ** 53,
                \is_float($member) => self::isPlainFloat($member),
                $member === null => !$areNamed || (!isset($undefined[$key]) && !isset($undefined['*'])),
                $depth === self::MAX_DEPTH => false,
                \is_array($member) => self::allPlain($member, !array_is_list($member), $undefined, $depth + 1),
                default => \is_object($member) && self::isPlainObject($member, $undefined, $depth + 1),
            };
            if (!$isPlain) {
                return false;
            }
        }
        return true;
    }

    /** @param array<array-key, int> $undefined */
    private static function isPlainObject(object $object, array $undefined, int $depth): bool
    {
        return match (true) {
            isset(Attributes::$table[$object]), $object instanceof JsObject => false,
            $object instanceof \stdClass => self::allPlain((array) $object, true, $undefined, $depth),
            $object::class === JsArray::class
                => !isset($object->toJSON) && self::allPlain($object->items, false, $undefined, $depth),
            default => $object instanceof JsNull,
        };
    }

    /** Outside this range the two languages switch to exponents at different points. */
    private static function isPlainFloat(float $number): bool
    {
        return $number === 0.0
            ? fdiv(1, $number) > 0
            : abs($number) >= 1e-4 && abs($number) < 1e15 && \ini_get('serialize_precision') === '-1';
    }
}
