<?php

declare(strict_types=1);

namespace Tusk;

/** Node's `util.inspect`, for one value. Errors are shown without their stack. */
final class Inspector
{
    /** An object shares a line only if its last nested object is fewer than this many levels below it. */
    private const LEVELS_PER_LINE = 3;

    /** @var array<array-key, int> */
    private readonly array $undefined;

    /** @var array<int, true> The objects being shown, by id. */
    private array $ancestors = [];

    /** @var array<int, int> The number in `<ref *1>`, by object id. */
    private array $references = [];

    private int $lastLevel = 0;

    /** @param list<string> $undefined As for Console::inspect. */
    public function __construct(
        private readonly int|float $depth = 2,
        array $undefined = [],
        private readonly int $maxItems = 100,
        private readonly int $lineWidth = 80,
        private readonly bool $showsLength = false,
    ) {
        $this->undefined = array_flip($undefined);
    }

    public function inspect(mixed $value): string
    {
        return $value === null ? 'undefined' : $this->show($value, 0);
    }

    /** @param ?string $key The property that holds the value, or null for an item. */
    private function show(mixed $value, int $level, ?string $key = null): string
    {
        return match (true) {
            \is_string($value) => InspectText::literal($value, 2 * $level, $this->lineWidth),
            \is_scalar($value) => Console::inspect($value),
            $value === null => isset($this->undefined[$key ?? '[]']) || isset($this->undefined['*'])
                ? 'undefined'
                : 'null',
            $value instanceof JsNull => 'null',
            $value instanceof BigInt => "{$value->toString()}n",
            $value instanceof Symbol => $value->toString(),
            $value instanceof Accessor => '[' . implode('/', array_keys(array_filter([
                'Getter' => $value->get,
                'Setter' => $value->set,
            ]))) . ']',
            \is_array($value) => $this->composite($value, '', $level),
            \is_object($value) => $this->object($value, $level, $key ?? ''),
            default => '[' . get_debug_type($value) . ']',
        };
    }

    private function object(object $value, int $level, string $key): string
    {
        $id = spl_object_id($value);
        if (isset($this->ancestors[$id])) {
            $this->references[$id] ??= \count($this->references) + 1;
            return "[Circular *{$this->references[$id]}]";
        }
        $label = str_replace("\n", "\n" . str_repeat('  ', $level), InspectLabel::of($value, $key));
        $this->ancestors[$id] = true;
        $text = $this->composite($value, $label, $level);
        unset($this->ancestors[$id]);
        return $text;
    }

    /** @param object|array<mixed> $value */
    private function composite(object|array $value, string $label, int $level): string
    {
        $items = $this->items($value);
        $size = $this->size($value);
        $properties = $this->properties($value, $label);
        $kind = InspectLabel::kind($value, $size);
        $isList = $items !== null;
        $isPlain = $label !== '' || $kind === 'Object' || $kind === "Array({$size})";
        [$open, $close] = [($isPlain ? '' : "{$kind} ") . ($isList ? '[' : '{'), $isList ? ']' : '}'];
        if (!$size && $properties === [] && !$this->hasState($value)) {
            return $label === '' ? $open . $close : $label;
        }
        if ($level > $this->depth) {
            return self::abridged($value, $label);
        }

        $this->lastLevel = $level;
        $entries = $this->contents($value, $items, $level + 1);
        if ($size > $this->maxItems && \count($entries) === $this->maxItems) {
            $entries[] = InspectText::more($size - $this->maxItems, 'item');
        }
        foreach ($properties as [$name, $key, $property]) {
            $entries[] = "{$name}: " . $this->show($property, $level + 1, $key);
        }
        if (\is_object($value) && isset($this->references[spl_object_id($value)])) {
            $label = rtrim("<ref *{$this->references[spl_object_id($value)]}> {$label}");
        }

        $layout = new InspectLayout(2 * $level, $this->lineWidth);
        $rows = $isList
            ? $layout->group($entries, \count($entries) > $this->maxItems, self::areNumbers($items, \count($entries)))
            : $entries;
        $mayShareLine = \count($rows) === \count($entries) && $this->lastLevel - $level < self::LEVELS_PER_LINE;
        return $layout->join($label, $open, $rows, $close, $mayShareLine);
    }

    /**
     * What stands for an object that lies too deep to be shown.
     *
     * @param object|array<mixed> $value
     */
    private static function abridged(object|array $value, string $label): string
    {
        return match (true) {
            $value instanceof RegExp => $label,
            $value instanceof BareObject => InspectLabel::kind($value),
            default => '[' . InspectLabel::kind($value) . ']',
        };
    }

    /**
     * @param object|array<mixed> $value
     * @return ?list<mixed> The items of what is shown in square brackets; at least those that the layout looks at.
     */
    private function items(object|array $value): ?array
    {
        if ($value instanceof TypedArray) {
            $items = [];
            for ($index = 0; $index < $value->length && $index <= $this->maxItems; $index++) {
                $items[] = $value->get($index);
            }
            return $items;
        }
        if ($value instanceof JsArray) {
            return $value->items;
        }
        return \is_array($value) && array_is_list($value) ? $value : null;
    }

