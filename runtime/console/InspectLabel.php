<?php

declare(strict_types=1);

namespace Tusk;

/** The words with which the inspector introduces an object. */
final class InspectLabel
{
    /**
     * The class, the size and the tag: `Point`, `Map(2)`, `Registry(2) [Map]`.
     *
     * @param object|array<mixed> $value
     */
    public static function kind(object|array $value, ?int $size = null): string
    {
        $name = match (true) {
            \is_array($value) => array_is_list($value) ? 'Array' : 'Object',
            $value instanceof BareObject => '[Object: null prototype]',
            $value instanceof \Generator => 'Object',
            default => self::className($value::class),
        };
        $tag = self::tag($value);
        return $name . ($size === null ? '' : "({$size})") . ($tag === '' || $tag === $name ? '' : " [{$tag}]");
    }

    /**
     * The text of an object that is shown as more than its contents, or ''.
     *
     * @param string $key The property that holds the value, after which JavaScript names an anonymous function.
     */
    public static function of(object $value, string $key): string
    {
        if ($value instanceof Date || $value instanceof RegExp) {
            $kind = self::kind($value);
            $text = $value instanceof Date && \is_int($value->getTime()) ? $value->toISOString() : $value->toString();
            return $kind === 'Date' || $kind === 'RegExp' ? $text : "{$kind} {$text}";
        }
        if ($value instanceof \Closure || $value instanceof JsFunction) {
            $name = Func::name($value);
            return $name === '' && $key === '' ? '[Function (anonymous)]' : '[Function: ' . ($name ?: $key) . ']';
        }
        return match (true) {
            $value instanceof JsClass => self::ofClass($value),
            $value instanceof \Throwable => self::ofError($value),
            default => '',
        };
    }

    /** An instance of an anonymous class goes by its nearest ancestor that has a name. */
    private static function className(string|false $class): string
    {
        if ($class === false) {
            return 'Object';
        }
        return ClassInfo::name($class) ?: self::className(get_parent_class($class));
    }

    private static function ofClass(JsClass $class): string
    {
        if (ClassInfo::isBuiltIn($class->class)) {
            return "[Function: {$class->name}]";
        }
        $parent = get_parent_class($class->class);
        return '[class ' . ($class->name ?: '(anonymous)')
            . ($parent === false ? '' : ' extends ' . ClassInfo::name($parent)) . ']';
    }

    /** As Node shows an error whose stack has no frames. */
    private static function ofError(\Throwable $error): string
    {
        if (!$error instanceof Error) {
            return '[' . Value::toString($error) . ']';
        }
        $name = Value::toString($error->name, 'Error');
        $message = Value::toString($error->message, '');
        $kind = self::kind($error);
        if (str_ends_with($name, 'Error')) {
            $name = str_contains($kind, $name) ? $kind : "{$kind} [{$name}]";
        }
        return '[' . ($name === '' || $message === '' ? $name . $message : "{$name}: {$message}") . ']';
    }

    /** @param object|array<mixed> $value */
    private static function tag(object|array $value): string
    {
        if (\is_array($value) || property_exists($value, "\xFFtoStringTag")) {
            return '';
        }
        $isTagged = $value instanceof \Generator
            || ($value instanceof Opaque && !$value instanceof Date && !$value instanceof RegExp);
        return $isTagged ? Primitive::tag($value) : Primitive::customTag($value) ?? '';
    }
}
