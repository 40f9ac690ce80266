<?php

declare(strict_types=1);

namespace Tusk;

/** Draws the table of `console.table`. */
final class ConsoleTable
{
    /** @param list<string> $undefined */
    private function __construct(private readonly array $undefined)
    {
    }

    /**
     * @param object|array<mixed> $data
     * @param list<string> $undefined As for Console::inspect.
     */
    public static function draw(object|array $data, mixed $only, array $undefined = []): string
    {
        $table = new self($undefined);
        $columns = $data instanceof Map || $data instanceof Set
            ? $table->collectionColumns($data)
            : $table->recordColumns(Keys::own($data), $only === null ? null : array_fill_keys([...$only], []));
        $rules = [];
        $lines = array_fill(0, \count($columns[0][1]) + 1, '│');
        foreach ($columns as [$heading, $cells]) {
            $cells = [-1 => (string) $heading] + $cells;
            $width = max(array_map(InspectText::width(...), $cells));
            $rules[] = str_repeat('─', $width + 2);
            foreach (array_keys($lines) as $row) {
                $cell = $cells[$row - 1] ?? '';
                $lines[$row] .= " {$cell}" . str_repeat(' ', $width - InspectText::width($cell)) . ' │';
            }
        }
        array_splice($lines, 1, 0, '├' . implode('┼', $rules) . '┤');
        return implode("\n", ['┌' . implode('┬', $rules) . '┐', ...$lines, '└' . implode('┴', $rules) . '┘']);
    }

    /** @return list<array{string, array<int, string>}> Each column's heading and cells. */
    private function collectionColumns(Map|Set $data): array
    {
        $items = iterator_to_array($data, false);
        $column = fn (string $heading, array $values): array => [$heading, array_map($this->cell(...), $values)];
        $index = $column('(iteration index)', array_keys($items));
        return $data instanceof Map
            ? [$index, $column('Key', array_column($items, 0)), $column('Values', array_column($items, 1))]
            : [$index, $column('Values', $items)];
    }

    /**
     * @param array<mixed> $records
     * @param ?array<array{}> $only
     * @return list<array{array-key, array<int, string>}>
     */
    private function recordColumns(array $records, ?array $only): array
    {
        $fields = $only ?? [];
        $primitives = [];
        foreach (array_values($records) as $row => $record) {
            if (!Value::isObject($record)) {
                if ($only === null) {
                    $primitives[$row] = $this->cell($record);
                }
                continue;
            }
            foreach (Keys::own($record) as $key => $value) {
                if ($only === null || isset($only[$key])) {
                    $fields[$key][$row] = $this->cell($value, \is_int($key) ? '[]' : $key);
                }
            }
        }
        $columns = [['(index)', array_map(strval(...), array_keys($records))]];
        foreach (Keys::ordered($fields) as $key => $cells) {
            $columns[] = [$key, $cells];
        }
        return $primitives === [] ? $columns : [...$columns, ['Values', $primitives]];
    }

    private function cell(mixed $value, string $key = '[]'): string
    {
        $isWide = \is_object($value) && !$value instanceof JsArray && \count(Keys::own($value)) > 2;
        $inspector = new Inspector($isWide ? -1 : 0, $this->undefined, maxItems: 3, lineWidth: PHP_INT_MAX);
        $isNull = $value === null && array_intersect([$key, '*'], $this->undefined) === [];
        return $isNull ? 'null' : $inspector->inspect($value);
    }
}
