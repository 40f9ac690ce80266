<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's async generator. In its body, `yield new Await($x)` is `await x`, `yield $x` is `yield x`,
 * `yield from AsyncGenerator::delegate($x)` is `yield* x`, and `return $x` is `return x`.
 */
final class AsyncGenerator implements Opaque
{
    /** The key of a value that `yield*` passes on. Unlike the operand of `yield`, it is not awaited. */
    private const DELEGATED = 'delegated';

    private \Generator $body;

    private GeneratorState $state;

    /** @var \SplQueue<array{'next'|'return'|'throw', mixed, Promise<\stdClass>}> The first is being served. */
    private \SplQueue $requests;

    public function __construct(\Closure $body)
    {
        // A body with no `yield` is no PHP generator, and has to wait for the first `next()` all the same.
        $this->body = (new \ReflectionFunction($body))->isGenerator() ? $body() : self::deferred($body);
        $this->state = new GeneratorState();
        $this->requests = new \SplQueue();
    }

    /** `yield*` over an async or an ordinary iterable. */
    public static function delegate(mixed $iterable): \Generator
    {
        $iterator = AsyncIter::of($iterable);
        [$name, $argument] = ['next', null];
        while (true) {
            $method = $iterator->method($name);
            if ($method === null && $name === 'return') {
                throw new GeneratorReturn(yield new Await($argument));
            }
            if ($method === null) {
                if ($iterator->method('return') !== null) {
                    yield new Await($iterator->close());
                }
                throw new TypeError("The iterator does not provide a '{$name}' method");
            }
            $result = Protocol::result(yield new Await($method($argument)));
            if ($result->done) {
                return $name === 'return' ? throw new GeneratorReturn($result->value) : $result->value;
            }
            try {
                [$name, $argument] = ['next', yield self::DELEGATED => $result->value];
            } catch (GeneratorReturn $return) {
                [$name, $argument] = ['return', $return->value];
            } catch (\Throwable $error) {
                [$name, $argument] = ['throw', Thrown::value($error)];
            }
        }
    }

    /** @return Promise<\stdClass> */
    public function next(mixed $value = null): Promise
    {
        return $this->request('next', $value);
    }

    /** @return Promise<\stdClass> */
    public function return(mixed $value = null): Promise
    {
        return $this->request('return', $value);
    }

    /** @return Promise<\stdClass> */
    public function throw(mixed $error = null): Promise
    {
        return $this->request('throw', $error);
    }

    public function symbolAsyncIterator(): self
    {
        return $this;
    }

    public function symbolToStringTag(): string
    {
        return 'AsyncGenerator';
    }

    private static function deferred(\Closure $body): \Generator
    {
        $result = $body();
        return $result instanceof \Generator ? yield from $result : $result;
    }

    private function request(string $name, mixed $argument): Promise
    {
        $promise = Promise::pending();
        $this->requests->enqueue([$name, $argument, $promise]);
        if (\count($this->requests) === 1) {
            $this->serve();
        }
        return $promise;
    }

    private function serve(): void
    {
        [$name, $argument] = $this->requests->bottom();
        if ($name !== 'return') {
            $this->resume($name === 'next', $argument);
            return;
        }
        Promise::resolve($argument)->whenSettled(function (bool $fulfilled, mixed $result): void {
            $this->resume(false, $fulfilled ? new GeneratorReturn($result) : $result);
        });
    }

    /** Sends a value to the body, or throws it there, and deals with what the body does next. */
    private function resume(bool $fulfilled, mixed $result): void
    {
        try {
            $value = $this->state->resume($this->body, $result, $fulfilled ? null : Thrown::wrap($result));
        } catch (\Throwable $error) {
            $this->answer(false, Thrown::value($error));
            return;
        }
        if ($this->state->done) {
            $this->finish($value);
        } elseif ($value instanceof Await) {
            Promise::resolve($value->value)->whenSettled($this->resume(...));
        } elseif ($this->body->key() === self::DELEGATED) {
            $this->answer(true, $value);
        } else {
            Promise::resolve($value)->whenSettled(
                fn (bool $ok, mixed $yielded) => $ok ? $this->answer(true, $yielded) : $this->resume(false, $yielded),
            );
        }
    }

    /** The operand of a `return` statement is awaited. What `return()` brought in has been already. */
    private function finish(mixed $value): void
    {
        if ($value === null || $this->state->forced) {
            $this->answer(true, $value);
        } else {
            Promise::resolve($value)->whenSettled($this->answer(...));
        }
    }

    private function answer(bool $fulfilled, mixed $value): void
    {
        $result = $fulfilled ? (object) ['value' => $value, 'done' => $this->state->done] : $value;
        $this->requests->dequeue()[2]->settleWith($fulfilled, $result);
        if (!$this->requests->isEmpty()) {
            $this->serve();
        }
    }
}
