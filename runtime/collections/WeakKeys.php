<?php

declare(strict_types=1);

namespace Tusk;

/** The keys of a WeakMap or a WeakSet. */
trait WeakKeys
{
    /** @var ?\WeakMap<object, mixed> Holds no null, which PHP would take for a missing key. */
    private $weakEntries = null;

    /**
     * @param mixed $key
     * @return bool
     */
    public function has($key)
    {
        return \is_object($key) && isset($this->weakEntries[$key]);
    }

    /**
     * @param mixed $key
     * @return bool
     */
    public function delete($key)
    {
        if (!self::has($key)) {
            return false;
        }
        unset($this->weakEntries[$key]);
        return true;
    }

    private function weakStore(mixed $key, mixed $value, string $complaint): void
    {
        // A native array has no identity, so nothing could ask for it again.
        if (\is_array($key)) {
            return;
        }
        if (!Protocol::canBeHeldWeakly($key)) {
            throw new TypeError($complaint);
        }
        $this->weakEntries ??= new \WeakMap();
        $this->weakEntries[$key] = $value;
    }
}
