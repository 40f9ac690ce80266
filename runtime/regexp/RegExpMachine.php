<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A backtracking matcher that follows the ECMAScript specification, for what PCRE cannot do or does differently.
 * It keeps its own stack, so that only memory limits the length of a match.
 *
 * @internal
 */
final class RegExpMachine
{
    private const CHARACTER = 0;
    private const STAR = 1;
    private const FORK = 2;
    private const JUMP = 3;
    private const MARK = 4;
    private const CAPTURE = 5;
    private const STORE = 6;
    private const LOOP = 7;
    private const AGAIN = 8;
    private const LOOK = 9;
    private const CHECK = 10;
    private const ACCEPT = 11;

    /** A stack entry is one integer: an offset or a value above these bits, an instruction or a register in them. */
    private const BITS = 24;
    private const MASK = (1 << self::BITS) - 1;

    /** @var array<int, array<int, mixed>> Instructions: an operation and its operands. */
    private array $code = [];

    /** @var array<int, int> The start and end of each group, then counters and marks. -1 is unset. */
    private array $blank;

    /** @var array<int, array<string, bool>> Which characters were found to be in which set. */
    private array $known = [];

    private string $text = '';
    private int $patience = 0;

    public function __construct(RegExpNode $tree, private int $groupCount, private bool $unicode)
    {
        $this->blank = array_fill(0, 2 * $groupCount + 2, -1);
        $this->compile(new RegExpNode(RegExpNode::GROUP, [$tree]), false);
        $this->code[] = [self::ACCEPT];
    }

    /**
     * @param int $patience How often the search may backtrack before it throws.
     * @return list<array{?string, int}>|null As `preg_match` gives it with offsets.
     */
    public function find(RegExpSubject $subject, int $byte, bool $sticky, int $patience): ?array
    {
        $this->text = $subject->text;
        $this->patience = $patience;
        while (!$registers = $this->run(0, $byte, $this->blank)) {
            $byte = $subject->after($byte);
            if ($sticky || $byte > \strlen($this->text)) {
                return null;
            }
        }
        $found = [];
        for ($group = 0; $group <= $this->groupCount; $group++) {
            [$start, $end] = [$registers[2 * $group], $registers[2 * $group + 1]];
            $found[] = $end < 0 ? [null, -1] : [substr($this->text, $start, $end - $start), $start];
        }
        return $found;
    }

    private function compile(RegExpNode $node, bool $backward): void
    {
        switch ($node->kind) {
            case RegExpNode::SET:
                $this->code[] = [self::CHARACTER, $node->set, $backward, spl_object_id($node->set)];
                break;
            case RegExpNode::SEQUENCE:
                foreach ($backward ? array_reverse($node->children) : $node->children as $child) {
                    $this->compile($child, $backward);
                }
                break;
            case RegExpNode::CHOICE:
                $this->compileChoice($node->children, $backward);
                break;
            case RegExpNode::GROUP:
                $this->code[] = [self::MARK, $mark = $this->newRegister()];
                $this->compile($node->children[0], $backward);
                $this->code[] = [self::CAPTURE, 2 * $node->number, $mark];
                break;
            case RegExpNode::REPEAT:
                $this->compileRepeat($node, $backward);
                break;
            case RegExpNode::LOOK:
                $look = array_push($this->code, []) - 1;
                $this->compile($node->children[0], $node->behind);
                $this->code[] = [self::ACCEPT];
                $this->code[$look] = [self::LOOK, \count($this->code), $node->negated, $node->groups];
                break;
            default:
                $this->code[] = [self::CHECK, $node, $backward];
        }
    }

    /** @param list<RegExpNode> $branches */
    private function compileChoice(array $branches, bool $backward): void
    {
        $last = array_pop($branches);
        $exits = [];
        foreach ($branches as $branch) {
            $fork = array_push($this->code, []) - 1;
            $this->compile($branch, $backward);
            $exits[] = array_push($this->code, []) - 1;
            $this->code[$fork] = [self::FORK, \count($this->code)];
        }
        $this->compile($last, $backward);
        foreach ($exits as $exit) {
            $this->code[$exit] = [self::JUMP, \count($this->code)];
        }
    }

