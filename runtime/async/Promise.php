<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's Promise. Every step takes as many microtasks as it does on Node, so callbacks run in the same order.
 * The methods that a subclass may override have no native types.
 *
 * @template T
 * @phpstan-consistent-constructor
 */
#[\AllowDynamicProperties]
class Promise implements Opaque
{
    /** Null while pending. */
    private ?bool $promiseFulfilled = null;

    private mixed $promiseResult = null;

    /** @var list<\Closure(bool, mixed): void> Called the moment that the promise settles. */
    private array $promiseObservers = [];

    /** @param mixed $executor */
    public function __construct($executor)
    {
        // The runtime settles its own promises directly, and spares them the two functions.
        if ($executor === self::class) {
            return;
        }
        if (!is_callable($executor)) {
            throw new TypeError('Promise resolver ' . Protocol::describe($executor) . ' is not a function');
        }
        $this->promiseExecute($executor);
    }

    /**
     * @param ?callable $onFulfilled
     * @param ?callable $onRejected
     * @return Promise<mixed>
     */
    public function then($onFulfilled = null, $onRejected = null)
    {
        $next = static::pending();
        $this->whenSettled(static function (bool $fulfilled, mixed $result) use ($next, $onFulfilled, $onRejected) {
            $handler = $fulfilled ? $onFulfilled : $onRejected;
            if (!is_callable($handler)) {
                $next->settleWith($fulfilled, $result);
                return;
            }
            try {
                $next->settleWith(true, $handler($result));
            } catch (\Throwable $error) {
                $next->settleWith(false, Thrown::value($error));
            }
        });
        return $next;
    }

    /**
     * @param ?callable $onRejected
     * @return Promise<mixed>
     */
    public function catch($onRejected = null)
    {
        return $this->then(null, $onRejected);
    }

    /**
     * @param ?callable $onFinally
     * @return Promise<T>
     */
    public function finally($onFinally = null)
    {
        if (!is_callable($onFinally)) {
            return $this->then();
        }
        return $this->then(
            static fn (mixed $value) => self::resolve($onFinally())->then(static fn () => $value),
            static fn (mixed $reason) => self::resolve($onFinally())->then(static fn () => throw Thrown::wrap($reason)),
        );
    }

    /** @return Promise<mixed> */
    public static function resolve(mixed $value = null)
    {
        if ($value instanceof self && $value::class === static::class) {
            return $value;
        }
        return static::pending()->settleWith(true, $value);
    }

    /** @return Promise<never> */
    public static function reject(mixed $reason = null)
    {
        return static::pending()->settleWith(false, $reason);
    }

    /** @return \stdClass With `promise`, `resolve` and `reject`. */
    public static function withResolvers()
    {
        $promise = static::pending();
        $result = (object) ['promise' => $promise];
        $promise->promiseExecute(static function (\Closure $resolve, \Closure $reject) use ($result): void {
            $result->resolve = $resolve;
            $result->reject = $reject;
        });
        return $result;
    }

    /**
     * @param callable|null $wrap Makes a shared list of the results, which are else a PHP list.
     * @return Promise<list<mixed>>
     */
    public static function all(mixed $values, ?callable $wrap = null)
    {
        return new static(static function (\Closure $resolve, \Closure $reject) use ($values, $wrap): void {
            $finish = $wrap === null ? $resolve : static fn (array $results) => $resolve($wrap($results));
            self::promiseGather($values, $finish, static fn (self $each, \Closure $put) => $each->then($put, $reject));
        });
    }

    /**
     * @param callable|null $wrap As for `all`.
     * @return Promise<list<\stdClass>>
     */
    public static function allSettled(mixed $values, ?callable $wrap = null)
    {
        return new static(static function (\Closure $resolve) use ($values, $wrap): void {
            $finish = $wrap === null ? $resolve : static fn (array $results) => $resolve($wrap($results));
            self::promiseGather($values, $finish, static fn (self $each, \Closure $put) => $each->then(
                static fn (mixed $value) => $put((object) ['status' => 'fulfilled', 'value' => $value]),
                static fn (mixed $reason) => $put((object) ['status' => 'rejected', 'reason' => $reason]),
            ));
        });
    }

    /** @return Promise<mixed> */
    public static function any(mixed $values)
    {
        return new static(static function (\Closure $resolve, \Closure $reject) use ($values): void {
            self::promiseGather(
                $values,
                static fn (array $errors) => $reject(new AggregateError($errors, 'All promises were rejected')),
                static fn (self $each, \Closure $put) => $each->then($resolve, $put),
            );
        });
    }

    /** @return Promise<mixed> */
    public static function race(mixed $values)
    {
        return new static(static function (\Closure $resolve, \Closure $reject) use ($values): void {
            foreach (Iter::of($values) as $value) {
                static::resolve($value)->then($resolve, $reject);
            }
        });
    }

    /**
     * Calls an async function. `$body` returns a generator in which `yield` is `await`, or else the result.
     *
     * @return Promise<mixed>
     */
    public static function run(\Closure $body): self
    {
        try {
            $result = $body();
        } catch (\Throwable $error) {
            return self::reject(Thrown::value($error));
        }
        $promise = self::pending();
        if (!$result instanceof \Generator) {
            return $promise->settleWith(true, $result);
        }
        $promise->promiseDrive($result, null, null);
        return $promise;
    }

