<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's symbol: a value that equals only itself and can name a property. */
final class Symbol implements Opaque
{
    /** @var array<string, self> By key. A property holds only the key, so its symbol has to be kept alive here. */
    private static array $byKey = [];

    private static int $count = 0;

    public readonly ?string $description;

    /** The name of the property that this symbol stands for. No string holds its first byte, \xFF. */
    public readonly string $key;

    /** @param ?string $key For a symbol whose key compiled code spells out. */
    public function __construct(string|int|float|null $description = null, ?string $key = null)
    {
        $this->description = $description === null ? null : (string) $description;
        $this->key = $key ?? "\xFF" . ++self::$count . ":{$description}";
        self::$byKey[$this->key] = $this;
    }

    public static function for(string $name): self
    {
        return self::$byKey["\xFFfor:{$name}"] ?? new self($name, "\xFFfor:{$name}");
    }

    public static function keyFor(self $symbol): ?string
    {
        return str_starts_with($symbol->key, "\xFFfor:") ? $symbol->description : null;
    }

    /** `Symbol::wellKnown('iterator')` is `Symbol.iterator`. */
    public static function wellKnown(string $name): self
    {
        return self::$byKey["\xFF{$name}"] ?? new self("Symbol.{$name}", "\xFF{$name}");
    }

    /** The symbol behind a property name. Compiled code spells out well-known keys without making their symbols. */
    public static function fromKey(string $key): self
    {
        return self::$byKey[$key] ?? self::wellKnown(substr($key, 1));
    }

    public function toString(): string
    {
        return "Symbol({$this->description})";
    }

    public function valueOf(): self
    {
        return $this;
    }
}