    /** @param object|array<mixed> $value */
    private function size(object|array $value): ?int
    {
        return match (true) {
            \is_array($value) => array_is_list($value) ? \count($value) : null,
            $value instanceof JsArray => \count($value->items),
            $value instanceof TypedArray => $value->length,
            $value instanceof Map, $value instanceof Set => $value->size,
            default => null,
        };
    }

    /** @param object|array<mixed> $value */
    private function hasState(object|array $value): bool
    {
        return $value instanceof Promise || $value instanceof WeakMap || $value instanceof WeakSet;
    }

    /**
     * The entries that come before the properties.
     *
     * @param object|array<mixed> $value
     * @param ?list<mixed> $items
     * @return list<string>
     */
    private function contents(object|array $value, ?array $items, int $level): array
    {
        if ($value instanceof WeakMap || $value instanceof WeakSet) {
            return ['<items unknown>'];
        }
        if ($value instanceof ArrayBuffer) {
            return [$this->bytes($value)];
        }
        if ($value instanceof Promise) {
            return [$this->outcome($value, $level)];
        }
        $entries = [];
        $holes = 0;
        foreach ($value instanceof Map || $value instanceof Set ? $value : $items ?? [] as $index => $item) {
            $holes = $item === null && $items !== null && $this->isHole($value, $index) ? $holes + 1 : 0;
            if ($holes > 1) {
                $entries[\count($entries) - 1] = "<{$holes} empty items>";
                continue;
            }
            if (\count($entries) === $this->maxItems) {
                break;
            }
            $entries[] = match (true) {
                $value instanceof Map => $this->show($item[0], $level) . ' => ' . $this->show($item[1], $level),
                $holes === 1 => '<1 empty item>',
                default => $this->show($item, $level),
            };
        }
        return $entries;
    }

    /** @param object|array<mixed> $list */
    private function isHole(object|array $list, int $index): bool
    {
        return isset($this->undefined['<>']) || ($list instanceof JsArray && !$list->has($index));
    }

    private function bytes(ArrayBuffer $buffer): string
    {
        if ($buffer->detached) {
            return '(detached)';
        }
        $shown = min($buffer->byteLength, $this->maxItems);
        $rest = $buffer->byteLength > $shown ? ' ' . InspectText::more($buffer->byteLength - $shown, 'byte') : '';
        return '[Uint8Contents]: <' . trim(chunk_split(bin2hex($buffer->bytes(0, $shown)), 2, ' ')) . "{$rest}>";
    }

    private function outcome(Promise $promise, int $level): string
    {
        // JavaScript gives a program no way to see this, so Promise has none either.
        $class = Primitive::builtInClass($promise);
        $state = fn (string $name): mixed => (new \ReflectionProperty($class, $name))->getValue($promise);
        return match ($state('promiseFulfilled')) {
            null => '<pending>',
            true => $this->show($state('promiseResult'), $level),
            default => '<rejected> ' . $this->show($state('promiseResult'), $level),
        };
    }

    /**
     * @param object|array<mixed> $value
     * @return list<array{string, string, mixed}> Each property's name as shown, its key and its value.
     */
    private function properties(object|array $value, string $label): array
    {
        $own = match (true) {
            \is_array($value) => array_is_list($value) ? [] : Keys::ordered($value),
            $value instanceof ArrayBuffer => ['byteLength' => $value->byteLength],
            $value instanceof DataView => [
                'byteLength' => $value->byteLength,
                'byteOffset' => $value->byteOffset,
                'buffer' => $value->buffer,
            ],
            default => Keys::enumerable($value, Keys::named($value)),
        };
        $hidden = $this->showsLength && Value::isArray($value) ? ['length' => $this->size($value)] : [];
        if ($value instanceof Error) {
            foreach (['name', 'message', 'stack'] as $key) {
                if (\is_string($own[$key] ?? null) && str_contains($label, $own[$key])) {
                    unset($own[$key]);
                }
            }
            $hidden = array_intersect_key(array_diff_key(Keys::named($value), $own), ['cause' => 0, 'errors' => 0]);
        }
        $properties = [];
        foreach ($own as $key => $property) {
            $properties[] = [InspectText::key((string) $key), (string) $key, $property];
        }
        foreach ($hidden as $key => $property) {
            $properties[] = ["[{$key}]", $key, $property];
        }
        return $properties;
    }

    /** @param list<mixed> $items */
    private static function areNumbers(array $items, int $count): bool
    {
        for ($index = 0; $index < $count; $index++) {
            $item = $items[$index] ?? null;
            if (!\is_int($item) && !\is_float($item) && !$item instanceof BigInt) {
                return false;
            }
        }
        return true;
    }
}
