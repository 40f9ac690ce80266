<?php

declare(strict_types=1);

namespace Tusk;

/** The iterator of a `for await` loop, over an async iterable or an ordinary one. */
final class AsyncIter
{
    /** True while the loop's body runs, which is when leaving the loop has to `close()`. */
    public bool $open = false;

    private readonly ?\Closure $next;

    private function __construct(private readonly mixed $iterator, private readonly bool $isAsync)
    {
        $this->next = $this->method('next');
    }

    public static function of(mixed $iterable): self
    {
        $create = Protocol::method($iterable, "\xFFasyncIterator", 'symbolAsyncIterator');
        if ($create !== null) {
            return new self($create(), true);
        }
        return Iter::isIterable($iterable)
            ? new self(Iter::iterator($iterable), false)
            : throw new TypeError(Protocol::describe($iterable) . ' is not async iterable');
    }

    /** @return Promise<\stdClass> Always with both `value` and `done`. */
    public function next(): Promise
    {
        $this->open = false;
        $next = $this->next ?? throw new TypeError('iterator.next is not a function');
        return $this->checked($next(), true);
    }

    /** @return Promise<mixed> */
    public function close(): Promise
    {
        $this->open = false;
        $return = $this->method('return');
        return $return === null ? Promise::resolve() : $this->checked($return(), false);
    }

    /**
     * The iterator's `next`, `return` or `throw`, if it has it. An ordinary iterator is given all three.
     *
     * @internal
     */
    public function method(string $name): ?\Closure
    {
        if ($this->isAsync) {
            return Iter::method($this->iterator, $name);
        }
        $method = Iter::method($this->iterator, $name);
        return static fn (mixed $argument = null): Promise => match (true) {
            $method !== null => self::awaitValue($method, $argument),
            $name === 'return' => Promise::resolve((object) ['value' => $argument, 'done' => true]),
            $name === 'throw' => Promise::reject($argument),
            default => Promise::reject(new TypeError('iterator.next is not a function')),
        };
    }

    /** Calls a method of an ordinary iterator, and waits for the value in its result. */
    private static function awaitValue(\Closure $method, mixed $argument): Promise
    {
        try {
            $result = Protocol::result($method($argument));
        } catch (\Throwable $error) {
            return Promise::reject(Thrown::value($error));
        }
        $done = $result->done;
        return Promise::resolve($result->value)->then(fn ($value) => (object) ['value' => $value, 'done' => $done]);
    }

    /** JavaScript awaits the iterator's own promise, so this one has to settle at the same moment. */
    private function checked(mixed $answer, bool $opens): Promise
    {
        $promise = Promise::pending();
        Promise::resolve($answer)->observeSettling(function (bool $fulfilled, mixed $result) use ($promise, $opens) {
            try {
                $result = $fulfilled ? Protocol::result($result) : $result;
            } catch (\Throwable $error) {
                [$fulfilled, $result] = [false, Thrown::value($error)];
            }
            $this->open = $opens && $fulfilled && !$result->done;
            $promise->settleWith($fulfilled, $result);
        });
        return $promise;
    }
}
