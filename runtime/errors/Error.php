<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's Error. The properties have no types because subclasses redeclare them and assign anything to them.
 */
#[\AllowDynamicProperties]
class Error extends \Exception
{
    /** @internal */
    public const MOVED = ['line' => 'line_', 'file' => 'file_'];

    /** The `name` that instances of a built-in class inherit. */
    protected const BUILT_IN_NAME = 'Error';

    /** @var mixed */
    public $message = '';

    /** @var mixed */
    public $name = 'Error';

    /** @var mixed */
    public $stack;

    /** @var mixed */
    public $cause;

    /** @var mixed Not JavaScript's, but programs often add it, and \Exception's is protected. */
    public $code;

    /** @var array<string, true> The properties that the constructor made, which JavaScript does not enumerate. */
    private array $unlisted = ['stack' => true];

    public function __construct(mixed $message = null, mixed $options = null)
    {
        if (is_object($options) && (isset($options->cause) || property_exists($options, 'cause'))) {
            $this->cause = $options->cause;
            $this->unlisted['cause'] = true;
        }
        if ($message !== null) {
            $this->unlisted['message'] = true;
        }
        $text = $message === null ? '' : self::textOf($message);
        parent::__construct($text, 0, $this->cause instanceof \Throwable ? $this->cause : null);
        $this->stack = self::toString() . "\n    at {$this->getFile()}:{$this->getLine()}";
    }

    /** PHP keeps `line` and `file` for itself, so the program's go by other names. */
    public function __get(string $name): mixed
    {
        return $this->{self::MOVED[$name] ?? $name} ?? null;
    }

    public function __set(string $name, mixed $value): void
    {
        $this->{self::MOVED[$name] ?? $name} = $value;
    }

    public function __isset(string $name): bool
    {
        return isset(self::MOVED[$name]) && isset($this->{self::MOVED[$name]});
    }

    /** V8's way to trim a stack. `stack` has only one frame here, so there is nothing to trim. */
    public static function captureStackTrace(mixed $target = null, mixed $above = null): void
    {
    }

    public function toString(): string
    {
        $name = self::textOf($this->name ?? 'Error');
        $message = self::textOf($this->message ?? '');
        return $name === '' || $message === '' ? $name . $message : "{$name}: {$message}";
    }

    /**
     * PHP declares every property up front; JavaScript makes each on first assignment, or inherits it.
     *
     * @internal
     * @return array<string, bool> For each built-in property: true if it is an own key that is not enumerable,
     *     false if it is no own key. One that the program assigned, and so is enumerable, is left out.
     */
    public function builtInProperties(): array
    {
        $unassigned = array_filter([
            'message' => ($this->message ?? '') === '',
            'name' => ($this->name ?? static::BUILT_IN_NAME) === static::BUILT_IN_NAME,
            'cause' => !isset($this->cause),
            'code' => !isset($this->code),
        ]);
        return $this->unlisted + array_fill_keys(array_keys($unassigned), false);
    }

    /** A short form of Value::toString, so that a program that only throws does not ship the conversions. */
    private static function textOf(mixed $value): string
    {
        return match (true) {
            is_bool($value) => $value ? 'true' : 'false',
            is_float($value) && is_nan($value) => 'NaN',
            is_float($value) && is_infinite($value) => $value > 0 ? 'Infinity' : '-Infinity',
            is_float($value) => str_replace('.0e', 'e', sprintf('%.*h', -1, $value + 0.0)),
            $value instanceof JsNull => 'null',
            is_array($value) => implode(',', array_map(
                static fn (mixed $item): string => $item instanceof JsNull ? '' : self::textOf($item),
                $value,
            )),
            $value instanceof JsArray => self::textOf($value->items),
            is_object($value) => method_exists($value, 'toString') ? $value->toString() : '[object Object]',
            default => (string) $value,
        };
    }
}
