<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Converts arguments of any kind for one method of the runtime, as JavaScript's built-in would. The PHP type of each
 * parameter says how: for `padStart(string, int|float|null, ?string)`, the arguments `'3', 0` become `3, '0'`.
 *
 * @internal
 */
final class Parameters
{
    /** The parameters that hold a function, and how many arguments that function is sure to get. */
    private const FUNCTIONS = [
        'callback' => 2, 'test' => 2, 'map' => 2, 'keyOf' => 2, 'compare' => 2, 'executor' => 2, 'replacement' => 3,
        'reviver' => 2, 'replacer' => 2, 'onFulfilled' => 1, 'onRejected' => 1, 'onFinally' => 0,
    ];

    /** The parameters for the compiler's own use. JavaScript's arguments end before them. */
    private const UNLISTED = ['undefined', 'null', 'wrap', 'stringKeys'];

    /** @var array<string, self> */
    private static array $known = [];

    /** @var list<?\Closure> For each parameter; null where any value will do. */
    private array $converters = [];

    private ?\Closure $restConverter = null;

    private int $least = 0;

    private ?int $most = null;

    private function __construct(\ReflectionMethod $method, int $skipped)
    {
        $this->least = max(0, $method->getNumberOfRequiredParameters() - $skipped);
        foreach (\array_slice($method->getParameters(), $skipped) as $parameter) {
            if (\in_array($parameter->name, self::UNLISTED, true)) {
                $this->most ??= \count($this->converters);
            } elseif ($parameter->isVariadic()) {
                $this->restConverter = self::converterFor($parameter);
            } else {
                $this->converters[] = self::converterFor($parameter);
            }
        }
    }

    /** @param int $skipped How many parameters at the front are not arguments: 1 for a receiver. */
    public static function of(string $class, string $method, int $skipped = 0): self
    {
        return self::$known["{$class}::{$method}/{$skipped}"]
            ??= new self(new \ReflectionMethod($class, $method), $skipped);
    }

    /**
     * @param array<mixed> $args
     * @return list<mixed>
     */
    public function convert(array $args): array
    {
        $args = array_pad(\array_slice($args, 0, $this->most), $this->least, null);
        foreach ($args as $index => $arg) {
            $convert = $index < \count($this->converters) ? $this->converters[$index] : $this->restConverter;
            if ($convert !== null) {
                $args[$index] = $convert($arg);
            }
        }
        return $args;
    }

    private static function converterFor(\ReflectionParameter $parameter): ?\Closure
    {
        $types = explode('|', ltrim((string) $parameter->getType(), '?'));
        $convert = match (true) {
            isset(self::FUNCTIONS[$parameter->name]) => self::forFunction($parameter->name, $types === ['callable']),
            $parameter->name === 'locales' => self::locales(...),
            $parameter->name === 'message' => Value::toString(...),
            \in_array('string', $types, true) => static fn (mixed $value): mixed
                => \is_object($value) && \in_array($value::class, $types, true) ? $value : Value::toString($value),
            \in_array('float', $types, true) => Value::plus(...),
            $types === ['object'] => self::options(...),
            $types === ['mixed'], $types === [''] => null,
            default => self::forClass($types[0] === 'self' ? $parameter->getDeclaringClass()->name : $types[0]),
        };
        // A parameter that takes PHP's null has its own rule for `undefined`.
        return $convert !== null && $parameter->hasType() && $parameter->allowsNull()
            ? static fn (mixed $value): mixed => $value === null ? null : $convert($value)
            : $convert;
    }

    private static function forFunction(string $name, bool $isRequired): \Closure
    {
        $isRequired = $isRequired || $name === 'callback' || $name === 'keyOf';
        return static function (mixed $value) use ($name, $isRequired): mixed {
            if (!Protocol::isFunction($value)) {
                // A promise passes over what is no function, and must not take a string for the name of one.
                $value = str_starts_with($name, 'on') ? null : $value;
                return $isRequired ? self::refuseFunction($value, $name) : $value;
            }
            $function = self::tolerant($value, self::FUNCTIONS[$name]);
            return $name === 'compare' ? static fn (mixed $a, mixed $b) => Value::plus($function($a, $b)) : $function;
        };
    }

    private static function refuseFunction(mixed $value, string $name): never
    {
        throw new TypeError($name === 'compare'
            ? 'The comparison function must be either a function or undefined'
            : Func::describe($value) . ' is not a function');
    }

    /** The function, or a stand-in for one that PHP would not let take `$count` arguments of any kind. */
    private static function tolerant(callable $function, int $count): callable
    {
        if (!$function instanceof \Closure) {
            return $function;
        }
        $reflection = new \ReflectionFunction($function);
        $class = str_contains($reflection->name, '{closure') ? null : $reflection->getClosureScopeClass();
        if ($class?->getNamespaceName() === __NAMESPACE__) {
            $parameters = self::of($class->name, $reflection->name);
            return static fn (mixed ...$args): mixed => $function(...$parameters->convert($args));
        }
        return $reflection->isInternal() || $reflection->getNumberOfRequiredParameters() > $count
            ? static fn (mixed ...$args): mixed => Func::apply($function, null, $args)
            : $function;
    }

    /** @return string|list<string> */
    private static function locales(mixed $value): string|array
    {
        return match (true) {
            \is_string($value) => $value,
            $value instanceof JsNull => throw new TypeError('Cannot convert undefined or null to object'),
            Value::isArray($value) => array_map(static fn (mixed $item) => Value::toString($item), [...$value]),
            default => [],
        };
    }

    /** A primitive or an array has none of the options. */
    private static function options(mixed $value): object
    {
        if (Value::isNullish($value)) {
            throw new TypeError('Cannot convert undefined or null to object');
        }
        return Protocol::isObject($value) && !$value instanceof JsArray ? $value : new \stdClass();
    }

    private static function forClass(string $class): \Closure
    {
        if (method_exists($class, 'coerce')) {
            return $class::coerce(...);
        }
        return static fn (mixed $value): object => $value instanceof $class
            ? $value
            : throw new TypeError(Func::describe($value) . ' is not a ' . ClassInfo::name($class));
    }
}
