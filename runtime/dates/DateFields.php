<?php

declare(strict_types=1);

namespace Tusk;

/**
 * The time that a `Date` holds, and the methods that get and set its fields. An invalid date gives NAN.
 * The setters use `func_get_args` because a field left out stays as it is, while `undefined` makes the date invalid.
 */
trait DateFields
{
    private int|float $time = NAN;

    /** @return int|float */
    public function getFullYear()
    {
        return $this->readField(Calendar::YEAR, local: true);
    }

    /** @return int|float */
    public function getMonth()
    {
        return $this->readField(Calendar::MONTH, local: true);
    }

    /** @return int|float */
    public function getDate()
    {
        return $this->readField(Calendar::DAY, local: true);
    }

    /** @return int|float */
    public function getHours()
    {
        return $this->readField(Calendar::HOURS, local: true);
    }

    /** @return int|float */
    public function getMinutes()
    {
        return $this->readField(Calendar::MINUTES, local: true);
    }

    /** @return int|float */
    public function getSeconds()
    {
        return $this->readField(Calendar::SECONDS, local: true);
    }

    /** @return int|float */
    public function getMilliseconds()
    {
        return $this->readField(Calendar::MILLISECONDS, local: true);
    }

    /** @return int|float */
    public function getDay()
    {
        return $this->readField(Calendar::WEEKDAY, local: true);
    }

    /** @return int|float */
    public function setFullYear(int|float|null $year, int|float|null $month = null, int|float|null $day = null)
    {
        return $this->writeFields(Calendar::YEAR, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setMonth(int|float|null $month, int|float|null $day = null)
    {
        return $this->writeFields(Calendar::MONTH, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setDate(int|float|null $day)
    {
        return $this->writeFields(Calendar::DAY, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setHours(
        int|float|null $hours,
        int|float|null $minutes = null,
        int|float|null $seconds = null,
        int|float|null $milliseconds = null,
    ) {
        return $this->writeFields(Calendar::HOURS, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setMinutes(
        int|float|null $minutes,
        int|float|null $seconds = null,
        int|float|null $milliseconds = null,
    ) {
        return $this->writeFields(Calendar::MINUTES, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setSeconds(int|float|null $seconds, int|float|null $milliseconds = null)
    {
        return $this->writeFields(Calendar::SECONDS, func_get_args(), local: true);
    }

    /** @return int|float */
    public function setMilliseconds(int|float|null $milliseconds)
    {
        return $this->writeFields(Calendar::MILLISECONDS, func_get_args(), local: true);
    }

    /** @return int|float */
    public function getUTCFullYear()
    {
        return $this->readField(Calendar::YEAR, local: false);
    }

    /** @return int|float */
    public function getUTCMonth()
    {
        return $this->readField(Calendar::MONTH, local: false);
    }

    /** @return int|float */
    public function getUTCDate()
    {
        return $this->readField(Calendar::DAY, local: false);
    }

    /** @return int|float */
    public function getUTCHours()
    {
        return $this->readField(Calendar::HOURS, local: false);
    }

    /** @return int|float */
    public function getUTCMinutes()
    {
        return $this->readField(Calendar::MINUTES, local: false);
    }

    /** @return int|float */
    public function getUTCSeconds()
    {
        return $this->readField(Calendar::SECONDS, local: false);
    }

    /** @return int|float */
    public function getUTCMilliseconds()
    {
        return $this->readField(Calendar::MILLISECONDS, local: false);
    }

    /** @return int|float */
    public function getUTCDay()
    {
        return $this->readField(Calendar::WEEKDAY, local: false);
    }

    /** @return int|float */
    public function setUTCFullYear(int|float|null $year, int|float|null $month = null, int|float|null $day = null)
    {
        return $this->writeFields(Calendar::YEAR, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCMonth(int|float|null $month, int|float|null $day = null)
    {
        return $this->writeFields(Calendar::MONTH, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCDate(int|float|null $day)
    {
        return $this->writeFields(Calendar::DAY, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCHours(
        int|float|null $hours,
        int|float|null $minutes = null,
        int|float|null $seconds = null,
        int|float|null $milliseconds = null,
    ) {
        return $this->writeFields(Calendar::HOURS, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCMinutes(
        int|float|null $minutes,
        int|float|null $seconds = null,
        int|float|null $milliseconds = null,
    ) {
        return $this->writeFields(Calendar::MINUTES, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCSeconds(int|float|null $seconds, int|float|null $milliseconds = null)
    {
        return $this->writeFields(Calendar::SECONDS, func_get_args(), local: false);
    }

    /** @return int|float */
    public function setUTCMilliseconds(int|float|null $milliseconds)
    {
        return $this->writeFields(Calendar::MILLISECONDS, func_get_args(), local: false);
    }

    private function readField(int $field, bool $local): int|float
    {
        return is_int($this->time) ? Calendar::fields($this->time, $local)[$field] : NAN;
    }

    /** @param list<mixed> $values For `$first` and the fields after it, to the end of the date or of the clock. */
    private function writeFields(int $first, array $values, bool $local): int|float
    {
        // Only a new year makes an invalid date valid again.
        if (!is_int($this->time) && $first !== Calendar::YEAR) {
            return NAN;
        }
        $fields = is_int($this->time) ? Calendar::fields($this->time, $local) : [];
        $last = $first <= Calendar::DAY ? Calendar::DAY : Calendar::MILLISECONDS;
        foreach (array_slice($values, 0, $last - $first + 1) as $i => $value) {
            $fields[$first + $i] = $value;
        }
        return $this->time = Calendar::time($fields, $local ? null : 0);
    }
}
