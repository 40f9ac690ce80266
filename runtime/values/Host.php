<?php

declare(strict_types=1);

namespace Tusk;

/** Converts the values that pass between compiled code and other PHP code, which has arrays for lists and records. */
final class Host
{
    /** As in `json_encode`, data that is deeper than this is taken to contain itself. */
    private const DEEPEST = 512;

    /** Lists and plain objects become PHP arrays, down to `$levels` levels of objects. A JsNull becomes null. */
    public static function toArray(mixed $value, int $levels = PHP_INT_MAX, int $depth = 0): mixed
    {
        if ($value instanceof \stdClass && $levels > 0) {
            $value = array_combine(Obj::keys($value), Obj::values($value));
            $levels--;
        }
        $value = $value instanceof JsArray ? $value->items : $value;
        if (!\is_array($value)) {
            return $value instanceof JsNull ? null : $value;
        }
        $depth = self::deeper($depth);
        return array_map(static fn (mixed $item) => self::toArray($item, $levels, $depth), $value);
    }

    /**
     * Shared lists become PHP arrays, and a JsNull null. Plain data that holds one is copied; other objects stay.
     *
     * @param array<int, object|null> $seen What each object has become, by its id. Null while that is being found out.
     */
    public static function toLists(mixed $value, int $depth = 0, array &$seen = []): mixed
    {
        $value = $value instanceof JsArray ? $value->items : $value;
        if (\is_array($value)) {
            foreach ($value as $key => $item) {
                if (\is_array($item) || \is_object($item)) {
                    $value[$key] = self::toLists($item, self::deeper($depth), $seen);
                }
            }
            return $value;
        }
        if (!\is_object($value) || $value::class !== \stdClass::class) {
            return $value instanceof JsNull ? null : $value;
        }
        $id = spl_object_id($value);
        if (\array_key_exists($id, $seen)) {
            // A copy of an object that contains itself would lead back to the original.
            return $seen[$id] ??= $value;
        }
        $seen[$id] = null;
        $members = (array) $value;
        // Its functions would go on changing the original.
        $isLive = array_filter($members, static fn ($member) => \is_object($member) && \is_callable($member)) !== [];
        $converted = $isLive ? $members : self::toLists($members, 0, $seen);
        return $seen[$id] ??= $converted === $members ? $value : (object) $converted;
    }

    /** An array that PHP code gave for an object, as that object. So are the arrays with keys inside it. */
    public static function toObject(mixed $value): mixed
    {
        return \is_array($value) ? (object) array_map(self::member(...), $value) : $value;
    }

    /** The same for each item of a list. Compiled callers give objects, so the first item decides. */
    public static function toObjects(mixed $list): mixed
    {
        return \is_array($list) && \is_array($list[0] ?? null) ? array_map(self::toObject(...), $list) : $list;
    }

    /** A callable as a closure. PHP's own functions refuse extra arguments, so they get at most `$count`. */
    public static function callback(mixed $callable, int $count): mixed
    {
        if ((\is_object($callable) && !$callable instanceof \Closure) || !\is_callable($callable)) {
            return $callable;
        }
        $closure = \Closure::fromCallable($callable);
        $function = new \ReflectionFunction($closure);
        if (!$function->isInternal()) {
            return $closure;
        }
        $count = $function->isVariadic() ? $count : min($count, $function->getNumberOfParameters());
        return static fn (mixed ...$args) => $closure(...\array_slice($args, 0, $count));
    }

    private static function member(mixed $value): mixed
    {
        if (!\is_array($value)) {
            return $value;
        }
        return array_is_list($value) ? array_map(self::member(...), $value) : self::toObject($value);
    }

    private static function deeper(int $depth): int
    {
        return $depth < self::DEEPEST ? $depth + 1 : throw new TypeError('Converting circular structure to an array');
    }
}
