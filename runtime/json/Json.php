<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's `JSON`. */
final class Json
{
    /**
     * Outside strings: `TRUE` and the like, which only PHP accepts, integers that a double may not hold, and `-0`,
     * which PHP can read as 0.
     */
    private const UNLIKE_PHP = '/"(?:[^"\\\\]++|\\\\.)*+"(*SKIP)(*FAIL)|[A-DF-Z]|[us]E|(?<![\d.])\d{16,}+(?![.eE])'
        . '|-0(?![\d.])/';

    /** A key that may be an index, which JavaScript moves to the front. */
    private const INDEX_KEY = '/"(?:\d|\\\\u003\d)++"\s*+:/';

    /** What the two above may be, found without telling strings from the rest. */
    private const SUSPECT = '/(?i:true|false|null)(?<!true|false|null)|\d{16}|-0(?![\d.])|"(?:\d|\\\\u003\d)++"\s*+:/';

    /**
     * Objects become stdClass and arrays PHP lists.
     *
     * @param mixed $null A JsNull, for each `null` in the text. Anything else is an extra argument, as `map` passes.
     */
    public static function parse(mixed $text, mixed $reviver = null, mixed $null = null): mixed
    {
        $isPlain = $reviver === null
            && \is_string($text)
            && ($null === null || !str_contains($text, 'null'))
            && preg_match(self::SUSPECT, $text) === 0;
        return ($isPlain ? json_decode($text) : null) ?? self::read(Value::toString($text), $reviver, null, $null);
    }

    /** As `parse`, but arrays become JsArray. */
    public static function parseShared(mixed $text, mixed $reviver = null, mixed $null = null): mixed
    {
        return self::read(Value::toString($text), $reviver, fn (array $items): JsArray => new JsArray($items), $null);
    }

    /**
     * Gives null for `undefined`, which is what a `$value` of null counts as. A null from the replacer leaves the
     * property out, unless the property was null already.
     *
     * @param list<string> $undefined The names of the properties whose null means `undefined`, or '*' for all.
     *     '()' says the same of what a `toJSON` of the program's returns.
     */
    public static function stringify(
        mixed $value,
        mixed $replacer = null,
        mixed $space = null,
        array $undefined = [],
    ): ?string {
        $gap = match (true) {
            \is_string($space) => \strlen($space) > 10 ? Str::slice($space, 0, 10) : $space,
            \is_int($space), \is_float($space) => $space >= 1 ? str_repeat(' ', (int) min($space, 10)) : '',
            default => '',
        };
        return ($replacer === null && $value !== null ? JsonNative::encode($value, $gap, $undefined) : null)
            ?? (new JsonWriter($replacer, $gap, $undefined))->write($value);
    }

    private static function read(string $text, mixed $reviver, ?\Closure $share, mixed $null): mixed
    {
        $null = $null instanceof JsNull ? $null : null;
        // json_decode also refuses some valid texts: lone surrogates, keys that start with NUL, deep nesting.
        $value = preg_match(self::UNLIKE_PHP, $text) === 0 ? json_decode($text) : null;
        $value ??= (new JsonParser($text))->parse();
        $hasNull = $null !== null && str_contains($text, 'null');
        if ($share !== null || $hasNull || preg_match(self::INDEX_KEY, $text) !== 0) {
            $value = self::arrange($value, $share, $null);
        }
        $isFunction = \is_object($reviver) && \is_callable($reviver);
        return $isFunction ? self::revive((object) ['' => $value], '', $value, $reviver) : $value;
    }

    /** Puts the keys of all objects in JavaScript's order, passes all arrays through `$share`, and puts in `$null`. */
    private static function arrange(mixed $value, ?\Closure $share, ?JsNull $null): mixed
    {
        if (!\is_array($value) && !\is_object($value)) {
            return $value ?? $null;
        }
        $members = (array) $value;
        $hasIndex = false;
        foreach ($members as $key => $member) {
            $hasIndex = $hasIndex || \is_int($key);
            if (\is_array($member) || \is_object($member)) {
                $members[$key] = self::arrange($member, $share, $null);
            } elseif ($member === null) {
                $members[$key] = $null;
            }
        }
        if (\is_object($value)) {
            return (object) ($hasIndex ? Keys::ordered($members) : $members);
        }
        return $share === null ? $members : $share($members);
    }

    /** A null from the reviver deletes the property, unless the property was null already. */
    private static function revive(mixed $parent, string $key, mixed $value, callable $reviver): mixed
    {
        if ($value instanceof \stdClass) {
            foreach (array_keys((array) $value) as $name) {
                $member = $value->$name ?? null;
                $value->$name = self::revive($value, (string) $name, $member, $reviver);
                if ($value->$name === null && $member !== null) {
                    unset($value->$name);
                }
            }
        } elseif (Value::isArray($value)) {
            for ($index = 0, $count = \count($value); $index < $count; $index++) {
                $item = self::revive($value, (string) $index, $value[$index], $reviver);
                $value[$index] = $item;
            }
        }
        return $reviver instanceof JsFunction ? $reviver->invokeOn($parent, [$key, $value]) : $reviver($key, $value);
    }
}
