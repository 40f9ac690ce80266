<?php

declare(strict_types=1);

namespace Tusk;

/** A variable is used where it does not exist. */
class ReferenceError extends Error
{
    protected const BUILT_IN_NAME = 'ReferenceError';

    /** @var mixed */
    public $name = 'ReferenceError';
}
