<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A function that a Closure cannot stand for, because it has properties or takes its `this` from each call.
 * The private names are prefixed so that they hide no property of the program's.
 *
 * @property mixed $name
 * @property mixed $length
 */
#[\AllowDynamicProperties]
final class JsFunction
{
    /** @var array<string, self> */
    private static array $jsFunctionDeclared = [];

    private function __construct(
        private readonly \Closure $jsFunctionBody,
        private readonly bool $jsFunctionTakesThis,
        private readonly ?string $jsFunctionName,
        private readonly ?int $jsFunctionLength,
    ) {
    }

    /** The name and the length are by default those of the PHP function. */
    public static function of(callable $function, ?string $name = null, ?int $length = null): self
    {
        return $function instanceof self ? $function : new self($function(...), false, $name, $length);
    }

    /** @param callable $function Takes `this` as its first argument. */
    public static function withThis(callable $function, ?string $name = null, ?int $length = null): self
    {
        return new self($function(...), true, $name, $length);
    }

    /** The one object for a PHP function or a static method (`Class::method`). */
    public static function declared(string $function, string $name, int $length): self
    {
        return self::$jsFunctionDeclared[$function] ??= new self($function(...), false, $name, $length);
    }

    public function __invoke(mixed ...$args): mixed
    {
        return $this->invokeOn(null, $args);
    }

    /** `$function->helper()` calls the function in that property. */
    public function __call(string $key, array $args): mixed
    {
        return Func::apply($this->$key ?? throw new TypeError("{$key} is not a function"), $this, $args);
    }

    public function __get(string $key): mixed
    {
        return match ($key) {
            'name' => $this->jsFunctionName ?? Func::name($this->jsFunctionBody),
            'length' => $this->jsFunctionLength
                ?? max(0, Func::length($this->jsFunctionBody) - (int) $this->jsFunctionTakesThis),
            default => null,
        };
    }

    public function __isset(string $key): bool
    {
        return $key === 'name' || $key === 'length';
    }

    /** @param list<mixed> $args */
    public function invokeOn(mixed $self, array $args): mixed
    {
        return Func::apply($this->jsFunctionBody, null, $this->jsFunctionTakesThis ? [$self, ...$args] : $args);
    }
}