    private function compileRepeat(RegExpNode $node, bool $backward): void
    {
        $body = $node->children[0];
        if ($body->kind === RegExpNode::SET && !$node->lazy && $node->min <= 1 && $node->max === RegExpNode::MANY) {
            if ($node->min === 1) {
                $this->compile($body, $backward);
            }
            $this->code[] = [self::STAR, $body->set, $backward, spl_object_id($body->set)];
            return;
        }
        $this->code[] = [self::STORE, $counter = $this->newRegister(), 0];
        $loop = array_push($this->code, []) - 1;
        $mark = $body->shortest === 0 ? $this->newRegister() : null;
        if ($mark !== null) {
            $this->code[] = [self::MARK, $mark];
        }
        foreach ($body->groups as $group) {
            $this->code[] = [self::STORE, 2 * $group + 1, -1];
        }
        $this->compile($body, $backward);
        $this->code[] = [self::AGAIN, $counter, $node, $loop, $mark];
        $this->code[$loop] = [self::LOOP, $counter, $node, \count($this->code)];
    }

    private function newRegister(): int
    {
        return array_push($this->blank, -1) - 1;
    }

    /**
     * The stack holds the choices not yet tried and, as negative entries, the old values of registers.
     *
     * @param array<int, int> $registers
     * @return array<int, int>|null The registers after a match.
     */
    private function run(int $next, int $at, array $registers): ?array
    {
        $stack = [];
        while (true) {
            $op = $this->code[$next++];
            $writes = [];
            switch ($op[0]) {
                case self::CHARACTER:
                    $at = $this->pass($op[1], $op[3], $at, $op[2]);
                    break;
                case self::STAR:
                    while (($further = $this->pass($op[1], $op[3], $at, $op[2])) >= 0) {
                        $stack[] = $at << self::BITS | $next;
                        $at = $further;
                    }
                    break;
                case self::FORK:
                    $stack[] = $at << self::BITS | $op[1];
                    break;
                case self::JUMP:
                    $next = $op[1];
                    break;
                case self::MARK:
                    $writes = [$op[1] => $at];
                    break;
                case self::CAPTURE:
                    $writes = [$op[1] => min($at, $registers[$op[2]]), $op[1] + 1 => max($at, $registers[$op[2]])];
                    break;
                case self::STORE:
                    $writes = [$op[1] => $op[2]];
                    break;
                case self::LOOP:
                    $next = self::enterLoop($op, $registers[$op[1]], $next, $at, $stack);
                    break;
                case self::AGAIN:
                    $writes = self::endRound($op, $registers, $at);
                    $next = $op[3];
                    break;
                case self::LOOK:
                    $writes = $this->look($op, $registers, $next, $at);
                    $next = $op[1];
                    break;
                case self::CHECK:
                    $at = $this->check($op[1], $registers, $at, $op[2]);
                    break;
                default:
                    return $registers;
            }
            foreach ($writes as $register => $value) {
                $stack[] = ~(($registers[$register] + 1) << self::BITS | $register);
                $registers[$register] = $value;
            }
            if ($at < 0) {
                $choice = $this->backtrack($stack, $registers);
                if ($choice === null) {
                    return null;
                }
                $at = $choice >> self::BITS;
                $next = $choice & self::MASK;
            }
        }
    }

    /**
     * Takes the latest choice not yet tried off the stack, and undoes the writes since. Null if there is none.
     *
     * @param list<int> $stack
     * @param array<int, int> $registers
     */
    private function backtrack(array &$stack, array &$registers): ?int
    {
        while (($entry = array_pop($stack)) !== null && $entry < 0) {
            $registers[~$entry & self::MASK] = (~$entry >> self::BITS) - 1;
        }
        return $entry === null || --$this->patience >= 0
            ? $entry
            : throw new RangeError('The regular expression backtracks too much on this input');
    }

    /**
     * The instruction to go on with after so many rounds: the body or the exit. The other may become a choice.
     *
     * @param array<int, mixed> $op
     * @param list<int> $stack
     */
    private static function enterLoop(array $op, int $rounds, int $body, int $at, array &$stack): int
    {
        [, , $node, $exit] = $op;
        if ($rounds >= $node->max) {
            return $exit;
        }
        if ($rounds < $node->min) {
            return $body;
        }
        $stack[] = $at << self::BITS | ($node->lazy ? $body : $exit);
        return $node->lazy ? $exit : $body;
    }

