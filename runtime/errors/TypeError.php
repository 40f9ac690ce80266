<?php

declare(strict_types=1);

namespace Tusk;

/** A value is not of the kind that an operation needs. */
class TypeError extends Error
{
    protected const BUILT_IN_NAME = 'TypeError';

    /** @var mixed */
    public $name = 'TypeError';
}
