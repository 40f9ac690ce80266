<?php

declare(strict_types=1);

namespace Tusk;

/** Reads a PHP class as the JavaScript class that it stands for. */
final class ClassInfo
{
    /** The runtime's public methods that JavaScript does not have. */
    private const INTERNAL = [
        'builtInProperties', 'bytes', 'captures', 'cellFormat', 'checkAttached', 'formatWith', 'integer', 'maxOf',
        'minOf', 'observeSettling', 'ofCells', 'offsetExists', 'offsetGet', 'offsetSet', 'offsetUnset', 'parseShared',
        'pending', 'position', 'put', 'refresh', 'settleWith', 'share', 'toList', 'whenSettled',
    ];

    /** More of them, whose names another built-in does have in JavaScript or may come to have. */
    private const INTERNAL_OF = [
        'BigInt' => [
            'add', 'and', 'bitsOf', 'coerce', 'compareTo', 'divide', 'equals', 'from', 'fromInt', 'fromUnsignedInt',
            'isZero', 'multiply', 'negate', 'not', 'or', 'parse', 'power', 'remainder', 'shiftLeft', 'shiftRight',
            'subtract', 'toInt', 'toNumber', 'xor',
        ],
        'Console' => ['format', 'inspect', 'show'],
        'Promise' => ['run', 'wait'],
        'Symbol' => ['fromKey', 'wellKnown'],
    ];

    /** The constants that the compiler adds to a class. */
    private const OF_COMPILER = ['JS_NAME', 'JS_METHODS', 'JS_WITHOUT_THIS'];

    /** @var array<string, bool> */
    private static array $builtInMethods = [];

    /** @var array<string, string> */
    private static array $names = [];

    /** @var array<string, array<array-key, string>> */
    private static array $methods = [];

    /** @var array<string, array<array-key, string>> */
    private static array $staticMethods = [];

    public static function name(string $class): string
    {
        return self::$names[$class] ??= self::findName($class);
    }

    /** Whether the class belongs to PHP or to the runtime. */
    public static function isBuiltIn(string $class): bool
    {
        if (!class_exists($class)) {
            return true;
        }
        $reflection = new \ReflectionClass($class);
        return $reflection->isInternal()
            || (!$reflection->isAnonymous() && $reflection->getNamespaceName() === __NAMESPACE__);
    }

    /** Whether the class is one of the runtime's own. */
    public static function isRuntimeClass(string $class): bool
    {
        return class_exists($class) && self::isBuiltIn($class) && !(new \ReflectionClass($class))->isInternal();
    }

    /** Whether the class has this method from the runtime, and not from the program or from PHP. */
    public static function isBuiltInMethod(string $class, string $name): bool
    {
        return self::$builtInMethods["{$class}::{$name}"] ??= method_exists($class, $name)
            && self::isRuntimeClass((new \ReflectionMethod($class, $name))->class);
    }

    /** @return array<array-key, string> The PHP name of each public instance method, by its JavaScript key. */
    public static function methods(string $class): array
    {
        return self::$methods[$class] ??= self::findMethods($class, false);
    }

    /** @return array<array-key, string> */
    public static function staticMethods(string $class): array
    {
        return self::$staticMethods[$class] ??= self::findMethods($class, true);
    }

    /** @return array<string, mixed> The public constants and static properties that the class itself declares. */
    public static function staticFields(string $class): array
    {
        if (self::isBuiltIn($class)) {
            return [];
        }
        $reflection = new \ReflectionClass($class);
        $fields = [];
        foreach ($reflection->getReflectionConstants(\ReflectionClassConstant::IS_PUBLIC) as $constant) {
            if ($constant->class === $class && !\in_array($constant->name, self::OF_COMPILER, true)) {
                $fields[$constant->name] = $constant->getValue();
            }
        }
        foreach ($reflection->getProperties(\ReflectionProperty::IS_STATIC) as $property) {
            if ($property->class === $class && $property->isPublic() && $property->isInitialized()) {
                $fields[$property->name] = $property->getValue();
            }
        }
        return $fields;
    }

    /** Whether the method never uses `$this`, so that JavaScript can call it on any value. */
    public static function ignoresThis(\ReflectionMethod $method): bool
    {
        $listed = $method->getDeclaringClass()->getReflectionConstant('JS_WITHOUT_THIS');
        return $listed !== false
            && $listed->class === $method->class
            && \in_array($method->name, $listed->getValue(), true);
    }

    private static function findName(string $class): string
    {
        $reflection = new \ReflectionClass($class);
        $renamed = $reflection->getReflectionConstant('JS_NAME');
        $isBuiltIn = self::isBuiltIn($class);
        return match (true) {
            $renamed !== false && $renamed->class === $reflection->name => $renamed->getValue(),
            $reflection->isAnonymous() => '',
            $isBuiltIn && is_a($class, \stdClass::class, true) => 'Object',
            $isBuiltIn && is_a($class, __NAMESPACE__ . '\JsArray', true) => 'Array',
            $isBuiltIn && \in_array($reflection->getShortName(), ['Closure', 'JsFunction', 'JsClass']) => 'Function',
            default => $reflection->getShortName(),
        };
    }

    /** @return array<array-key, string> */
    private static function findMethods(string $class, bool $static): array
    {
        $renamed = [];
        for ($owner = $class; $owner !== false; $owner = get_parent_class($owner)) {
            $renamed += array_flip((new \ReflectionClass($owner))->getConstants()['JS_METHODS'] ?? []);
        }
        $methods = [];
        foreach ((new \ReflectionClass($class))->getMethods(\ReflectionMethod::IS_PUBLIC) as $method) {
            $key = $renamed[$method->name] ?? self::keyOf($method);
            if ($key !== null && $method->isStatic() === $static) {
                $methods[$key] = $method->name;
            }
        }
        return $methods;
    }

    private static function keyOf(\ReflectionMethod $method): ?string
    {
        $name = $method->name;
        $symbols = 'Iterator|AsyncIterator|ToPrimitive|ToStringTag|HasInstance|Dispose|AsyncDispose|Species'
            . '|Match|MatchAll|Replace|Search|Split';
        return match (true) {
            preg_match('/^__(construct|destruct|get|set|isset|unset|call|invoke|clone|toString)$/', $name) === 1,
            $method->class === \Exception::class,
            self::isBuiltIn($method->class) && self::isInternal($method) => null,
            $name === 'getIterator' && is_subclass_of($method->class, \IteratorAggregate::class) => "\xFFiterator",
            preg_match("/^symbol({$symbols})$/", $name, $match) === 1 => "\xFF" . lcfirst($match[1]),
            default => $name,
        };
    }

    private static function isInternal(\ReflectionMethod $method): bool
    {
        $owner = $method->getDeclaringClass();
        return match ($method->name) {
            'count' => $owner->isSubclassOf(\Countable::class),
            'get' => is_a($owner->name, __NAMESPACE__ . '\TypedArray', true),
            default => \in_array($method->name, self::INTERNAL, true)
                || \in_array($method->name, self::INTERNAL_OF[$owner->getShortName()] ?? [], true),
        };
    }
}
