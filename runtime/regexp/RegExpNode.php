<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A part of a parsed pattern. The flags are already applied to it.
 *
 * @internal
 */
final class RegExpNode
{
    public const SET = 0;
    public const SEQUENCE = 1;
    public const CHOICE = 2;
    public const GROUP = 3;
    public const REPEAT = 4;
    public const LOOK = 5;
    public const REFERENCE = 6;
    public const START = 7;
    public const END = 8;
    public const BOUNDARY = 9;

    /** Stands for no upper bound. No string is this long. */
    public const MANY = 0x7FFFFFFF;

    /** The fewest and the most characters that the node can take. */
    public int $shortest = 0;
    public int $longest = 0;

    /** @var list<int> The groups within the node, itself included. */
    public array $groups = [];

    /** Whether the node can match and leave one of its groups unset. */
    public bool $skipsGroups = false;

    /**
     * @param list<self> $children
     * @param RegExpSet|null $set Also what ends a line for START and END, and what makes a word for BOUNDARY.
     * @param int $number The group of a GROUP or a REFERENCE.
     */
    public function __construct(
        public readonly int $kind,
        public readonly array $children = [],
        public readonly ?RegExpSet $set = null,
        public int $number = 0,
        public readonly int $min = 1,
        public readonly int $max = 1,
        public readonly bool $lazy = false,
        public readonly bool $negated = false,
        public readonly bool $behind = false,
        public readonly bool $ignoreCase = false,
    ) {
        $this->groups = $kind === self::GROUP ? [$number] : [];
        $shortest = $longest = [];
        foreach ($children as $child) {
            $shortest[] = $child->shortest;
            $longest[] = $child->longest;
            array_push($this->groups, ...$child->groups);
            $this->skipsGroups = $this->skipsGroups || $child->skipsGroups;
        }
        $this->skipsGroups = $this->skipsGroups || ($this->groups !== [] && ($kind === self::CHOICE || $min === 0));
        [$fewest, $most] = match ($kind) {
            self::SET => [1, 1],
            self::CHOICE => [min($shortest), max($longest)],
            self::LOOK => [0, 0],
            self::REFERENCE => [0, self::MANY],
            default => [array_sum($shortest) * $min, array_sum($longest) * $max],
        };
        $this->shortest = min($fewest, self::MANY);
        $this->longest = min($most, self::MANY);
    }

    /** @param list<self> $children */
    public static function join(int $kind, array $children): self
    {
        return \count($children) === 1 ? $children[0] : new self($kind, $children);
    }

    public static function of(RegExpSet $set): self
    {
        return new self(self::SET, set: $set);
    }
}
