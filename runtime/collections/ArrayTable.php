<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A Map or Set whose keys are all strings or all integers, so that one PHP array can hold it.
 * Compiled code reaches into `$entries` directly where it can.
 */
trait ArrayTable
{
    /** @var array<array-key, mixed> PHP turns a key such as '1' into an integer. */
    public array $entries = [];

    private bool $hasStringKeys;

    public function has($key)
    {
        return \array_key_exists($this->slot($key), $this->entries);
    }

    public function delete($key)
    {
        $wasThere = $this->has($key);
        unset($this->entries[$this->slot($key)]);
        return $wasThere;
    }

    public function clear()
    {
        $this->entries = [];
    }

    public function count(): int
    {
        return \count($this->entries);
    }

    public function __get(string $name): ?int
    {
        return $name === 'size' ? \count($this->entries) : null;
    }

    public function __isset(string $name): bool
    {
        return $name === 'size';
    }

    private function start(bool $hasStringKeys): void
    {
        $this->hasStringKeys = $hasStringKeys;
        unset($this->size);
    }

    /** No string holds the byte \xFF, so the slots that start with it are free for `undefined` and for misses. */
    private function slot(mixed $key): int|string
    {
        return match (true) {
            $this->hasStringKeys ? \is_string($key) : \is_int($key) => $key,
            $key === null => "\xFFundefined",
            !$this->hasStringKeys && \is_float($key) && Num::isSafeInteger($key) => (int) $key,
            default => "\xFFother",
        };
    }

    /** @return \Generator<mixed, mixed> A loop by reference sees the changes that are made during it. */
    private function walk(): \Generator
    {
        foreach ($this->entries as $slot => &$value) {
            $key = $this->hasStringKeys ? (string) $slot : $slot;
            yield ($slot === "\xFFundefined" ? null : $key) => $value;
        }
    }
}
