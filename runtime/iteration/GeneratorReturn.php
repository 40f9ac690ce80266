<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Thrown into a generator to carry out its `return()`. It is no \Exception, so it passes the generator's `catch`
 * clauses and runs only its `finally` blocks.
 */
final class GeneratorReturn extends \Error
{
    public function __construct(public readonly mixed $value = null)
    {
        parent::__construct('The generator was told to return');
    }
}
