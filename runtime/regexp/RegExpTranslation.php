<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A pattern in PCRE's syntax, and how far PCRE's answers for it can be trusted.
 *
 * @internal
 */
final class RegExpTranslation
{
    /** Finds where JavaScript's match starts. Null if PCRE cannot do even that. */
    public ?string $pattern = null;

    /** The same, for the `y` flag. */
    public ?string $anchored = null;

    /** Whether the end of the match and its groups are JavaScript's too. */
    public bool $isExact = true;

    private bool $isPossible = true;
    private bool $hasReferences = false;

    /** @var array<int, true> The groups that end before the place being written. */
    private array $closed = [];

    /** @param bool $ascii Whether the pattern is only for ASCII subjects, which PCRE can take as bytes. */
    public function __construct(RegExpNode $tree, private bool $ascii)
    {
        $pattern = '/' . $this->write($tree, false) . ($ascii ? '/' : '/u');
        // Only by trying can one learn whether a pattern is too large for PCRE.
        if ($this->isPossible && ($this->isExact || !$this->hasReferences) && @preg_match($pattern, '') !== false) {
            $this->pattern = $pattern;
            $this->anchored = $pattern . 'A';
        } else {
            $this->isExact = false;
        }
    }

    /** @param bool $behind Whether the node is in a lookbehind, which JavaScript matches from right to left. */
    private function write(RegExpNode $node, bool $behind): string
    {
        $parts = [];
        foreach ($node->children as $child) {
            $part = $this->write($child, $behind || $node->behind);
            $needsGroup = $child->kind === RegExpNode::CHOICE && $node->kind === RegExpNode::SEQUENCE;
            $parts[] = $needsGroup ? "(?:{$part})" : $part;
        }
        if ($node->kind === RegExpNode::GROUP) {
            $this->closed[$node->number] = true;
        }
        return match ($node->kind) {
            RegExpNode::SET => $node->set->toPcre($this->ascii),
            RegExpNode::SEQUENCE => implode($parts),
            RegExpNode::CHOICE => implode('|', $parts),
            RegExpNode::GROUP => "({$parts[0]})",
            RegExpNode::REPEAT => $this->repeat($node, $parts[0], $behind),
            RegExpNode::LOOK => $this->look($node, $parts[0]),
            RegExpNode::REFERENCE => $this->reference($node, $behind),
            RegExpNode::START => $node->set ? "(?<!{$node->set->negate()->toPcre($this->ascii)})" : '\A',
            RegExpNode::END => $node->set ? "(?!{$node->set->negate()->toPcre($this->ascii)})" : '\z',
            default => $this->boundary($node),
        };
    }

    private function repeat(RegExpNode $node, string $body, bool $behind): string
    {
        $child = $node->children[0];
        if ($node->max === 0) {
            $this->isPossible = $this->isPossible && $child->groups === [];
            return '';
        }
        // JavaScript rejects an optional turn that takes nothing, and clears the groups at each turn.
        $mayIdle = $child->shortest === 0 && $node->min < $node->max;
        if ($mayIdle || ($node->max > 1 && ($child->skipsGroups || ($behind && $child->groups !== [])))) {
            $this->isExact = false;
        }
        return ($child->kind === RegExpNode::SET || $child->kind === RegExpNode::GROUP ? $body : "(?:{$body})")
            . '{' . $node->min . ',' . ($node->max === RegExpNode::MANY ? '' : $node->max) . '}'
            . ($node->lazy ? '?' : '');
    }

    private function look(RegExpNode $node, string $body): string
    {
        $child = $node->children[0];
        if ($node->behind) {
            foreach ($child->kind === RegExpNode::CHOICE ? $child->children : [$child] as $branch) {
                $this->isPossible = $this->isPossible && $branch->shortest === $branch->longest;
            }
        }
        return '(?' . ($node->behind ? '<' : '') . ($node->negated ? '!' : '=') . $body . ')';
    }

    /** A reference to a group that is not set matches the empty string in JavaScript, and fails in PCRE. */
    private function reference(RegExpNode $node, bool $behind): string
    {
        $this->hasReferences = true;
        $this->isPossible = $this->isPossible && !$behind && ($this->ascii || !$node->ignoreCase);
        return isset($this->closed[$node->number])
            ? sprintf($node->ignoreCase ? '(?(%1$d)(?i:\g{%1$d}))' : '(?(%1$d)\g{%1$d})', $node->number)
            : '';
    }

    /** With `u`, PHP makes `\b` take every letter for part of a word. */
    private function boundary(RegExpNode $node): string
    {
        if ($this->ascii) {
            return $node->negated ? '\B' : '\b';
        }
        $word = $node->set->toPcre(false);
        return $node->negated
            ? "(?:(?<={$word})(?={$word})|(?<!{$word})(?!{$word}))"
            : "(?:(?<={$word})(?!{$word})|(?<!{$word})(?={$word}))";
    }
}
