<?php

declare(strict_types=1);

namespace Tusk;

/** Carries a thrown value that PHP could not throw, such as a string or a plain object. */
final class Thrown extends \Exception
{
    /** PHP's wording of a fault, and Node's. */
    private const MESSAGES = [
        '/^Call to undefined method .*\bJsNull::(.+)\(\)$/' => 'Cannot read properties of null (reading \'$1\')',
        '/^Cannot \S+ \S+ property .*\bJsNull::\$(.*)$/' => 'Cannot set properties of null (setting \'$1\')',
        '/^Object of type .*\bJsNull is not callable$/' => 'null is not a function',
        '/^Call to a member function (.+)\(\) on null$/' => 'Cannot read properties of undefined (reading \'$1\')',
        '/^Attempt to \S+ property "(.*)" on null$/' => 'Cannot set properties of undefined (setting \'$1\')',
        '/^Call to (?:a member function |undefined method .*::)(.+)\(\).*$/' => '$1 is not a function',
        '/^Value of type null is not callable$/' => 'undefined is not a function',
    ];

    public function __construct(public readonly mixed $value)
    {
        $type = $value instanceof JsNull ? 'null' : get_debug_type($value);
        parent::__construct(is_string($value) ? $value : "A value of type {$type} was thrown");
    }

    /** What to throw for JavaScript's `throw $value`. */
    public static function wrap(mixed $value): \Throwable
    {
        return $value instanceof \Throwable ? $value : new self($value);
    }

    /** What a JavaScript `catch` sees of something that PHP caught. */
    public static function value(\Throwable $caught): mixed
    {
        if ($caught instanceof self) {
            return $caught->value;
        }
        // A generator's return() and a jump unwind as exceptions, which only `finally` may notice.
        if ($caught instanceof GeneratorReturn || $caught instanceof Jump) {
            throw $caught;
        }
        if (!$caught instanceof \Error) {
            return $caught;
        }
        $error = new TypeError(preg_replace(array_keys(self::MESSAGES), self::MESSAGES, $caught->getMessage()));
        $error->stack = "{$error->toString()}\n    at {$caught->getFile()}:{$caught->getLine()}";
        return $error;
    }
}
