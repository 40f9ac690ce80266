<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A set of characters: ranges and Unicode properties, or, since only PCRE knows what a property holds, a formula.
 *
 * @internal
 */
final class RegExpSet
{
    public const DIGIT = [[0x30, 0x39]];
    public const WORD = [[0x30, 0x39], [0x41, 0x5A], [0x5F, 0x5F], [0x61, 0x7A]];
    public const LINE_BREAK = [[0xA, 0xA], [0xD, 0xD], [0x2028, 0x2029]];
    public const SPACE = [
        [0x9, 0xD], [0x20, 0x20], [0xA0, 0xA0], [0x1680, 0x1680], [0x2000, 0x200A], [0x2028, 0x2029],
        [0x202F, 0x202F], [0x205F, 0x205F], [0x3000, 0x3000], [0xFEFF, 0xFEFF],
    ];
    public const ALL = [[0, 0x10FFFF]];

    /**
     * @param list<array{int, int}> $ranges In any order; they may overlap.
     * @param string $properties As PCRE writes them in a class.
     * @param string $operator 'not', 'and' or 'or' for a formula.
     * @param list<self> $operands
     */
    public function __construct(
        public readonly array $ranges = [],
        public readonly string $properties = '',
        private string $operator = '',
        private array $operands = [],
    ) {
    }

    /** @param list<self> $sets */
    public static function union(array $sets): self
    {
        $ranges = $formulas = [];
        $properties = '';
        foreach ($sets as $set) {
            array_push($ranges, ...$set->ranges);
            $properties .= $set->properties;
            if ($set->operator !== '') {
                $formulas[] = $set;
            }
        }
        $plain = new self($ranges, $properties);
        return $formulas === [] ? $plain : new self(operator: 'or', operands: [$plain, ...$formulas]);
    }

    public function intersect(self $other): self
    {
        return $this->isRanges() && $other->isRanges()
            ? self::union([$this->negate(), $other->negate()])->negate()
            : new self(operator: 'and', operands: [$this, $other]);
    }

    public function negate(): self
    {
        if (!$this->isRanges()) {
            return new self(operator: 'not', operands: [$this]);
        }
        $gaps = [];
        $next = 0;
        foreach ([...$this->merged(), [0x110000, 0x110000]] as [$low, $high]) {
            if ($low > $next) {
                $gaps[] = [$next, $low - 1];
            }
            $next = $high + 1;
        }
        return new self($gaps);
    }

    /** A PCRE atom for one character of a RegExpSubject's `text`; with `$ascii`, one that works without `u`. */
    public function toPcre(bool $ascii): string
    {
        if ($this->operator === '') {
            $members = $this->members($ascii);
            // A class that holds nothing, unlike `(?!)`, has the width of a character.
            return $members === '' ? '[^\s\S]' : "[{$members}]";
        }
        $parts = array_map(static fn (self $set) => $set->toPcre($ascii), $this->operands);
        return match (true) {
            $this->operator === 'or' => '(?>' . implode('|', $parts) . ')',
            $this->operator === 'and' => "(?:(?={$parts[0]}){$parts[1]})",
            $this->operands[0]->operator === '' => '[^' . substr($parts[0], 1),
            default => "(?:(?!{$parts[0]})(?s:.))",
        };
    }

    private function isRanges(): bool
    {
        return $this->operator === '' && $this->properties === '';
    }

    private function members(bool $ascii): string
    {
        $windows = $ascii ? [[0, 0x7F, 0]] : [
            [0, 0xD7FF, 0],
            [0xE000, 0xD7FF + RegExpSubject::SHIFT, 0],
            [0xD800, 0xDFFF, RegExpSubject::SHIFT],
            [0xE000 + RegExpSubject::SHIFT, 0x10FFFF, 0],
        ];
        $members = '';
        foreach ($this->merged() as [$low, $high]) {
            foreach ($windows as [$first, $last, $shift]) {
                $from = max($low, $first) + $shift;
                $to = min($high, $last) + $shift;
                if ($from <= $to) {
                    $members .= sprintf($from === $to ? '\x{%X}' : '\x{%X}-\x{%X}', $from, $to);
                }
            }
            // Bytes that belong to no character count as U+FFFD.
            $members .= $ascii && $low <= 0xFFFD && $high >= 0xFFFD ? '\x80-\xFF' : '';
        }
        return $members . $this->properties;
    }

    /** @return list<array{int, int}> */
    private function merged(): array
    {
        $ranges = $this->ranges;
        sort($ranges);
        $merged = [];
        $last = -1;
        foreach ($ranges as [$low, $high]) {
            if ($last >= 0 && $low <= $merged[$last][1] + 1) {
                $merged[$last][1] = max($high, $merged[$last][1]);
            } else {
                $merged[++$last] = [$low, $high];
            }
        }
        return $merged;
    }
}
