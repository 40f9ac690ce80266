<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A class as a value. Static members answer as its properties and methods; `getStatic`, `setStatic` and `callStatic`
 * also reach those that a member of this class hides, such as `of` or `name`.
 */
final class JsClass
{
    /** The constructors of values that have no class of their own, by the name that `of` takes. */
    private const TYPES = [
        'string' => 'String',
        'number' => 'Number',
        'boolean' => 'Boolean',
        'array' => 'Array',
        \stdClass::class => 'Object',
        \Closure::class => 'Function',
    ];

    /** @var array<string, self> */
    private static array $jsClassCache = [];

    /** @var array<array-key, mixed> Static properties that the program added, which a PHP class cannot take. */
    private array $jsClassAdded = [];

    /** @internal Its `typeof`: `Math` and its kin are classes in PHP, and no functions in JavaScript. */
    public readonly string $jsClassType;

    private readonly bool $jsClassIsBuiltIn;

    private function __construct(public readonly string $class, public readonly string $name)
    {
        $this->jsClassIsBuiltIn = isset(self::TYPES[$class]) || ClassInfo::isRuntimeClass($class);
        $isNamespace = $this->jsClassIsBuiltIn && \in_array($name, ['Console', 'Json', 'Math', 'Reflect'], true);
        $this->jsClassType = $isNamespace ? 'object' : 'function';
    }

    /** @param string $class A PHP class, or 'string', 'number', 'boolean' or 'array'. */
    public static function of(string $class): self
    {
        return self::$jsClassCache[$class] ??= self::make($class);
    }

    /** `value.constructor` */
    public static function ofValue(mixed $value): self
    {
        return self::of(match (true) {
            \is_object($value) => $value::class,
            \is_array($value) => 'array',
            default => Value::typeOf($value),
        });
    }

    public function construct(mixed ...$args): mixed
    {
        if ($this->jsClassIsBuiltIn) {
            return BuiltinClass::construct($this, $args);
        }
        $args = array_pad($args, Func::length($this), null);
        $isInherited = ClassInfo::isBuiltInMethod($this->class, '__construct');
        $args = $isInherited ? Parameters::of($this->class, '__construct')->convert($args) : $args;
        return new ($this->class)(...$args);
    }

    public function isInstance(mixed $value): bool
    {
        if (method_exists($this->class, 'symbolHasInstance')) {
            return Value::truthy($this->class::symbolHasInstance($value));
        }
        return match ($this->class) {
            'array' => Value::isArray($value),
            \stdClass::class => Value::isObject($value) && !$value instanceof BareObject,
            \Closure::class => Value::typeOf($value) === 'function',
            default => $value instanceof $this->class && Value::isObject($value),
        };
    }

    public function getStatic(string $key): mixed
    {
        $find = $this->findStatic($key);
        if ($find !== null || $this->jsClassType !== 'function') {
            return $find?->__invoke();
        }
        return match ($key) {
            'name' => $this->name,
            'length' => Func::length($this),
            'prototype' => Prototype::of($this),
            default => null,
        };
    }

    public function setStatic(string $key, mixed $value): void
    {
        if ($this->hasStaticProperty($key)) {
            $this->class::${$key} = $value;
        } elseif (($setter = $this->staticMethod('set' . ucfirst($key))) !== null) {
            $setter($value);
        } else {
            $this->jsClassAdded[$key] = $value;
        }
    }

    public function hasStatic(string $key): bool
    {
        return $this->findStatic($key) !== null
            || ($this->jsClassType === 'function' && \in_array($key, ['name', 'length', 'prototype'], true));
    }

    /** @param list<mixed> $args */
    public function callStatic(string $key, array $args): mixed
    {
        $function = $this->getStatic($key) ?? throw new TypeError("{$this->name}.{$key} is not a function");
        return Func::apply($function, $this, $args);
    }

    /**
     * @internal
     * @return array<mixed> The class's own static fields.
     */
    public function ownSlots(): array
    {
        return array_replace(ClassInfo::staticFields($this->class), $this->jsClassAdded);
    }

    public function __get(string $key): mixed
    {
        return $this->getStatic($key);
    }

    public function __set(string $key, mixed $value): void
    {
        $this->setStatic($key, $value);
    }

    public function __isset(string $key): bool
    {
        return $this->hasStatic($key);
    }

    /** @param list<mixed> $args */
    public function __call(string $key, array $args): mixed
    {
        return $this->callStatic($key, $args);
    }

    /** Only some built-in constructors can be called: `values.map(String)`. */
    public function __invoke(mixed $value = null): mixed
    {
        return $this->jsClassIsBuiltIn
            ? BuiltinClass::call($this, \func_get_args())
            : throw new TypeError("Class constructor {$this->name} cannot be invoked without 'new'");
    }

    private static function make(string $class): self
    {
        if (isset(self::TYPES[$class])) {
            return new self($class, self::TYPES[$class]);
        }
        $name = ClassInfo::name($class);
        $type = ClassInfo::isBuiltIn($class) ? array_search($name, self::TYPES, true) : false;
        $canonical = $type === false ? (new \ReflectionClass($class))->name : $type;
        return $canonical === $class ? new self($class, $name) : self::of($canonical);
    }

    /** @return ?\Closure What reads the static member, so that a getter runs only when asked. */
    private function findStatic(string $key): ?\Closure
    {
        if (\array_key_exists($key, $this->jsClassAdded)) {
            return fn (): mixed => $this->jsClassAdded[$key];
        }
        $member = $this->jsClassIsBuiltIn ? BuiltinClass::member($this, $key) : null;
        if ($member !== null || isset(self::TYPES[$this->class])) {
            return $member === null ? null : static fn (): mixed => $member;
        }
        $parent = get_parent_class($this->class);
        $method = $parent !== false && $this->isReplacedInBase($key) ? null : $this->staticMethod($key);
        return match (true) {
            $method !== null => fn (): callable => $method,
            $this->hasStaticProperty($key) => fn (): mixed => $this->class::${$key} ?? null,
            \defined("{$this->class}::{$key}") => fn (): mixed => \constant("{$this->class}::{$key}"),
            ($getter = $this->staticMethod('get' . ucfirst($key))) !== null => $getter(...),
            default => $parent === false ? null : self::of($parent)->findStatic($key),
        };
    }

    /** Whether a static method is inherited from a class in which the program has replaced it. */
    private function isReplacedInBase(string $key): bool
    {
        $name = $this->jsClassIsBuiltIn ? null : ClassInfo::staticMethods($this->class)[$key] ?? null;
        $owner = $name === null ? $this : self::of((new \ReflectionMethod($this->class, $name))->class);
        return $owner !== $this && \array_key_exists($key, $owner->jsClassAdded);
    }

    private function hasStaticProperty(string $key): bool
    {
        $property = property_exists($this->class, $key) ? new \ReflectionProperty($this->class, $key) : null;
        return $property !== null && $property->isStatic() && $property->isPublic();
    }

    private function staticMethod(string $key): ?callable
    {
        $name = isset(self::TYPES[$this->class]) ? null : ClassInfo::staticMethods($this->class)[$key] ?? null;
        return match (true) {
            $name === null => null,
            ClassInfo::isBuiltInMethod($this->class, $name) => Builtin::of($this->class, $name),
            default => Func::named("{$this->class}::{$name}"),
        };
    }
}
