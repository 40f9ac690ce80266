<?php

declare(strict_types=1);

namespace Tusk;

/** An object with no prototype, as `Object.create(null)` and `Object.groupBy` make. It inherits no `toString`. */
final class BareObject extends \stdClass
{
}
