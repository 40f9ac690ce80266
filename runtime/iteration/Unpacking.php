<?php

declare(strict_types=1);

namespace Tusk;

/** Gives an array pattern its items one at a time, for a pattern whose assignments the source can notice. */
final class Unpacking
{
    /** Null once it is done. */
    private ?object $iterator;

    public function __construct(mixed $iterable)
    {
        $this->iterator = Iter::iterator($iterable);
    }

    /** The next item, or null past the end. */
    public function next(): mixed
    {
        $result = $this->iterator === null ? null : Iter::next($this->iterator);
        if ($result === null || $result->done) {
            $this->iterator = null;
            return null;
        }
        return $result->value;
    }

    /** @return list<mixed> */
    public function rest(): array
    {
        $items = [];
        for ($item = $this->next(); $this->iterator !== null; $item = $this->next()) {
            $items[] = $item;
        }
        return $items;
    }

    public function close(): void
    {
        if ($this->iterator !== null) {
            Iter::return($this->iterator);
        }
    }
}
