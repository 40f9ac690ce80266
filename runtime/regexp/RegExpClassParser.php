<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Parses a character class. With the `v` flag, classes nest, combine and can hold strings.
 *
 * `Members` are the characters, and the strings of other lengths.
 *
 * @internal
 * @phpstan-type Members array{RegExpSet, array<string, list<int>>}
 */
final class RegExpClassParser
{
    public function __construct(private RegExpScanner $in)
    {
    }

    /** After `[`. */
    public function parse(): RegExpNode
    {
        if (!$this->in->unicodeSets) {
            return RegExpNode::of($this->flatClass());
        }
        [$set, $strings] = $this->nestedClass();
        $choices = [RegExpNode::of($set)];
        foreach ($strings as $codes) {
            $characters = array_map(fn (int $code) => RegExpNode::of($this->in->single($code)), $codes);
            $choices[] = new RegExpNode(RegExpNode::SEQUENCE, $characters);
        }
        usort($choices, static fn (RegExpNode $a, RegExpNode $b) => $b->longest <=> $a->longest);
        return RegExpNode::join(RegExpNode::CHOICE, $choices);
    }

    private function flatClass(): RegExpSet
    {
        $negated = $this->in->eat('^');
        $ranges = $sets = [];
        while (!$this->in->eat(']')) {
            $atoms = [$this->atom()];
            if ($this->in->take('-(?!\])')) {
                $atoms = [$atoms[0], \ord('-'), $this->atom()];
                if ($this->in->unicode || (\is_int($atoms[0]) && \is_int($atoms[2]))) {
                    $ranges[] = $this->range($atoms[0], $atoms[2]);
                    continue;
                }
            }
            foreach ($atoms as $atom) {
                if (\is_int($atom)) {
                    $ranges[] = [$atom, $atom];
                } else {
                    $sets[] = $atom;
                }
            }
        }
        $set = RegExpSet::union([$this->in->widen(new RegExpSet($ranges)), ...$sets]);
        return $negated ? $set->negate() : $set;
    }

    private function atom(): int|RegExpSet
    {
        if ($this->in->peek() === '') {
            throw $this->in->error('Unterminated character class');
        }
        return $this->in->eat('\\')
            ? $this->in->setEscape(true) ?? $this->in->characterEscape(true)
            : $this->in->character();
    }

    /** @return array{int, int} */
    private function range(mixed $low, mixed $high): array
    {
        if (!\is_int($low) || !\is_int($high)) {
            throw $this->in->error('Invalid character class');
        }
        return $low <= $high ? [$low, $high] : throw $this->in->error('Range out of order in character class');
    }

    /** @return Members */
    private function nestedClass(): array
    {
        $negated = $this->in->eat('^');
        [$set, $strings] = [new RegExpSet(), []];
        for ($isFirst = true; !$this->in->eat(']'); $isFirst = false) {
            $operand = $this->operand();
            if ($operator = $this->in->take('--|&&')[0] ?? null) {
                [$set, $strings] = $isFirst
                    ? $this->operation($this->members($operand), $operator)
                    : throw $this->in->error('Invalid set operation in character class');
                break;
            }
            [$addedSet, $addedStrings] = $this->in->eat('-')
                ? [$this->in->widen(new RegExpSet([$this->range($operand, $this->operand())])), []]
                : $this->members($operand);
            $set = RegExpSet::union([$set, $addedSet]);
            $strings += $addedStrings;
        }
        if ($negated && $strings !== []) {
            throw $this->in->error('Negated character class may contain strings');
        }
        return [$negated ? $set->negate() : $set, $strings];
    }

    /**
     * The rest of a class after its first `--` or `&&`.
     *
     * @param Members $first
     * @return Members
     */
    private function operation(array $first, string $operator): array
    {
        [$set, $strings] = $first;
        do {
            if ($operator === '&&' && $this->in->peek() === '&') {
                throw $this->in->error('Invalid character in character class');
            }
            [$otherSet, $otherStrings] = $this->members($this->operand());
            [$set, $strings] = $operator === '&&'
                ? [$set->intersect($otherSet), array_intersect_key($strings, $otherStrings)]
                : [$set->intersect($otherSet->negate()), array_diff_key($strings, $otherStrings)];
        } while ($this->in->eat($operator));
        return $this->in->eat(']') ? [$set, $strings] : throw $this->in->error(
            $this->in->peek() === '' ? 'Unterminated character class' : 'Invalid set operation in character class',
        );
    }

    /** @return int|Members */
    private function operand(): int|array
    {
        if ($this->in->eat('[')) {
            return $this->nestedClass();
        }
        if ($this->in->eat('\q{')) {
            return $this->strings();
        }
        $atom = $this->strictAtom();
        return \is_int($atom) ? $atom : [$atom, []];
    }

    private function strictAtom(): int|RegExpSet
    {
        if ($this->in->take('[][(){}/|-]')) {
            throw $this->in->error('Invalid character in character class');
        }
        if ($this->in->take('([&!#$%*+,.:;<=>?@^`\~])\1')) {
            throw $this->in->error('Invalid set operation in character class');
        }
        return $this->atom();
    }

    /** @return Members */
    private function strings(): array
    {
        $sets = $strings = [];
        do {
            $codes = [];
            while (!$end = $this->in->take('[|}]')) {
                $code = $this->strictAtom();
                $codes[] = \is_int($code) ? $code : throw $this->in->error('Invalid escape');
            }
            if (\count($codes) === 1) {
                $sets[] = $this->in->single($codes[0]);
            } else {
                $text = 'q' . implode(array_map(Utf16::encode(...), $codes));
                $strings[$this->in->ignoreCase ? RegExpCase::canonical($text, true) : $text] = $codes;
            }
        } while ($end[0] === '|');
        return [RegExpSet::union($sets), $strings];
    }

    /**
     * @param int|Members $operand
     * @return Members
     */
    private function members(int|array $operand): array
    {
        return \is_int($operand) ? [$this->in->single($operand), []] : $operand;
    }
}
