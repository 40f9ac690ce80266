<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's WeakSet.
 *
 * @template T
 */
#[\AllowDynamicProperties]
class WeakSet implements Opaque
{
    use WeakKeys;

    /** @param mixed $values Anything iterable. */
    public function __construct($values = null)
    {
        foreach ($values instanceof JsNull ? [] : Iter::of($values ?? []) as $value) {
            $this->add($value);
        }
    }

    /**
     * @param T $value
     * @return $this
     */
    public function add($value)
    {
        $this->weakStore($value, true, 'Invalid value used in weak set');
        return $this;
    }
}
