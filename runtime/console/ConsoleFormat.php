<?php

declare(strict_types=1);

namespace Tusk;

/** The placeholders in the first argument of `console.log`. */
final class ConsoleFormat
{
    /**
     * @param array<mixed> $args A template, then values.
     * @param list<string> $undefined As for Console::inspect.
     * @return list<mixed> The filled template, then the values that it did not use.
     */
    public static function fill(array $args, array $undefined = []): array
    {
        $next = 1;
        $fill = function (array $match) use ($args, $undefined, &$next): string {
            if ($match[0] === '%%') {
                return '%';
            }
            return $next < \count($args) ? self::convert($match[0], $args[$next++], $undefined) : $match[0];
        };
        $text = preg_replace_callback('/%[sdifjoOc%]/', $fill, $args[0]);
        return [$text, ...\array_slice($args, $next)];
    }

    private static function convert(string $placeholder, mixed $value, array $undefined): string
    {
        return match ($placeholder) {
            '%s' => self::text($value, $undefined),
            '%d', '%i', '%f' => Console::inspect(self::number($placeholder, $value)),
            '%j' => self::json($value, $undefined),
            '%o' => (new Inspector(4, $undefined, showsLength: true))->inspect($value),
            '%O' => Console::inspect($value, $undefined),
            default => '',
        };
    }

    private static function text(mixed $value, array $undefined): string
    {
        if (\is_string($value) || Value::typeOf($value) === 'function' || self::hasOwnConversion($value)) {
            return Value::toString($value);
        }
        return (new Inspector(0, $undefined))->inspect($value);
    }

    /** Whether the program, rather than a built-in class, says how the value becomes a string. */
    private static function hasOwnConversion(mixed $value): bool
    {
        if (!\is_object($value) || !Value::isObject($value)) {
            return false;
        }
        foreach (['toString' => 'toString', "\xFFtoPrimitive" => 'symbolToPrimitive'] as $key => $method) {
            if (isset($value->$key)) {
                return true;
            }
            if (method_exists($value, $method)) {
                $owner = (new \ReflectionMethod($value, $method))->class;
                $builtIn = $value instanceof Opaque ? Primitive::builtInClass($value) : Error::class;
                if (!is_a($builtIn, $owner, true)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static function number(string $placeholder, mixed $value): int|float|BigInt
    {
        return match (true) {
            $value instanceof Symbol => NAN,
            $placeholder === '%f' => Num::parseFloat(Value::toString($value)),
            $value instanceof BigInt => $value,
            $placeholder === '%i' => Num::parseInt(Value::toString($value)),
            default => Value::toNumber($value),
        };
    }

    private static function json(mixed $value, array $undefined): string
    {
        try {
            return Json::stringify($value, null, null, $undefined) ?? 'undefined';
        } catch (TypeError $error) {
            return str_starts_with($error->getMessage(), 'Converting circular') ? '[Circular]' : throw $error;
        }
    }
}
