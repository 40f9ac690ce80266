<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Finds UTF-16 positions in UTF-8 strings in constant time, by remembering the long strings in use.
 *
 * @internal
 */
final class StrIndex
{
    /** A string with fewer bytes is scanned again rather than remembered. */
    public const LONG = 128;

    private const CAPACITY = 8;

    /** The distance between two marks, in units. */
    private const STRIDE = 32;

    /** @var array<int|string, self> By length, which costs no hashing; by content where lengths collide. */
    private static array $recent = [];

    private static ?self $newest = null;

    /** The priority of the last string that was dropped. */
    private static int $floor = 0;

    /** Whether another string in use has the same length, so that `===` may have to read much of both. */
    public bool $contested = false;

    /** @var array<int, object> What regular expressions have prepared from the string. */
    public array $subjects = [];

    private int $priority = 0;

    /** @var list<int> The byte offset of every STRIDE-th unit, as far as they were needed. */
    private array $marks = [0];

    private function __construct(private string $text, public readonly string $outline)
    {
    }

    public static function of(string $s): self
    {
        $key = \strlen($s);
        $index = self::$recent[$key] ?? null;
        if ($index !== null && ($index->contested || $index->text !== $s)) {
            $index->contested = true;
            $index->priority = self::$floor + $key;
            $index = self::$recent[$s] ?? self::build($s);
            $index->contested = true;
            // Equal strings compare at once only if they are the same in memory, so keep the latest.
            unset(self::$recent[$s]);
            self::$recent[$s] = $index;
        } elseif ($index === null) {
            $index = self::build($s);
            self::$recent[$key] = $index;
        }
        $index->text = $s;
        $index->priority = self::$floor + $key;
        return $index;
    }

    /** The byte offset of a position from 0 to the length. */
    public static function byteAt(string $s, string $outline, int $position): int
    {
        $rest = \strlen($outline) - $position;
        if ($rest <= self::STRIDE) {
            return \strlen($s) - self::width($outline, $position, $rest);
        }
        if ($position <= self::STRIDE || \strlen($s) < self::LONG) {
            return self::width($outline, 0, $position);
        }
        $index = self::of($s);
        $mark = intdiv($position, self::STRIDE);
        for ($last = \count($index->marks) - 1; $last < $mark; $last++) {
            $index->marks[] = $index->marks[$last] + self::width($outline, $last * self::STRIDE, self::STRIDE);
        }
        return $index->marks[$mark] + self::width($outline, $mark * self::STRIDE, $position % self::STRIDE);
    }

    /** The unit at a position that is not negative; NAN past the end. */
    public static function unitAt(string $s, string $outline, int $position): int|float
    {
        return match ($outline[$position] ?? '') {
            '' => NAN,
            "\x81" => 0xFFFD,
            default => Utf16::unit($s, self::byteAt($s, $outline, $position)),
        };
    }

    /** The text between two positions, where 0 <= $start < $end <= length. */
    public static function cut(string $s, string $outline, int $start, int $end): string
    {
        $from = self::byteAt($s, $outline, $start);
        $to = $end - $start <= self::STRIDE
            ? $from + self::width($outline, $start, $end - $start)
            : self::byteAt($s, $outline, $end);
        $head = $tail = '';
        if ($outline[$start] === "\x82" && \ord($s[$from]) < 0xC0) {
            $head = Utf16::encode(Utf16::unit($s, $from));
            $from += 2;
        }
        if ($outline[$end - 1] === "\x82" && \ord($s[$to - 2]) >= 0xF0) {
            $to -= 2;
            $tail = Utf16::encode(Utf16::unit($s, $to));
        }
        return $head . substr($s, $from, $to - $from) . $tail;
    }

    private static function width(string $outline, int $start, int $count): int
    {
        return $count === 0 ? 0 : $count
            + substr_count($outline, "\x82", $start, $count)
            + 2 * substr_count($outline, "\x83", $start, $count);
    }

    private static function build(string $s): self
    {
        if (\count(self::$recent) >= self::CAPACITY) {
            self::dropCheapest();
        }
        // A string that is being built up is often measured after each step.
        $stem = self::$newest;
        if ($stem === null || !str_starts_with($s, $stem->text) || str_ends_with($stem->outline, "\x81")) {
            return self::$newest = new self($s, Utf16::outline($s));
        }
        $tail = substr($s, \strlen($stem->text));
        $added = Utf16::outline($tail);
        $isAscii = $added === $tail && $stem->outline === $stem->text;
        return self::$newest = new self($s, $isAscii ? $s : $stem->outline . $added);
    }

    /** A string stays until about as many bytes have passed through as it would take to scan it again. */
    private static function dropCheapest(): void
    {
        $cheapest = 0;
        self::$floor = PHP_INT_MAX;
        foreach (self::$recent as $key => $index) {
            if ($index->priority < self::$floor) {
                self::$floor = $index->priority;
                $cheapest = $key;
            }
        }
        unset(self::$recent[$cheapest]);
    }
}
