<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The keys of a Map or a Set, in the order they were added.
 *
 * Each key has a position in `$tableKeys`, found through the index for its kind. An index per kind keeps 1 and '1'
 * apart with no work on the key. Deleting leaves a gap, so an iterator needs only its position to see every change;
 * the gaps are closed once they outnumber the keys.
 */
trait KeyTable
{
    /** @var int */
    public $size = 0;

    /** @var array<int, mixed> By position. */
    private $tableKeys = [];

    /** @var array<int, mixed> By position. A Set has none. */
    private $tableValues = [];

    /** @var array<int|string, int> */
    private $tableStrings = [];

    /** @var array<int|string, int> For all that is no string, by `tableHash`. */
    private $tableOthers = [];

    /** @var int No key lies before this position, so finding the oldest key does not cross the gaps each time. */
    private $tableStart = 0;

    /** @var int The position for the next key. */
    private $tableEnd = 0;

    /** @var ?Renumbering The next closing of gaps, for the iterators that are under way. */
    private $tableRenumbering = null;

    /**
     * @param mixed $key
     * @return bool
     */
    public function has($key)
    {
        if (\is_string($key)) {
            return isset($this->tableStrings[$key]);
        }
        if (\is_int($key) && $key <= 2 ** 53 && $key >= -2 ** 53) {
            return isset($this->tableOthers[$key]);
        }
        return isset($this->tableOthers[self::tableHash($key)]);
    }

    /**
     * @param mixed $key
     * @return bool
     */
    public function delete($key)
    {
        if (\is_string($key)) {
            $position = $this->tableStrings[$key] ?? null;
            unset($this->tableStrings[$key]);
        } else {
            $hash = self::tableHash($key);
            $position = $this->tableOthers[$hash] ?? null;
            unset($this->tableOthers[$hash]);
        }
        if ($position === null) {
            return false;
        }
        unset($this->tableKeys[$position], $this->tableValues[$position]);
        if (--$this->size * 2 + 32 < $this->tableEnd) {
            $this->tableCloseGaps();
        }
        return true;
    }

    /** @return void */
    public function clear()
    {
        $this->tableKeys = $this->tableValues = $this->tableStrings = $this->tableOthers = [];
        $this->size = 0;
        $this->tableCloseGaps();
    }

    public function count(): int
    {
        return $this->size;
    }

    public function __clone()
    {
        $this->tableRenumbering = null;
    }

    /** One index key for all the values, other than strings, that SameValueZero takes as equal. */
    private static function tableHash(mixed $key): int|string
    {
        if (\is_object($key)) {
            // No number hashes to an integer this low.
            return $key instanceof BigInt ? "n{$key->toString()}" : \PHP_INT_MIN + \spl_object_id($key);
        }
        if (\is_int($key) || \is_float($key)) {
            if ($key <= 2 ** 53 && $key >= -2 ** 53 && (int) $key == $key) {
                return (int) $key;
            }
            $key = (float) $key;
            return match (true) {
                is_nan($key) => 'NaN',
                abs($key) == 2 ** 53 => (int) $key,
                default => 'f' . pack('d', $key),
            };
        }
        // A native array has no identity. Its hash is never stored, so it is a new key every time.
        return \is_array($key) ? 'array' : var_export($key, true);
    }

    /** The position of a key that is no string, which is added if it is new. */
    private function tablePlace(mixed $key): int
    {
        $hash = self::tableHash($key);
        if (isset($this->tableOthers[$hash])) {
            return $this->tableOthers[$hash];
        }
        if (!\is_array($key)) {
            $this->tableOthers[$hash] = $this->tableEnd;
        }
        $this->tableKeys[$this->tableEnd] = $hash === 0 ? 0 : $key;
        $this->size++;
        return $this->tableEnd++;
    }

    private function tableCloseGaps(): void
    {
        $survivors = array_keys($this->tableKeys);
        $moved = array_flip($survivors);
        $this->tableStrings = self::tableReindex($this->tableStrings, $moved);
        $this->tableOthers = self::tableReindex($this->tableOthers, $moved);
        $this->tableKeys = array_values($this->tableKeys);
        $this->tableValues = array_values($this->tableValues);
        $this->tableStart = 0;
        $this->tableEnd = \count($survivors);
        $this->tableRenumbering = $this->tableRenumbering?->happen($survivors);
    }

    private static function tableReindex(array $index, array $moved): array
    {
        $result = [];
        foreach ($index as $hash => $position) {
            $result[$hash] = $moved[$position];
        }
        return $result;
    }

    /** @param 'keys'|'values'|'entries' $kind */
    private function tableWalk(string $kind): \Generator
    {
        while ($this->tableStart < $this->tableEnd && !\array_key_exists($this->tableStart, $this->tableKeys)) {
            $this->tableStart++;
        }
        $renumbering = $this->tableRenumbering ??= new Renumbering();
        for ($position = $this->tableStart; $position < $this->tableEnd;) {
            $key = $this->tableKeys[$position] ?? null;
            if ($key !== null || \array_key_exists($position, $this->tableKeys)) {
                yield match ($kind) {
                    'keys' => $key,
                    'values' => $this->tableValues[$position],
                    'entries' => [$key, $this->tableValues[$position]],
                };
            }
            for ($position++; $renumbering->next !== null; $renumbering = $renumbering->next) {
                $position = $renumbering->apply($position);
            }
        }
    }
}
