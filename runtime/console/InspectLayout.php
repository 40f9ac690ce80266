<?php

declare(strict_types=1);

namespace Tusk;

/** Puts the inspected entries of one object on lines, as Node does. */
final class InspectLayout
{
    private const MAX_COLUMNS = 12;

    /** A character is about this many times as high as it is wide; Node aims at a square block. */
    private const ASPECT = 2.5;

    public function __construct(private readonly int $indent, private readonly int $lineWidth)
    {
    }

    /**
     * @param string $label What stands for the object itself, such as a date's text, or ''.
     * @param list<string> $entries
     */
    public function join(string $label, string $open, array $entries, string $close, bool $mayShareLine): string
    {
        $start = $label === '' ? $open : "{$label} {$open}";
        if ($mayShareLine) {
            $line = implode(', ', $entries);
            // The 2 stands for the separator that the last entry lacks, the 10 is Node's margin.
            $length = $this->indent + InspectText::length($label . $open . $line) + 2 + 10;
            if ($length <= $this->lineWidth && !str_contains($label . $line, "\n")) {
                return "{$start} {$line} {$close}";
            }
        }
        $break = "\n" . str_repeat(' ', $this->indent);
        return "{$start}{$break}  " . implode(",{$break}  ", $entries) . $break . $close;
    }

    /**
     * Arranges the entries of an array in aligned columns, if they are many, short and of similar width.
     *
     * @param list<string> $entries
     * @param bool $keepsLast Whether the last entry stays on a line of its own.
     * @return list<string> The rows.
     */
    public function group(array $entries, bool $keepsLast, bool $alignsRight): array
    {
        if (\count($entries) <= 6) {
            return $entries;
        }
        $cells = $keepsLast ? \array_slice($entries, 0, -1) : $entries;
        $widths = array_map(InspectText::width(...), $cells);
        $columns = $this->columnCount($widths, \count($entries));
        if ($columns <= 1) {
            return $entries;
        }
        $widthRows = array_chunk($widths, $columns);
        $columnWidths = array_map(fn (int $at): int => max(array_column($widthRows, $at)), array_keys($widthRows[0]));
        $rows = [];
        foreach (array_chunk($cells, $columns) as $row => $rowCells) {
            $text = '';
            foreach ($rowCells as $column => $cell) {
                $padding = str_repeat(' ', $columnWidths[$column] - $widthRows[$row][$column]);
                $text .= $alignsRight ? $padding . $cell : $cell;
                if ($column < \count($rowCells) - 1) {
                    $text .= $alignsRight ? ', ' : ", {$padding}";
                }
            }
            $rows[] = $text;
        }
        return [...$rows, ...\array_slice($entries, \count($cells))];
    }

    /** @param list<int> $widths */
    private function columnCount(array $widths, int $entryCount): int
    {
        $total = array_sum($widths) + 2 * \count($widths);
        $widest = max($widths) + 2;
        if ($widest * 3 + $this->indent >= $this->lineWidth || ($total / $widest <= 5 && $widest > 8)) {
            return 1;
        }
        $cell = max($widest - 3 - sqrt($widest - $total / $entryCount), 1);
        return (int) min(
            floor(sqrt(self::ASPECT * $cell * \count($widths)) / $cell + 0.5),
            intdiv($this->lineWidth - $this->indent, $widest),
            self::MAX_COLUMNS,
        );
    }
}
