<?php

declare(strict_types=1);

namespace Tusk;

/** Carries a `break` or `continue` out of a `finally` block, which PHP lets only an exception or a `return` leave. */
final class Jump extends \Error
{
    /** @param int $id Tells apart the jumps of one function. */
    public function __construct(public readonly int $id)
    {
        parent::__construct();
    }
}
