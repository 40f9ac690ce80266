<?php

declare(strict_types=1);

namespace Tusk;

/** The getter and setter of one property of a JsObject. Each takes the object as its first argument. */
final class Accessor
{
    public function __construct(public readonly ?\Closure $get = null, public readonly ?\Closure $set = null)
    {
    }

    public function read(object $self): mixed
    {
        return $this->get === null ? null : ($this->get)($self);
    }
}
