<?php

declare(strict_types=1);

namespace Tusk;

/** Property descriptors and the locks of `freeze` and `seal`. */
final class Descriptors
{
    /** Each flag of a descriptor, and the list in Attributes of the keys for which it is false. */
    private const FLAGS = ['writable' => 'readOnly', 'enumerable' => 'hidden', 'configurable' => 'permanent'];

    private static bool $isDefining = false;

    public static function get(mixed $owner, string $key): ?\stdClass
    {
        if (!Properties::has($owner, $key)) {
            return null;
        }
        $slot = self::slot($owner, $key);
        $attributes = \is_object($owner) ? Attributes::$table[$owner] ?? null : null;
        $isOfFunction = ($key === 'name' || $key === 'length') && Value::typeOf($owner) === 'function';
        $isWritable = !\is_string($owner) && !$isOfFunction && !isset($attributes->readOnly[$key]);
        $content = $slot instanceof Accessor
            ? ['get' => self::expose($slot->get), 'set' => self::expose($slot->set)]
            : ['value' => $slot, 'writable' => $isWritable];
        return (object) ($content + [
            'enumerable' => Properties::isEnumerable($owner, $key),
            'configurable' => !\is_string($owner)
                && !isset($attributes->permanent[$key])
                && !($key === 'length' && Value::isArray($owner)),
        ]);
    }

    public static function define(object $object, string $key, mixed $descriptor): void
    {
        if (!Value::isObject($descriptor)) {
            throw new TypeError('Property description must be an object: ' . Value::toString($descriptor));
        }
        $given = Keys::own($descriptor);
        $current = (array) self::get($object, $key);
        $attributes = Attributes::of($object);
        self::check($key, $given, $current, $attributes);

        $isAccessor = isset($given['get']) || isset($given['set']);
        if ($isAccessor) {
            self::defineAccessor($object, $key, $given + $current);
        } elseif (\array_key_exists('value', $given) || $current === []) {
            unset($attributes->readOnly[$key]);
            self::$isDefining = true;
            try {
                $object instanceof JsObject
                    ? $object->defineSlot($key, $given['value'] ?? null)
                    : Properties::put($object, $key, $given['value'] ?? null);
            } finally {
                self::$isDefining = false;
            }
        }
        $hasSetter = $object instanceof JsObject && self::slot($object, $key) instanceof Accessor;
        foreach (self::FLAGS as $flag => $list) {
            if (Value::truthy($given[$flag] ?? $current[$flag] ?? ($flag === 'writable' && $hasSetter))) {
                unset($attributes->{$list}[$key]);
            } else {
                $attributes->{$list}[$key] = true;
            }
        }
    }

    /** What `__set` does for an accessor with no setter. Only `defineProperty` may put a value in its place. */
    public static function refuseSetting(object $object, string $key, mixed $value): void
    {
        if (!self::$isDefining) {
            $class = ClassInfo::name($object::class);
            throw new TypeError("Cannot set property {$key} of #<{$class}> which has only a getter");
        }
        @$object->$key = $value;
    }

    /** `seal`, or `freeze` if `$readOnly`. */
    public static function lock(object $object, bool $readOnly): void
    {
        $attributes = Attributes::of($object);
        $attributes->extensible = false;
        foreach (self::all($object) as $key => $slot) {
            $attributes->permanent[$key] = true;
            if ($readOnly && !$slot instanceof Accessor) {
                $attributes->readOnly[$key] = true;
            }
        }
    }

    public static function isLocked(object $object, bool $readOnly): bool
    {
        $attributes = Attributes::$table[$object] ?? null;
        if ($attributes === null || $attributes->extensible) {
            return false;
        }
        foreach (self::all($object) as $key => $slot) {
            $isWritable = !$slot instanceof Accessor && !isset($attributes->readOnly[$key]);
            if (!isset($attributes->permanent[$key]) || ($readOnly && $isWritable)) {
                return false;
            }
        }
        return true;
    }

    /** @return array<mixed> Every own property, enumerable or not. */
    public static function all(mixed $value): array
    {
        $items = Keys::indexed($value);
        $builtIn = match (true) {
            $value instanceof JsArray => ['length' => \count($value)],
            \is_string($value), \is_array($value) && array_is_list($value) => ['length' => \count($items)],
            Value::typeOf($value) === 'function' => ['length' => Func::length($value), 'name' => Func::name($value)],
            default => [],
        };
        return $items + $builtIn + (\is_object($value) ? Keys::named($value) : []);
    }

    private static function slot(mixed $owner, string $key): mixed
    {
        return $owner instanceof \stdClass && property_exists($owner, $key) ? $owner->$key : self::all($owner)[$key];
    }

    /**
     * @param array<mixed> $given
     * @param array<mixed> $current
     */
    private static function check(string $key, array $given, array $current, Attributes $attributes): void
    {
        foreach (['get' => 'Getter', 'set' => 'Setter'] as $field => $word) {
            if (isset($given[$field]) && Value::typeOf($given[$field]) !== 'function') {
                throw new TypeError("{$word} must be a function: " . Value::toString($given[$field]));
            }
        }
        if ((isset($given['get']) || isset($given['set'])) && (isset($given['value']) || isset($given['writable']))) {
            throw new TypeError(
                'Invalid property descriptor. Cannot both specify accessors and a value or writable attribute',
            );
        }
        if ($current === [] && !$attributes->extensible) {
            throw new TypeError("Cannot define property {$key}, object is not extensible");
        }
        if ($current['configurable'] ?? true) {
            return;
        }
        $content = $current['writable'] ?? false ? [] : ['value', 'writable'];
        $fixed = ['enumerable', 'configurable', 'get', 'set', ...$content];
        foreach (array_intersect_key($given, array_flip($fixed)) as $field => $value) {
            if (!Value::sameValue($value, $current[$field] ?? null)) {
                throw new TypeError("Cannot redefine property: {$key}");
            }
        }
    }

    /** @param array<mixed> $descriptor */
    private static function defineAccessor(object $object, string $key, array $descriptor): void
    {
        if (!$object instanceof JsObject) {
            throw new TypeError("Cannot define the accessor {$key}: in PHP only an object that has one can get more");
        }
        $adapt = fn (mixed $function): ?\Closure => $function === null
            ? null
            : fn (mixed $self, mixed ...$args): mixed => Func::apply($function, $self, $args);
        $object->defineSlot($key, new Accessor($adapt($descriptor['get'] ?? null), $adapt($descriptor['set'] ?? null)));
    }

    private static function expose(?\Closure $function): ?JsFunction
    {
        return $function === null ? null : JsFunction::withThis($function);
    }
}
