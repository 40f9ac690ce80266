<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Marks a built-in object such as a Map or a Date. Its public properties stand for accessors on JavaScript's
 * prototype, so they are not its own keys. Those that a subclass declares are.
 */
interface Opaque
{
}
