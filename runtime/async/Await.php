<?php

declare(strict_types=1);

namespace Tusk;

/** In the body of an async generator, where `yield` is taken, `yield new Await($value)` is `await value`. */
final class Await
{
    public function __construct(public readonly mixed $value = null)
    {
    }
}
