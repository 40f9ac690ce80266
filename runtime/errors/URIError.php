<?php

declare(strict_types=1);

namespace Tusk;

/** A URI cannot be encoded or decoded. */
class URIError extends Error
{
    protected const BUILT_IN_NAME = 'URIError';

    /** @var mixed */
    public $name = 'URIError';
}
