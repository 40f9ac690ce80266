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
        $function = $function instanceof \Closure ? $function : self::checked($function)(...);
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
        $reflection = new \ReflectionFunction(self::checked($function)(...));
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
        $reflection = new \ReflectionFunction(self::checked($function)(...));
        $bound = self::boundVariables($reflection);
        if ($bound !== null) {
            return 'bound ' . self::name($bound['boundTarget']);
        }
        return str_contains($reflection->name, '{closure') ? '' : $reflection->getShortName();
    }

    /** An argument that has to be a function. PHP would also call a string or an array that names one. */
    public static function checked(mixed $value): callable
    {
        return \is_object($value) && \is_callable($value)
            ? $value
            : throw new TypeError(self::describe($value) . ' is not a function');
    }

    /** @internal A value as the message of a failed call names it. */
    public static function describe(mixed $value): string
    {
        return match (true) {
            $value === null => 'undefined',
            $value instanceof JsNull => 'null',
            \is_object($value), \is_array($value) => 'object',
            default => (string) json_encode($value, JSON_PARTIAL_OUTPUT_ON_ERROR),
        };
    }

    /** @return ?array<string, mixed> What the closure holds, if `bind` made it. */
    private static function boundVariables(\ReflectionFunction $function): ?array
    {
        $variables = $function->getClosureScopeClass()?->name === self::class ? $function->getStaticVariables() : [];
        return isset($variables['boundTarget']) ? $variables : null;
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
        if (!\is_object($args) || $args instanceof BigInt || $args instanceof Symbol) {
            throw new TypeError('CreateListFromArrayLike called on non-object');
        }
        $length = is_numeric($args->length ?? null) ? floor((float) $args->length) : 0;
        for ($list = []; \count($list) < $length;) {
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
            if ($self === null || (!$self instanceof $class && ClassInfo::ignoresThis($method))) {
                $self = self::blank($class);
            }
            if (!$self instanceof $class) {
                throw new TypeError("Method {$name} called on incompatible receiver");
            }
            return ClassInfo::isBuiltInMethod($class, $method->name)
                ? self::applyBuiltIn($method, $self, $args)
                : self::apply($method->getClosure($self), null, $args);
        };
        $isBuiltIn = ClassInfo::isBuiltInMethod($class, $method->name);
        $length = $isBuiltIn ? self::builtInLength($method) : $method->getNumberOfRequiredParameters();
        return JsFunction::withThis($body, $name, $length);
    }

    /** @forKeys () */
    private static function builtInLength(\ReflectionMethod $method): int
    {
        return $method->name === 'getIterator' ? 0 : Arity::of($method->class, $method->name);
    }

    /**
     * ArrayMap and ArraySet are a Map and a Set to JavaScript, so their overrides are not to be passed over.
     *
     * @param array<mixed> $args
     * @forKeys ()
     */
    private static function applyBuiltIn(\ReflectionMethod $method, object $self, array $args): mixed
    {
        $isOverridden = $self instanceof ArrayMap || $self instanceof ArraySet;
        $function = $isOverridden ? $self->{$method->name}(...) : $method->getClosure($self);
        return $function(...Parameters::of($method->class, $method->name)->convert($args));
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
