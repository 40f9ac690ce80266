<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Tells the iterators of a Map or a Set how the positions of its keys changed. The collection holds only the
 * renumbering still to come, so a past one is freed when no iterator needs it.
 *
 * @internal
 */
final class Renumbering
{
    /** Null until this one has happened. */
    public ?self $next = null;

    /** @var list<int> The old positions that held a key, in order. */
    private array $survivors = [];

    /**
     * @param list<int> $survivors
     * @return self The one that follows.
     */
    public function happen(array $survivors): self
    {
        $this->survivors = $survivors;
        return $this->next = new self();
    }

    /** The new position for an old one, which is the number of survivors before it. */
    public function apply(int $position): int
    {
        $low = 0;
        $high = \count($this->survivors);
        while ($low < $high) {
            $middle = ($low + $high) >> 1;
            if ($this->survivors[$middle] < $position) {
                $low = $middle + 1;
            } else {
                $high = $middle;
            }
        }
        return $low;
    }
}