    /** A top-level `await`: runs the event loop until the value has settled. */
    public static function wait(mixed $value = null): mixed
    {
        $promise = self::resolve($value);
        $settled = false;
        $promise->whenSettled(static function () use (&$settled): void {
            $settled = true;
        });
        try {
            EventLoop::runUntil($settled);
        } catch (\Exception $error) {
            // It comes from elsewhere in the program, so a `catch` around the `await` must not get it.
            throw new \Error('Another task failed during a top-level await', 0, $error);
        }
        if (!$settled) {
            throw new \Error('A top-level await never settled');
        }
        return $promise->promiseFulfilled ? $promise->promiseResult : throw Thrown::wrap($promise->promiseResult);
    }

    /**
     * A promise for the runtime to settle, once, through `settleWith`.
     *
     * @internal
     */
    public static function pending(): static
    {
        return new static(static::class === self::class ? self::class : static fn () => null);
    }

    /**
     * Resolves the promise, which follows a thenable, or rejects it.
     *
     * @internal
     */
    public function settleWith(bool $fulfilled, mixed $result): static
    {
        if ($fulfilled && \is_object($result)) {
            try {
                if ($result === $this) {
                    throw new TypeError('Chaining cycle detected for promise #<Promise>');
                }
                $then = Protocol::method($result, 'then');
            } catch (\Throwable $error) {
                return $this->settleWith(false, Thrown::value($error));
            }
            if ($then !== null) {
                EventLoop::queueMicrotask(fn () => $this->promiseExecute($then));
                return $this;
            }
        }
        $this->promiseFulfilled = $fulfilled;
        $this->promiseResult = $result;
        if (!$fulfilled && $this->promiseObservers === []) {
            EventLoop::noteUnhandled($this, $result);
        }
        foreach ($this->promiseObservers as $observer) {
            $observer($fulfilled, $result);
        }
        $this->promiseObservers = [];
        return $this;
    }

    /**
     * Reacts in a microtask, as `await` does.
     *
     * @internal
     * @param \Closure(bool, mixed): mixed $reaction Gets whether the promise is fulfilled, and its value or reason.
     */
    public function whenSettled(\Closure $reaction): void
    {
        $this->observeSettling(static function (bool $fulfilled, mixed $result) use ($reaction): void {
            EventLoop::queueMicrotask(static fn () => $reaction($fulfilled, $result));
        });
    }

    /**
     * As `whenSettled`, but takes no microtask.
     *
     * @internal
     */
    public function observeSettling(\Closure $observer): void
    {
        if ($this->promiseFulfilled === null) {
            $this->promiseObservers[] = $observer;
            return;
        }
        if (!$this->promiseFulfilled) {
            EventLoop::noteHandled($this);
        }
        $observer($this->promiseFulfilled, $this->promiseResult);
    }

    /** Calls an executor or a thenable's `then` with `resolve` and `reject`, of which only the first call counts. */
    private function promiseExecute(callable $executor): void
    {
        $called = false;
        $settle = function (bool $fulfilled, mixed $result) use (&$called): void {
            if (!$called) {
                $called = true;
                $this->settleWith($fulfilled, $result);
            }
        };
        try {
            $executor(
                static fn (mixed $value = null) => $settle(true, $value),
                static fn (mixed $reason = null) => $settle(false, $reason),
            );
        } catch (\Throwable $error) {
            $settle(false, Thrown::value($error));
        }
    }

    /** Runs an async function to its next `await`. `$fulfilled` tells how the last one went, and is null at first. */
    private function promiseDrive(\Generator $body, ?bool $fulfilled, mixed $result): void
    {
        try {
            $awaited = match ($fulfilled) {
                null => $body->current(),
                true => $body->send($result),
                false => $body->throw(Thrown::wrap($result)),
            };
        } catch (\Throwable $error) {
            $this->settleWith(false, Thrown::value($error));
            return;
        }
        if (!$body->valid()) {
            $this->settleWith(true, $body->getReturn());
        } elseif (\is_object($awaited)) {
            self::resolve($awaited)->whenSettled(fn (bool $ok, mixed $next) => $this->promiseDrive($body, $ok, $next));
        } else {
            EventLoop::queueMicrotask(fn () => $this->promiseDrive($body, true, $awaited));
        }
    }

    /** Hands `$watch` each value's promise and a function that records its outcome, then `$finish` the outcomes. */
    private static function promiseGather(mixed $values, \Closure $finish, \Closure $watch): void
    {
        $outcomes = [];
        $missing = 1;
        foreach (Iter::of($values) as $value) {
            $index = \count($outcomes);
            $outcomes[] = null;
            $missing++;
            $watch(static::resolve($value), static function ($outcome) use (&$outcomes, &$missing, $index, $finish) {
                $outcomes[$index] = $outcome;
                if (--$missing === 0) {
                    $finish($outcomes);
                }
            });
        }
        if (--$missing === 0) {
            $finish($outcomes);
        }
    }
}
