<?php

declare(strict_types=1);

namespace Tusk;

/**
 * What JavaScript knows about a generator and PHP does not tell. Any question to a PHP generator starts it, and it
 * keeps its last value on offer, so the runtime has to remember whether it has begun.
 *
 * @internal
 */
final class GeneratorState
{
    /** @var ?\WeakMap<\Generator, self> A state must not hold its generator, or neither would be freed. */
    private static ?\WeakMap $states = null;

    public bool $done = false;

    /** Whether it was `return()` that ended the generator, rather than its own code. */
    public bool $forced = false;

    private bool $started = false;

    private bool $running = false;

    public static function of(\Generator $generator): self
    {
        self::$states ??= new \WeakMap();
        return self::$states[$generator] ??= new self();
    }

    /** The runtime's own generators stand for built-in iterators, which have neither `return` nor `throw`. */
    public static function isBuiltIn(\Generator $generator): bool
    {
        try {
            $function = (new \ReflectionGenerator($generator))->getFunction();
        } catch (\ReflectionException) {
            // Before PHP 8.4, a generator that has ended cannot be asked.
            return false;
        }
        return $function instanceof \ReflectionMethod
            && $function->getDeclaringClass()->getNamespaceName() === __NAMESPACE__
            && $function->class !== Iter::class;
    }

    /** Sends a value, or throws an error in. Gives what the generator yields next or, if `$done` is set, returns. */
    public function resume(\Generator $generator, mixed $sent = null, ?\Throwable $error = null): mixed
    {
        if ($this->running) {
            throw new TypeError('Generator is already running');
        }
        if ($this->done || ($error !== null && !$this->started)) {
            return $error === null ? null : $this->abort($error);
        }
        $this->running = true;
        try {
            if (!$this->started) {
                $this->started = true;
                $value = $generator->current();
            } else {
                $value = $error === null ? $generator->send($sent) : $generator->throw($error);
            }
        } catch (\Throwable $thrown) {
            $this->running = false;
            return $this->abort($thrown);
        }
        $this->running = false;
        if ($value !== null || $generator->valid()) {
            return $value;
        }
        $this->done = true;
        return $generator->getReturn();
    }

    private function abort(\Throwable $cause): mixed
    {
        $this->done = true;
        $this->forced = $cause instanceof GeneratorReturn;
        return $cause instanceof GeneratorReturn ? $cause->value : throw $cause;
    }
}
