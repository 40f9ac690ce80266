<?php

declare(strict_types=1);

namespace Tusk;

/** Never thrown by the runtime; programs may throw it themselves. */
class EvalError extends Error
{
    protected const BUILT_IN_NAME = 'EvalError';

    /** @var mixed */
    public $name = 'EvalError';
}
