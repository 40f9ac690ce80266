<?php

declare(strict_types=1);

namespace Tusk;

/**
 * `Date.parse`: the ISO format, and the looser ones that Node accepts, such as `Jan 5, 2024 3:04 PM EST`.
 * `strtotime` will not do: it accepts more (`tomorrow`) and reads some of the same text differently.
 */
final class DateParser
{
    private const ISO = '/^(?!-000000)(\d{4}|[+-]\d{6})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?)?'
        . '(?:T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(?:(Z)|([+-])([01]\d|2[0-3]):?([0-5]\d))?)?$/Di';

    /** Node reads as much of an ISO date as it can before it turns to the looser rules. */
    private const ISO_START = '/^(\d{4}|[+-]\d{6})(?!\d)'
        . '(?:-(?:(0[1-9]|1[0-2])(?!\d)(?:-(?:(0[1-9]|[12]\d|3[01])(?!\d))?)?)?)?/';

    /** A number, a word, a comment in parentheses, or any one character. */
    private const TOKEN = '/\d+|[A-\xFF]+|(\((?:[^()]++|(?1))*+\)?)|./s';

    private const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
    private const ZONES = [
        'z' => 0, 'ut' => 0, 'utc' => 0, 'gmt' => 0,
        'edt' => -4, 'est' => -5, 'cdt' => -5, 'cst' => -6, 'mdt' => -6, 'mst' => -7, 'pdt' => -7, 'pst' => -8,
    ];

    private int $position = 0;
    private bool $seenNumber;
    private ?int $namedMonth = null;

    /** @var list<int> From the hours down to the milliseconds. */
    private array $clock = [];
    private ?bool $afternoon = null;

    private ?int $zoneSign = null;
    private int $zoneHours = 0;

    /** Null between the colon of `+05:30` and its minutes. */
    private ?int $zoneMinutes = 0;

    /**
     * @param list<int> $date The year, month and day, in the order written.
     * @param list<string> $tokens
     */
    private function __construct(private array $date, private array $tokens)
    {
        $this->seenNumber = $date !== [];
    }

    public static function parse(string $text): int|float
    {
        if (preg_match(self::ISO, $text, $match, PREG_UNMATCHED_AS_NULL)) {
            return self::isoTime($match);
        }
        $text = preg_replace('/(?:' . NumberParser::SPACE_CHARACTER . ')++/', ' ', $text);
        // A year of -000000 is no ISO year, and Node drops it.
        preg_match(str_starts_with($text, '-000000') ? '/^-0{6}(?!\d)/' : self::ISO_START, $text, $start);
        preg_match_all(self::TOKEN, strtolower(substr($text, strlen($start[0] ?? ''))), $matches);
        $parser = new self(array_map(intval(...), array_slice($start, 1)), $matches[0]);
        return $parser->readTokens() ? $parser->time() : NAN;
    }

    /** @param array<int, string|null> $match */
    private static function isoTime(array $match): int|float
    {
        [, $year, $month, $day, $hours, $minutes, $seconds, $fraction, $utc, $sign, $zoneHours, $zoneMinutes] = $match;
        $clock = [(int) $hours, (int) $minutes, (int) $seconds, self::milliseconds($fraction ?? '')];
        // A date alone is in UTC, but a time without a zone is local.
        $offset = match (true) {
            $hours === null || $utc !== null => 0,
            $sign === null => null,
            default => ($sign === '-' ? -60_000 : 60_000) * ((int) $zoneHours * 60 + (int) $zoneMinutes),
        };
        $date = [(int) $year, (int) ($month ?? 1) - 1, (int) ($day ?? 1)];
        $pastMidnight = $hours === '24' && trim($fraction ?? '', '0') !== '';
        return self::isClock($clock) && !$pastMidnight ? Calendar::time([...$date, ...$clock], $offset) : NAN;
    }

    private static function milliseconds(string $fraction): int
    {
        return (int) substr($fraction . '000', 0, 3);
    }

    /** @param list<int> $clock */
    private static function isClock(array $clock): bool
    {
        return ($clock[0] < 24 && $clock[1] < 60 && $clock[2] < 60 && $clock[3] < 1000) || $clock === [24, 0, 0, 0];
    }

    private static function isNumber(string $token): bool
    {
        return strspn($token, '0123456789') > 0;
    }

    private function peek(): string
    {
        return $this->tokens[$this->position] ?? '';
    }

    /** @phpstan-impure */
    private function skip(string $token): bool
    {
        $found = $this->peek() === $token;
        $this->position += (int) $found;
        return $found;
    }

