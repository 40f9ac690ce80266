<?php

declare(strict_types=1);

namespace Tusk;

/** `Class.prototype`. It can be compared, read and given to `Object.create`, but not changed. */
final class Prototype implements Opaque
{
    /** @var array<string, self> */
    private static array $byClass = [];

    private function __construct(public readonly JsClass $constructor)
    {
    }

    public static function of(JsClass $class): self
    {
        return self::$byClass[$class->class] ??= new self($class);
    }

    /** `Object.getPrototypeOf`. That of a derived class is the class that it extends. */
    public static function behind(mixed $value): self|JsClass|null
    {
        if ($value instanceof self) {
            return $value->constructor->class === \stdClass::class
                ? null
                : self::of(self::parent($value->constructor) ?? JsClass::of(\stdClass::class));
        }
        return $value instanceof BareObject
            ? null
            : ($value instanceof JsClass ? self::parent($value) : null) ?? self::of(JsClass::ofValue($value));
    }

    public function isPrototypeOf(mixed $value = null): bool
    {
        return $this->constructor->isInstance($value);
    }

    public function __set(string $key, mixed $value): void
    {
        throw new TypeError("Cannot add {$key} to {$this->constructor->name}.prototype: a PHP class cannot be changed");
    }

    private static function parent(JsClass $class): ?JsClass
    {
        $parent = class_exists($class->class) ? get_parent_class($class->class) : false;
        return $parent === false || $parent === \Exception::class ? null : JsClass::of($parent);
    }
}
