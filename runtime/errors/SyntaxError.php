<?php

declare(strict_types=1);

namespace Tusk;

/** Text such as JSON or a pattern cannot be parsed. */
class SyntaxError extends Error
{
    protected const BUILT_IN_NAME = 'SyntaxError';

    /** @var mixed */
    public $name = 'SyntaxError';
}