    /**
     * Counts a round of a loop. An optional round that matched nothing fails.
     *
     * @param array<int, mixed> $op
     * @param array<int, int> $registers
     * @return array<int, int> The registers to write.
     */
    private static function endRound(array $op, array $registers, int &$at): array
    {
        [, $counter, $node, , $mark] = $op;
        $isOptional = $registers[$counter] >= $node->min;
        if ($isOptional && $mark !== null && $registers[$mark] === $at) {
            $at = -1;
            return [];
        }
        return $isOptional && $node->max === RegExpNode::MANY ? [] : [$counter => $registers[$counter] + 1];
    }

    /**
     * Runs a lookahead or a lookbehind, whose body starts at `$next`.
     *
     * @param array<int, mixed> $op
     * @param array<int, int> $registers
     * @return array<int, int> The registers to write: those of the groups in it.
     */
    private function look(array $op, array $registers, int $next, int &$at): array
    {
        [, , $isNegated, $groups] = $op;
        $seen = $this->run($next, $at, $registers);
        $at = ($seen === null) === $isNegated ? $at : -1;
        $writes = [];
        foreach ($seen === null ? [] : $groups as $group) {
            $writes += [2 * $group => $seen[2 * $group], 2 * $group + 1 => $seen[2 * $group + 1]];
        }
        return $writes;
    }

    /**
     * The offset beyond a back reference or an assertion, or -1.
     *
     * @param array<int, int> $registers
     */
    private function check(RegExpNode $node, array $registers, int $at, bool $backward): int
    {
        if ($node->kind === RegExpNode::REFERENCE) {
            return $this->passReference($node, $registers, $at, $backward);
        }
        return $this->holds($node, $at) ? $at : -1;
    }

    /** The offset beyond the next character if that is in the set, or -1. */
    private function pass(RegExpSet $set, int $id, int $at, bool $backward): int
    {
        $char = $backward ? '' : $this->text[$at] ?? '';
        if ($char === '' || \ord($char) >= 0x80) {
            $char = $this->characterAt($at, $backward);
        }
        if ($char === '' || !($this->known[$id][$char] ??= (bool) preg_match("/{$set->toPcre(false)}/u", $char))) {
            return -1;
        }
        return $backward ? $at - \strlen($char) : $at + \strlen($char);
    }

    private function characterAt(int $at, bool $backward): string
    {
        if ($backward) {
            for ($start = $at - 1; $start > 0 && \ord($this->text[$start]) >> 6 === 2;) {
                $start--;
            }
            return $at === 0 ? '' : substr($this->text, $start, $at - $start);
        }
        $lead = \ord($this->text[$at] ?? ' ');
        return substr($this->text, $at, 1 + (int) ($lead >= 0x80) + (int) ($lead >= 0xE0) + (int) ($lead >= 0xF0));
    }

    private function holds(RegExpNode $node, int $at): bool
    {
        $sees = fn (bool $back) => $node->set && $this->pass($node->set, spl_object_id($node->set), $at, $back) >= 0;
        return match ($node->kind) {
            RegExpNode::START => $at === 0 || $sees(true),
            RegExpNode::END => $at === \strlen($this->text) || $sees(false),
            default => ($sees(true) === $sees(false)) === $node->negated,
        };
    }

    /** @param array<int, int> $registers */
    private function passReference(RegExpNode $node, array $registers, int $at, bool $backward): int
    {
        [$start, $end] = [$registers[2 * $node->number], $registers[2 * $node->number + 1]];
        while ($start < $end) {
            $wanted = $this->characterAt($backward ? $end : $start, $backward);
            $char = $this->characterAt($at, $backward);
            $isSame = $char === $wanted || ($node->ignoreCase
                && RegExpCase::canonical($char, $this->unicode) === RegExpCase::canonical($wanted, $this->unicode));
            if (!$isSame) {
                return -1;
            }
            [$start, $end] = $backward ? [$start, $end - \strlen($wanted)] : [$start + \strlen($wanted), $end];
            $at += $backward ? -\strlen($char) : \strlen($char);
        }
        return $at;
    }
}