    private function nextNumber(): ?string
    {
        return self::isNumber($this->peek()) ? $this->tokens[$this->position++] : null;
    }

    /** This and the other `read` methods return false when the text is not a date. */
    private function readTokens(): bool
    {
        while (($token = $this->peek()) !== '') {
            $this->position++;
            $isSign = $token === '+' || $token === '-';
            $inUtc = $this->zoneSign !== null && $this->zoneHours === 0 && $this->zoneMinutes === 0;
            $valid = match (true) {
                self::isNumber($token) => $this->readNumber((int) substr(ltrim($token, '0'), 0, 9)),
                ord($token[0]) >= ord('A') => $this->readWord($token),
                $isSign && ($inUtc || $this->clock) => $this->readOffset($token === '-' ? -1 : 1),
                default => !$this->seenNumber || !($isSign || $token === ')'),
            };
            if (!$valid) {
                return false;
            }
        }
        return true;
    }

    private function readNumber(int $n): bool
    {
        $this->seenNumber = true;
        if ($this->skip(':')) {
            $this->clock[] = $n;
            if ($this->skip(':')) {
                $this->clock[] = 0;
                return count($this->clock) === 2;
            }
            $this->skip('.');
            return count($this->clock) <= 4;
        }
        $continuesClock = $n < ([1 => 60, 2 => 60, 3 => 1000][count($this->clock)] ?? 0);
        if ($this->skip('.') && $continuesClock) {
            $fraction = $this->nextNumber();
            $this->endClock($n, self::milliseconds($fraction ?? ''));
            return $fraction !== null;
        }
        if ($this->zoneMinutes === null && $n < 60) {
            $this->zoneMinutes = $n;
        } elseif ($continuesClock) {
            $this->endClock($n);
            return in_array($this->peek(), ['', ' ', 'z', '+', '-'], true);
        } else {
            $this->date[] = $n;
            $this->skip('-');
        }
        return count($this->date) <= 3;
    }

    private function endClock(int ...$parts): void
    {
        $this->clock = array_slice([...$this->clock, ...$parts, 0, 0], 0, 4);
    }

    private function readWord(string $word): bool
    {
        $month = array_search(substr($word, 0, 3), self::MONTHS, true);
        if (($word === 'am' || $word === 'pm') && $this->clock) {
            $this->afternoon = $word === 'pm';
        } elseif ($month !== false) {
            $this->namedMonth = $month + 1;
            $this->skip('-');
        } elseif (isset(self::ZONES[$word]) && $this->seenNumber) {
            [$this->zoneSign, $this->zoneHours, $this->zoneMinutes] = [-1, -self::ZONES[$word], 0];
        } else {
            // Other words, such as the day of the week, may only come first.
            return !$this->seenNumber && !self::isNumber($this->peek());
        }
        return true;
    }

    private function readOffset(int $sign): bool
    {
        $digits = $this->nextNumber() ?? '';
        $n = (int) substr(ltrim($digits, '0'), 0, 9);
        $this->zoneSign = $sign;
        if ($this->peek() === ':') {
            [$this->zoneHours, $this->zoneMinutes] = [$n, null];
            return true;
        }
        [$this->zoneHours, $this->zoneMinutes] = strlen($digits) <= 2 ? [$n, 0] : [intdiv($n, 100), $n % 100];
        return $digits !== '' && strlen($digits) <= 4;
    }

    private function time(): int|float
    {
        [$first, $second, $third] = $this->date + [1, 1, 1];
        $yearFirst = $first < 1 || $first > 31;
        [$year, $month, $day] = match (true) {
            $this->namedMonth === null => $yearFirst ? [$first, $second, $third] : [$third, $first, $second],
            $yearFirst => [$first, $this->namedMonth, $second],
            default => [$second, $this->namedMonth, $first],
        };
        if ($year >= 0 && $year <= 99) {
            $year += $year < 50 ? 2000 : 1900;
        }
        $clock = $this->clock + [0, 0, 0, 0];
        if ($this->afternoon !== null) {
            if ($clock[0] > 12) {
                return NAN;
            }
            $clock[0] = $clock[0] % 12 + ($this->afternoon ? 12 : 0);
        }
        if (!$this->date || $month < 1 || $month > 12 || $day < 1 || $day > 31 || !self::isClock($clock)) {
            return NAN;
        }
        $minutes = $this->zoneHours * 60 + (int) $this->zoneMinutes;
        $offset = $this->zoneSign === null ? null : $this->zoneSign * $minutes * 60_000;
        return Calendar::time([$year, $month - 1, $day, ...$clock], $offset);
    }
}
