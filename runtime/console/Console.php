<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's `console`. Standard output goes through `echo`, so that output buffering sees it. */
final class Console
{
    private static string $indent = '';

    /** @var array<array-key, int> */
    private static array $counts = [];

    public static function log(mixed ...$args): void
    {
        echo self::line(self::format(...$args));
    }

    public static function info(mixed ...$args): void
    {
        self::log(...$args);
    }

    public static function debug(mixed ...$args): void
    {
        self::log(...$args);
    }

    public static function error(mixed ...$args): void
    {
        // The STDERR constant exists only on the command line.
        file_put_contents('php://stderr', self::line(self::format(...$args)));
    }

    public static function warn(mixed ...$args): void
    {
        self::error(...$args);
    }

    public static function assert(mixed $condition = null, mixed ...$args): void
    {
        if (!Value::truthy($condition)) {
            $args[0] = $args === [] ? 'Assertion failed' : 'Assertion failed: ' . Value::toString($args[0]);
            self::error(...$args);
        }
    }

    public static function group(mixed ...$label): void
    {
        if ($label !== []) {
            self::log(...$label);
        }
        self::$indent .= '  ';
    }

    public static function groupCollapsed(mixed ...$label): void
    {
        self::group(...$label);
    }

    public static function groupEnd(): void
    {
        self::$indent = substr(self::$indent, 2);
    }

    public static function count(mixed $label = null): void
    {
        $label = Value::toString($label, 'default');
        self::$counts[$label] = (self::$counts[$label] ?? 0) + 1;
        self::log("{$label}: " . self::$counts[$label]);
    }

    public static function countReset(mixed $label = null): void
    {
        unset(self::$counts[Value::toString($label, 'default')]);
    }

    /**
     * @param ?object $options Only `depth` is read; `null` there means no limit.
     * @param list<string> $undefined As for `inspect`.
     */
    public static function dir(mixed $value = null, ?object $options = null, array $undefined = []): void
    {
        $depth = $options !== null && property_exists($options, 'depth') ? $options->depth ?? INF : 2;
        self::log((new Inspector($depth instanceof JsNull ? INF : $depth, $undefined))->inspect($value));
    }

    /** @param list<string> $undefined As for `inspect`. */
    public static function table(mixed $rows = null, mixed $columns = null, array $undefined = []): void
    {
        self::log(Value::isObject($rows) ? ConsoleTable::draw($rows, $columns, $undefined) : $rows);
    }

    /** Node's `util.format`: the text that `log` prints. */
    public static function format(mixed ...$args): string
    {
        return self::formatWith([], ...$args);
    }

    /** @param list<string> $undefined As for `inspect`. */
    public static function formatWith(array $undefined, mixed ...$args): string
    {
        if (\count($args) > 1 && \is_string($args[0]) && str_contains($args[0], '%')) {
            $args = ConsoleFormat::fill($args, $undefined);
        }
        foreach ($args as $index => $arg) {
            if (!\is_string($arg)) {
                $args[$index] = self::inspect($arg, $undefined);
            }
        }
        return implode(' ', $args);
    }

    /**
     * One argument as `log` shows it: a string as it is, and anything else inspected.
     *
     * @param list<string> $undefined As for `inspect`.
     */
    public static function show(mixed $value, array $undefined = []): string
    {
        return \is_string($value) ? $value : self::inspect($value, $undefined);
    }

    /**
     * Node's `util.inspect`.
     *
     * @param list<string> $undefined The names of the properties whose null means `undefined`:
     *     '[]' for the items of arrays, maps and sets, '*' for everything. '<>' makes a null item a hole.
     */
    public static function inspect(mixed $value, array $undefined = []): string
    {
        return match (true) {
            \is_int($value) => Num::toString($value),
            \is_float($value) => $value === 0.0 && fdiv(1, $value) < 0 ? '-0' : Num::toString($value),
            \is_bool($value) => $value ? 'true' : 'false',
            $value === null => 'undefined',
            default => (new Inspector(2, $undefined))->inspect($value),
        };
    }

    private static function line(string $text): string
    {
        if (self::$indent !== '') {
            $text = self::$indent . str_replace("\n", "\n" . self::$indent, $text);
        }
        // Only a text with this byte can hold a lone surrogate.
        return (str_contains($text, "\xED") ? Str::forOutput($text) : $text) . "\n";
    }
}
