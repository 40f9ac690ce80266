<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's WeakMap.
 *
 * @template K
 * @template V
 */
#[\AllowDynamicProperties]
class WeakMap implements Opaque
{
    use WeakKeys;

    /** Stands for a value of null. No string holds this byte. */
    private const STORED_NULL = "\xFF";

    /** @param mixed $entries Anything iterable that gives `[key, value]` pairs. */
    public function __construct($entries = null)
    {
        foreach ($entries instanceof JsNull ? [] : Iter::of($entries ?? []) as $entry) {
            $this->set(...Protocol::entry($entry));
        }
    }

    /**
     * @param K $key
     * @return V|null
     */
    public function get($key)
    {
        $value = \is_object($key) ? $this->weakEntries[$key] ?? null : null;
        return $value === self::STORED_NULL ? null : $value;
    }

    /**
     * @param K $key
     * @param V $value
     * @return $this
     */
    public function set($key, $value)
    {
        $this->weakStore($key, $value ?? self::STORED_NULL, 'Invalid value used as weak map key');
        return $this;
    }
}
