<?php

declare(strict_types=1);

namespace Tusk;

/** Several errors as one, as `Promise.any` reports them. */
class AggregateError extends Error
{
    protected const BUILT_IN_NAME = 'AggregateError';

    /** @var mixed */
    public $name = 'AggregateError';

    /** @var mixed A PHP list, unless the program assigns something else. */
    public $errors = [];

    public function __construct(mixed $errors = [], mixed $message = null, mixed $options = null)
    {
        parent::__construct($message, $options);
        foreach (is_array($errors) ? $errors : Iter::of($errors) as $error) {
            $this->errors[] = $error;
        }
    }

    public function builtInProperties(): array
    {
        return parent::builtInProperties() + ['errors' => true];
    }
}
