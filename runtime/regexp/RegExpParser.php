<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Turns a pattern into a tree of RegExpNode.
 *
 * @internal
 */
final class RegExpParser
{
    private const BOUNDS = '\{([0-9]+)(?:(,)([0-9]*))?\}';

    /** @var array<string, int> The number of each named group. */
    public array $names = [];

    private int $lastGroup = 0;

    /** @var list<array{RegExpNode, string}> A name may be used before its group. */
    private array $namedReferences = [];

    public function __construct(private RegExpScanner $in)
    {
    }

    public function parse(): RegExpNode
    {
        $tree = $this->disjunction();
        if ($this->in->peek() !== '') {
            throw $this->in->error("Unmatched ')'");
        }
        foreach ($this->namedReferences as [$reference, $name]) {
            $reference->number = $this->names[$name] ?? throw $this->in->error('Invalid named capture referenced');
        }
        return $tree;
    }

    private function disjunction(): RegExpNode
    {
        $alternatives = [];
        do {
            $terms = [];
            while (!\in_array($this->in->peek(), ['', '|', ')'], true)) {
                $terms[] = $this->assertion() ?? $this->quantified($this->atom());
            }
            $alternatives[] = RegExpNode::join(RegExpNode::SEQUENCE, $terms);
        } while ($this->in->eat('|'));
        return RegExpNode::join(RegExpNode::CHOICE, $alternatives);
    }

    private function assertion(): ?RegExpNode
    {
        $opening = $this->in->take('[$^]|\\\\[bB]|\(\?<?[=!]')[0] ?? null;
        if ($opening === null) {
            return null;
        }
        if ($opening === '^' || $opening === '$') {
            $breaks = str_contains($this->in->flags, 'm') ? new RegExpSet(RegExpSet::LINE_BREAK) : null;
            return new RegExpNode($opening === '^' ? RegExpNode::START : RegExpNode::END, set: $breaks);
        }
        if ($opening[0] === '\\') {
            return new RegExpNode(RegExpNode::BOUNDARY, set: $this->in->wordCharacters(), negated: $opening === '\B');
        }
        $behind = $opening[2] === '<';
        $look = new RegExpNode(RegExpNode::LOOK, [$this->groupBody()], negated: $opening[-1] === '!', behind: $behind);
        $node = $this->quantified($look);
        $mayRepeat = !$behind && !$this->in->unicode;
        return $node === $look || $mayRepeat ? $node : throw $this->in->error('Invalid quantifier');
    }

    private function quantified(RegExpNode $atom): RegExpNode
    {
        $match = $this->in->take('[*+?]|' . self::BOUNDS);
        if ($match === null) {
            return $this->in->unicode && $this->in->peek() === '{'
                ? throw $this->in->error('Incomplete quantifier')
                : $atom;
        }
        $count = static fn (string $digits) => $digits === '' ? RegExpNode::MANY : (int) min($digits, RegExpNode::MANY);
        [$min, $max] = match ($match[0]) {
            '*' => [0, RegExpNode::MANY],
            '+' => [1, RegExpNode::MANY],
            '?' => [0, 1],
            default => [$count($match[1]), $count($match[3] ?? $match[1])],
        };
        if ($min > $max) {
            throw $this->in->error('numbers out of order in {} quantifier');
        }
        return new RegExpNode(RegExpNode::REPEAT, [$atom], min: $min, max: $max, lazy: $this->in->eat('?'));
    }

    private function atom(): RegExpNode
    {
        if ($this->in->take('[*+?]|' . self::BOUNDS . ($this->in->unicode ? '|\{' : ''))) {
            throw $this->in->error('Nothing to repeat');
        }
        if ($this->in->unicode && $this->in->take('[]}]')) {
            throw $this->in->error('Lone quantifier brackets');
        }
        return match ($this->in->take('[.[(\\\\]')[0] ?? null) {
            '.' => RegExpNode::of(
                (new RegExpSet(str_contains($this->in->flags, 's') ? [] : RegExpSet::LINE_BREAK))->negate(),
            ),
            '[' => (new RegExpClassParser($this->in))->parse(),
            '(' => $this->group(),
            '\\' => $this->escape(),
            default => RegExpNode::of($this->in->single($this->in->character())),
        };
    }

    private function group(): RegExpNode
    {
        if ($this->in->eat('?:')) {
            return $this->groupBody();
        }
        $number = ++$this->lastGroup;
        if ($this->in->eat('?<')) {
            $name = $this->in->groupName();
            $this->names[$name] = isset($this->names[$name])
                ? throw $this->in->error('Duplicate capture group name')
                : $number;
        } elseif ($this->in->eat('?')) {
            throw $this->in->error('Invalid group');
        }
        return new RegExpNode(RegExpNode::GROUP, [$this->groupBody()], number: $number);
    }

    private function groupBody(): RegExpNode
    {
        $body = $this->disjunction();
        return $this->in->eat(')') ? $body : throw $this->in->error('Unterminated group');
    }

    private function escape(): RegExpNode
    {
        $number = $this->in->groupNumber();
        if ($number !== null) {
            return new RegExpNode(RegExpNode::REFERENCE, number: $number, ignoreCase: $this->in->ignoreCase);
        }
        if (($this->in->unicode || $this->in->hasNames) && $this->in->eat('k')) {
            $name = $this->in->eat('<') ? $this->in->groupName() : throw $this->in->error('Invalid named reference');
            $reference = new RegExpNode(RegExpNode::REFERENCE, ignoreCase: $this->in->ignoreCase);
            $this->namedReferences[] = [$reference, $name];
            return $reference;
        }
        return RegExpNode::of($this->in->setEscape(false) ?? $this->in->single($this->in->characterEscape(false)));
    }
}
