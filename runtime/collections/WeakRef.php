<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's WeakRef. The target lives at least until the current task ends, as JavaScript promises.
 *
 * @template T
 */
#[\AllowDynamicProperties]
class WeakRef implements Opaque
{
    /** @var \WeakReference<object>|array<mixed> A native array cannot be held weakly, so it is just held. */
    private \WeakReference|array $weakTarget;

    /** @param T $target */
    public function __construct($target)
    {
        if (\is_array($target)) {
            $this->weakTarget = $target;
        } elseif (Protocol::canBeHeldWeakly($target)) {
            $this->weakTarget = \WeakReference::create(EventLoop::keepForTask($target));
        } else {
            throw new TypeError('Invalid WeakRef constructor: invalid target');
        }
    }

    /** @return T|null */
    public function deref()
    {
        if (\is_array($this->weakTarget)) {
            return $this->weakTarget;
        }
        $target = $this->weakTarget->get();
        return $target === null ? null : EventLoop::keepForTask($target);
    }
}
