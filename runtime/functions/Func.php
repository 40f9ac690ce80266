<?php

declare(strict_types=1);

namespace Tusk;

/** The methods and properties of JavaScript's functions, for closures, JsFunction and JsClass alike. */
final class Func
{
    /** @var array<string, \Closure> */
    private static array $named = [];

    /** @var array<string, JsFunction> */
    private static array $methods = [];

    public static function call(mixed $function, mixed $self = null, mixed ...$args): mixed
    {
        return self::apply($function, $self, $args);
    }

    /** @param mixed $args An array or something like one, or null. */
    public static function apply(mixed $function, mixed $self = null, mixed $args = null): mixed
    {
        $args = \is_array($args) ? $args : self::argumentList($args);
        if ($function instanceof JsFunction) {
            return $function->invokeOn($self, $args);
        }
        $function = $function instanceof \Closure ? $function : self::toClosure($function);
        $reflection = new \ReflectionFunction($function);
        // PHP refuses too few arguments, and its own functions refuse too many.
        if (\count($args) < $reflection->getNumberOfRequiredParameters()) {
            $args = array_pad($args, $reflection->getNumberOfRequiredParameters(), null);
        } elseif ($reflection->isInternal() && !$reflection->isVariadic()) {
            $args = \array_slice($args, 0, $reflection->getNumberOfParameters());
        }
        return $function(...$args);
    }

    public static function bind(mixed $function, mixed $self = null, mixed ...$args): \Closure
    {
        if (!\is_object($function) || !\is_callable($function)) {
            throw new TypeError('Bind must be called on a function');
        }
        // `name` and `length` find the target again through these variables.
        [$boundTarget, $boundArguments] = [$function, $args];
        return static fn (mixed ...$more): mixed => self::apply($boundTarget, $self, [...$boundArguments, ...$more]);
    }

    /** A PHP function or a static method (`Class::method`) as a value. `f(...)` would make a new one each time. */
    public static function named(string $function): \Closure
    {
        return self::$named[ltrim($function, '\\')] ??= $function(...);
    }

    /** One of PHP's own functions as a value. A callback is given extra arguments, which those refuse or misread. */
    public static function host(string $function): \Closure
    {
        $count = max(1, (new \ReflectionFunction($function))->getNumberOfRequiredParameters());
        return self::$named[$function] ??= static fn (mixed ...$args) => $function(...\array_slice($args, 0, $count));
    }

    /**
     * A method apart from any object, as `Class.prototype.method` is.
     *
     * @param string $name Its PHP name.
     */
    public static function method(string $class, string $name): JsFunction
    {
        return self::$methods["{$class}::{$name}"] ??= self::unbind($class, new \ReflectionMethod($class, $name));
    }

    public static function length(mixed $function): int
    {
        if ($function instanceof JsClass) {
            $constructor = class_exists($function->class) ? new \ReflectionClass($function->class) : null;
            return $constructor?->getConstructor()?->getNumberOfRequiredParameters() ?? 0;
        }
        if ($function instanceof JsFunction) {
            return (int) $function->length;
        }
        $reflection = new \ReflectionFunction(self::toClosure($function));
        $bound = self::boundVariables($reflection);
        return $bound === null
            ? $reflection->getNumberOfRequiredParameters()
            : max(0, self::length($bound['boundTarget']) - \count($bound['boundArguments']));
    }

    /** A PHP closure has no name, whatever it was assigned to. */
    public static function name(mixed $function): string
    {
        if ($function instanceof JsClass || $function instanceof JsFunction) {
            return $function->name;
        }
        $reflection = new \ReflectionFunction(self::toClosure($function));
        $bound = self::boundVariables($reflection);
        if ($bound !== null) {
            return 'bound ' . self::name($bound['boundTarget']);
        }
        return str_contains($reflection->name, '{closure') ? '' : $reflection->getShortName();
    }

    /** @return ?array<string, mixed> What the closure holds, if `bind` made it. */
    private static function boundVariables(\ReflectionFunction $function): ?array
    {
        $variables = $function->getClosureScopeClass()?->name === self::class ? $function->getStaticVariables() : [];
        return isset($variables['boundTarget']) ? $variables : null;
    }

    private static function toClosure(mixed $value): \Closure
    {
        // PHP would also call a string or an array that names a function.
        return \is_object($value) && \is_callable($value) ? $value(...) : throw new TypeError(match (true) {
            $value === null => 'undefined',
            $value instanceof JsNull => 'null',
            \is_object($value), \is_array($value) => 'object',
            default => json_encode($value, JSON_PARTIAL_OUTPUT_ON_ERROR),
        } . ' is not a function');
    }

    /** @return list<mixed> */
    private static function argumentList(mixed $args): array
    {
        if ($args === null || $args instanceof JsNull) {
            return [];
        }
        if ($args instanceof JsArray || $args instanceof TypedArray) {
            return [...$args];
        }
        if (!\is_object($args)) {
            throw new TypeError('CreateListFromArrayLike called on non-object');
        }
        for ($list = []; \count($list) < ($args->length ?? 0);) {
            $list[] = $args->{\count($list)} ?? null;
        }
        return $list;
    }

    private static function unbind(string $class, \ReflectionMethod $method): JsFunction
    {
        if ($method->class !== $class) {
            return self::method($method->class, $method->name);
        }
        $name = (string) (array_search($method->name, ClassInfo::methods($class), true) ?: $method->name);
        $body = static function (mixed $self, mixed ...$args) use ($class, $method, $name): mixed {
            $self ??= self::blank($class);
            return $self instanceof $class
                ? self::apply($method->getClosure($self), null, $args)
                : throw new TypeError("Method {$name} called on incompatible receiver");
        };
        return JsFunction::withThis($body, $name, $method->getNumberOfRequiredParameters());
    }

    /** A `$this` for a call that has none. It has no properties, so that a method fails if it reads one. */
    private static function blank(string $class): ?object
    {
        $reflection = new \ReflectionClass($class);
        if ($reflection->isAbstract() || ClassInfo::isBuiltIn($class)) {
            return null;
        }
        $blank = $reflection->newInstanceWithoutConstructor();
        (static function () use ($blank): void {
            foreach (array_keys(get_object_vars($blank)) as $property) {
                unset($blank->$property);
            }
        })->bindTo(null, $class)();
        return $blank;
    }
}
