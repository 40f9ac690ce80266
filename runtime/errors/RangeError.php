<?php

declare(strict_types=1);

namespace Tusk;

/** A value is outside the range that an operation allows. */
class RangeError extends Error
{
    protected const BUILT_IN_NAME = 'RangeError';

    /** @var mixed */
    public $name = 'RangeError';
}
