<?php

declare(strict_types=1);

namespace Tusk;

/**
 * JavaScript's `Date`. Local time is PHP's default time zone.
 * The public methods declare no return types, so that a compiled subclass can override them with its own.
 */
class Date implements Opaque
{
    use DateFields;

    /** Takes nothing (now), a time, a text, another date, or the year, the month and further fields in local time. */
    public function __construct(mixed ...$arguments)
    {
        $this->time = match (count($arguments)) {
            0 => self::now(),
            1 => self::timeOfValue($arguments[0]),
            default => self::timeOfFields($arguments, null),
        };
    }

    /** @return int */
    public static function now()
    {
        return (int) (microtime(true) * 1000);
    }

    /** @return int|float */
    public static function parse(?string $text)
    {
        return DateParser::parse($text ?? '');
    }

    /** @return int|float */
    public static function UTC(mixed ...$fields)
    {
        return self::timeOfFields($fields ?: [null], 0);
    }

    /** @return int|float */
    public function getTime()
    {
        return $this->time;
    }

    /** @return int|float */
    public function setTime(int|float|null $time)
    {
        return $this->time = Calendar::clip($time ?? NAN);
    }

    /** @return int|float */
    public function getTimezoneOffset()
    {
        return is_int($this->time) ? intdiv(-Calendar::offset($this->time), 60_000) : NAN;
    }

    /** @return int|float */
    public function valueOf()
    {
        return $this->time;
    }

    /** @return int|float|string */
    public function symbolToPrimitive(string $hint)
    {
        return match ($hint) {
            'number' => $this->valueOf(),
            'string', 'default' => $this->toString(),
            default => throw new TypeError("Invalid hint: $hint"),
        };
    }

    /** @return string */
    public function toISOString()
    {
        return is_int($this->time) ? DateFormat::iso($this->time) : throw new RangeError('Invalid time value');
    }

    /** @return string|null */
    public function toJSON()
    {
        return is_int($this->time) ? $this->toISOString() : null;
    }

    /** @return string */
    public function toString()
    {
        return is_int($this->time)
            ? DateFormat::date($this->time) . ' ' . DateFormat::time($this->time)
            : DateFormat::INVALID;
    }

    /** @return string */
    public function toDateString()
    {
        return is_int($this->time) ? DateFormat::date($this->time) : DateFormat::INVALID;
    }

    /** @return string */
    public function toTimeString()
    {
        return is_int($this->time) ? DateFormat::time($this->time) : DateFormat::INVALID;
    }

    /** @return string */
    public function toUTCString()
    {
        return is_int($this->time) ? DateFormat::utc($this->time) : DateFormat::INVALID;
    }

    /** @return string */
    public function toLocaleString(mixed $locales = null, ?object $options = null)
    {
        DateFormat::checkLocale($locales, $options);
        return is_int($this->time)
            ? DateFormat::localeDate($this->time) . ', ' . DateFormat::localeTime($this->time)
            : DateFormat::INVALID;
    }

    /** @return string */
    public function toLocaleDateString(mixed $locales = null, ?object $options = null)
    {
        DateFormat::checkLocale($locales, $options);
        return is_int($this->time) ? DateFormat::localeDate($this->time) : DateFormat::INVALID;
    }

    /** @return string */
    public function toLocaleTimeString(mixed $locales = null, ?object $options = null)
    {
        DateFormat::checkLocale($locales, $options);
        return is_int($this->time) ? DateFormat::localeTime($this->time) : DateFormat::INVALID;
    }

    private static function timeOfValue(mixed $value): int|float
    {
        if ($value instanceof self) {
            return $value->time;
        }
        $value = is_scalar($value) ? $value : Value::toPrimitive($value);
        return is_string($value) ? DateParser::parse($value) : Calendar::clip(self::numberOf($value));
    }

    /** @param array<mixed> $arguments */
    private static function timeOfFields(array $arguments, ?int $offset): int|float
    {
        $fields = array_map(self::numberOf(...), $arguments);
        if ($fields[0] > -1 && $fields[0] < 100) {
            $fields[0] = 1900 + (int) $fields[0];
        }
        return Calendar::time($fields, $offset);
    }

    private static function numberOf(mixed $value): int|float
    {
        return is_int($value) || is_float($value) ? $value : Value::plus($value);
    }
}
