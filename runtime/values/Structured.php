<?php

declare(strict_types=1);

namespace Tusk;

/** `structuredClone`. Each array keeps its form, and an instance of the program's class becomes a plain object. */
final class Structured
{
    /** @var \SplObjectStorage<object, object> The copy of each object met, so that sharing and cycles are kept. */
    private \SplObjectStorage $copies;

    private function __construct()
    {
        $this->copies = new \SplObjectStorage();
    }

    public static function clone(mixed $value): mixed
    {
        return (new self())->copy($value);
    }

    private function copy(mixed $value): mixed
    {
        if (\is_array($value)) {
            return array_map($this->copy(...), $value);
        }
        if (!\is_object($value) || $value instanceof BigInt || $value instanceof JsNull) {
            return $value;
        }
        if (isset($this->copies[$value])) {
            return $this->copies[$value];
        }
        $copy = $this->copies[$value] = $this->start($value);
        $this->fill($copy, $value);
        return $copy;
    }

    /** A copy that lacks whatever could lead back to the value. */
    private function start(object $value): object
    {
        // Naming these classes would make every program that clones ship them all.
        $class = $value instanceof Opaque ? Primitive::builtInClass($value) : null;
        return match (true) {
            $value instanceof Queue => new Queue(),
            $value instanceof JsArray => new JsArray(),
            $value instanceof Map, $value instanceof Set => new $class(),
            $value instanceof Date => new $class($value->getTime()),
            $value instanceof RegExp => new $class($value->source, $value->flags),
            $value instanceof ArrayBuffer => $value->slice(),
            $value instanceof TypedArray => new $class($this->copy($value->buffer), $value->byteOffset, $value->length),
            $value instanceof DataView
                => new $class($this->copy($value->buffer), $value->byteOffset, $value->byteLength),
            $value instanceof Error => self::startError($value),
            $value instanceof Symbol => self::refuse($value->toString()),
            Value::typeOf($value) === 'function' => self::refuse(Value::toString($value)),
            $value instanceof Opaque, $value instanceof \Generator => self::refuse('#<' . Primitive::tag($value) . '>'),
            default => new \stdClass(),
        };
    }

    private function fill(object $copy, object $value): void
    {
        if ($copy instanceof \stdClass || $copy instanceof JsArray) {
            if ($copy instanceof JsArray && $value instanceof JsArray) {
                foreach ($value->present() as $index => $item) {
                    $copy->put($index, $this->copy($item));
                }
                $copy->setLength(\count($value));
            }
            $own = $value instanceof JsArray ? Keys::named($value, false) : Keys::own($value);
            foreach ($own as $key => $member) {
                $member = $this->copy($member);
                $copy instanceof JsArray ? $copy[$key] = $member : $copy->$key = $member;
            }
        } elseif ($copy instanceof Map && $value instanceof Map) {
            foreach ($value as [$key, $member]) {
                $copy->set($this->copy($key), $this->copy($member));
            }
        } elseif ($copy instanceof Set && $value instanceof Set) {
            foreach ($value as $member) {
                $copy->add($this->copy($member));
            }
        } elseif ($copy instanceof Error && $value instanceof Error) {
            $copy->cause = $this->copy($value->cause);
        }
    }

    /** Only the standard kind, the message, the stack and the cause survive. */
    private static function startError(Error $error): Error
    {
        $options = $error->cause === null ? null : (object) ['cause' => null];
        $copy = match ($error->name) {
            'EvalError' => new EvalError($error->message, $options),
            'RangeError' => new RangeError($error->message, $options),
            'ReferenceError' => new ReferenceError($error->message, $options),
            'SyntaxError' => new SyntaxError($error->message, $options),
            'TypeError' => new TypeError($error->message, $options),
            'URIError' => new URIError($error->message, $options),
            default => new Error($error->message, $options),
        };
        $copy->stack = $error->stack;
        return $copy;
    }

    private static function refuse(string $what): never
    {
        throw new DOMException("{$what} could not be cloned.", 'DataCloneError');
    }
}
