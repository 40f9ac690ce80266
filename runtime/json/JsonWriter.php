<?php

declare(strict_types=1);

namespace Tusk;

/** One run of `JSON.stringify`, for any value. */
final class JsonWriter
{
    private readonly \Closure|JsFunction|null $replacer;

    /** @var ?array<array-key, null> The only keys to write, if the replacer is a list. */
    private readonly ?array $allowed;

    /** @var array<array-key, int> */
    private readonly array $undefined;

    /** @var list<array{int|string, mixed}> The arrays and objects being written, each with its key. */
    private array $path = [];

    /** @var array<int, int> The positions of the objects in the path, by id. */
    private array $positions = [];

    /** @param list<string> $undefined */
    public function __construct(mixed $replacer, private readonly string $gap, array $undefined)
    {
        $this->replacer = $replacer instanceof \Closure || $replacer instanceof JsFunction ? $replacer : null;
        $this->allowed = Value::isArray($replacer) ? self::keysOf($replacer) : null;
        $this->undefined = array_flip($undefined);
    }

    public function write(mixed $value): ?string
    {
        return $this->member((object) ['' => $value], '', $value, true, $this->gap === '' ? '' : "\n");
    }

    /**
     * @param bool $nullIsUndefined What a `$value` of null means.
     * @param string $break What starts a line at this level.
     */
    private function member(mixed $parent, int|string $key, mixed $value, bool $nullIsUndefined, string $break): ?string
    {
        $isUndefined = $value === null && $nullIsUndefined;
        if (\is_object($value) && ($toJson = Primitive::method($value, 'toJSON', 'toJSON')) !== null) {
            $isUndefined = isset($this->undefined['()']) && !$value instanceof Date;
            $value = $toJson((string) $key);
        }
        if ($this->replacer !== null) {
            $isUndefined = $isUndefined || $value !== null;
            $value = $this->replacer instanceof JsFunction
                ? $this->replacer->invokeOn($parent, [(string) $key, $value])
                : ($this->replacer)((string) $key, $value);
        }
        return match (true) {
            \is_string($value) => self::quote($value),
            \is_int($value), \is_float($value) => is_finite($value) ? Num::toString($value) : 'null',
            \is_bool($value) => $value ? 'true' : 'false',
            $value === null => $isUndefined ? null : 'null',
            $value instanceof JsNull => 'null',
            $value instanceof BigInt => throw new TypeError('Do not know how to serialize a BigInt'),
            Value::typeOf($value) !== 'object' => null,
            default => $this->composite($key, $value, $break),
        };
    }

    private function composite(int|string $key, mixed $value, string $break): string
    {
        $id = \is_object($value) ? spl_object_id($value) : null;
        if ($id !== null) {
            if (isset($this->positions[$id])) {
                throw new TypeError($this->describeCircle($this->positions[$id], $key));
            }
            $this->positions[$id] = \count($this->path);
        }
        $this->path[] = [$key, $value];
        $inner = $break . $this->gap;
        $isList = \is_array($value) ? array_is_list($value) : $value instanceof JsArray;
        $parts = $isList ? $this->items($value, $inner) : $this->properties($value, $inner);
        array_pop($this->path);
        unset($this->positions[$id ?? -1]);
        $body = $parts === [] ? '' : $inner . implode(",{$inner}", $parts) . $break;
        return $isList ? "[{$body}]" : '{' . $body . '}';
    }

    /**
     * @param list<mixed>|JsArray<mixed> $list
     * @return list<string>
     */
    private function items(array|JsArray $list, string $break): array
    {
        $parts = [];
        foreach (\is_array($list) ? $list : $list->items as $index => $item) {
            $parts[] = $this->member($list, $index, $item, false, $break) ?? 'null';
        }
        return $parts;
    }

    /** @return list<string> */
    private function properties(mixed $object, string $break): array
    {
        $parts = [];
        $colon = $this->gap === '' ? ':' : ': ';
        $allUndefined = isset($this->undefined['*']);
        foreach ($this->allowed === null ? Keys::own($object) : $this->pick($object) as $key => $value) {
            $key = (string) $key;
            $text = $this->member($object, $key, $value, $allUndefined || isset($this->undefined[$key]), $break);
            if ($text !== null) {
                $parts[] = self::quote($key) . $colon . $text;
            }
        }
        return $parts;
    }

    /**
     * A list of keys also reaches getters and properties that are not enumerable.
     *
     * @return array<mixed>
     */
    private function pick(mixed $object): array
    {
        $own = \is_object($object) ? Keys::named($object) : $object;
        $picked = [];
        foreach (array_keys($this->allowed ?? []) as $key) {
            $value = \is_object($object) ? $object->$key ?? $own[$key] ?? null : $own[$key] ?? null;
            if ($value !== null ? !$value instanceof Accessor : \array_key_exists($key, $own)) {
                $picked[$key] = $value;
            }
        }
        return $picked;
    }

    private function describeCircle(int $start, int|string $closingKey): string
    {
        $name = fn (int|string $key): string => match (true) {
            \is_int($key) => "index {$key}",
            $key === '' => '<anonymous>',
            default => "property '{$key}'",
        };
        $kind = fn (mixed $value): string => "object with constructor '"
            . (\is_array($value) ? 'Array' : ClassInfo::name($value::class)) . "'";
        $steps = array_map(
            fn (array $step): string => "|     {$name($step[0])} -> {$kind($step[1])}",
            \array_slice($this->path, $start + 1),
        );
        return implode("\n    ", [
            'Converting circular structure to JSON',
            "--> starting at {$kind($this->path[$start][1])}",
            ...(\count($steps) > 3 ? [$steps[0], $steps[1], '|     ...', end($steps)] : $steps),
            "--- {$name($closingKey)} closes the circle",
        ]);
    }

    /**
     * @param iterable<mixed> $list
     * @return array<array-key, null>
     */
    private static function keysOf(iterable $list): array
    {
        $keys = [];
        foreach ($list as $key) {
            if (\is_string($key) || \is_int($key) || \is_float($key)) {
                $keys[Value::toString($key)] = null;
            }
        }
        return $keys;
    }

    private static function quote(string $text): string
    {
        $quoted = json_encode($text, JsonNative::FLAGS);
        if ($quoted !== false) {
            return $quoted;
        }
        $quoted = '';
        foreach (preg_split('/(\xED[\xA0-\xBF][\x80-\xBF])/', $text, -1, PREG_SPLIT_DELIM_CAPTURE) as $at => $part) {
            $quoted .= $at % 2 === 1
                ? sprintf('\ud%03x', (\ord($part[1]) & 0x3F) << 6 | \ord($part[2]) & 0x3F)
                : substr(json_encode($part, JsonNative::FLAGS | JSON_INVALID_UTF8_SUBSTITUTE), 1, -1);
        }
        return "\"{$quoted}\"";
    }
}
