<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A string made ready for PCRE, which takes no surrogates. Each lone half, and without the `u` flag each half of a
 * pair, becomes a stand-in from the unassigned plane 13, so that one character of `text` is one to the pattern.
 *
 * @internal
 */
final class RegExpSubject
{
    /** Added to a surrogate, this gives its stand-in. */
    public const SHIFT = 0xD0000;

    /** @var array<int, self> The last short subject, without and with the `u` flag. */
    private static array $last = [];

    public string $text;
    public bool $isAscii = true;
    public bool $hasStandIns = false;

    private string $outline;

    /** The last place that was converted, as a position and as an offset in `text`. */
    private int $position = 0;
    private int $byte = 0;

    private function __construct(public string $original, private bool $unicode)
    {
        $this->text = $original;
    }

    public static function of(string $s, bool $unicode): self
    {
        if (\strlen($s) < StrIndex::LONG) {
            $subject = self::$last[(int) $unicode] ?? null;
            if ($subject?->original === $s) {
                return $subject;
            }
            $subject = self::$last[(int) $unicode] = new self($s, $unicode);
            return preg_match('/[\x80-\xFF]/', $s) ? $subject->prepare() : $subject;
        }
        if (Str::isAscii($s)) {
            return new self($s, $unicode);
        }
        $subject = StrIndex::of($s)->subjects[(int) $unicode] ??= (new self($s, $unicode))->prepare();
        // An equal string elsewhere in memory would have to be compared in full at each use.
        $subject->original = $s;
        return $subject;
    }

    /** The offset in `text` for a value of `lastIndex`. It is past the end if the position is. */
    public function byteAt(int|float $position): int
    {
        $position = \is_int($position) ? $position : Num::toInteger($position);
        if ($this->isAscii || $position <= 0) {
            return $position < 0 ? 0 : $position;
        }
        if ($position === $this->position) {
            return $this->byte;
        }
        if ($position > \strlen($this->outline)) {
            return PHP_INT_MAX;
        }
        if ($this->unicode && Str::codePointAt($this->original, $position - 1) > 0xFFFF) {
            $position--;
        }
        if ($this->hasStandIns || \strlen($this->text) !== \strlen($this->original)) {
            $distance = \strlen($this->convert(Str::substring($this->original, $this->position, $position)));
            $this->byte += $position < $this->position ? -$distance : $distance;
        } else {
            $this->byte = StrIndex::byteAt($this->original, $this->outline, $position);
        }
        $this->position = $position;
        return $this->byte;
    }

    public function positionAt(int $byte): int
    {
        if ($this->isAscii) {
            return $byte;
        }
        if ($byte === $this->byte) {
            return $this->position;
        }
        if ($byte < $this->byte - $byte) {
            $this->position = $this->byte = 0;
        }
        $between = substr($this->text, min($byte, $this->byte), abs($byte - $this->byte));
        // A character has one byte that is no continuation. With `u`, one of four bytes is two units.
        $distance = \strlen($between) - preg_match_all('/[\x80-\xBF]/', $between)
            + ($this->unicode ? preg_match_all('/[\xF0-\xF4]/', $this->restore($between)) : 0);
        $this->position += $byte < $this->byte ? -$distance : $distance;
        $this->byte = $byte;
        return $this->position;
    }

    /** The offset of the next character. */
    public function after(int $byte): int
    {
        $lead = \ord($this->text[$byte] ?? ' ');
        return $byte + 1 + (int) ($lead >= 0x80) + (int) ($lead >= 0xE0) + (int) ($lead >= 0xF0);
    }

    /** Turns a piece of `text` back into a piece of the original. */
    public function restore(string $piece): string
    {
        if (!$this->hasStandIns || !str_contains($piece, "\xF3")) {
            return $piece;
        }
        return Utf16::joinPairs(preg_replace('/\xF3\x9D(?=[\xA0-\xBF])/', "\xED", $piece));
    }

    /**
     * @param list<array{?string, int}> $found
     * @return list<?string>
     */
    public function captures(array $found): array
    {
        $captures = array_column($found, 0);
        return $this->hasStandIns
            ? array_map(fn (?string $piece) => $piece === null ? null : $this->restore($piece), $captures)
            : $captures;
    }

    private function prepare(): self
    {
        $this->isAscii = false;
        $this->outline = Utf16::outline($this->original);
        $halves = $this->unicode ? Utf16::SURROGATE : '/\xED[\xA0-\xBF]|[\xF0-\xF4]/';
        $this->hasStandIns = (bool) preg_match($halves, $this->original);
        // PHP validates a subject on every search, unless it is no literal and was once searched from its start.
        $this->text = substr($this->convert($this->original) . ' ', 0, -1);
        preg_match('//u', $this->text);
        return $this;
    }

    private function convert(string $s): string
    {
        $s = Utf16::scrub($s);
        return $this->hasStandIns
            ? preg_replace('/\xED(?=[\xA0-\xBF])/', "\xF3\x9D", $this->unicode ? $s : Utf16::splitPairs($s))
            : $s;
    }
}
