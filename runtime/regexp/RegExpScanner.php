<?php

declare(strict_types=1);

namespace Tusk;

/**
 * Reads the characters and escapes of a pattern. Without `u` or `v`, the lenient rules of Annex B apply.
 *
 * @internal
 */
final class RegExpScanner
{
    public readonly bool $unicode;
    public readonly bool $unicodeSets;
    public readonly bool $ignoreCase;

    /** What `\1` and `\k` mean depends on groups that may come later, so they are counted first. */
    public readonly int $groupCount;
    public readonly bool $hasNames;

    private string $text;
    private int $offset = 0;

    public function __construct(private string $source, public readonly string $flags)
    {
        $this->unicodeSets = str_contains($flags, 'v');
        $this->unicode = $this->unicodeSets || str_contains($flags, 'u');
        $this->ignoreCase = str_contains($flags, 'i');
        $this->text = $this->unicode ? Utf16::scrub($source) : Utf16::splitPairs(Utf16::scrub($source));
        $structure = preg_replace(['/\\\\./s', '/\[[^]]*+\]/'], '_', $source);
        $this->groupCount = (int) preg_match_all('/\((?!\?)|\(\?<(?![=!])/', $structure);
        $this->hasNames = (bool) preg_match('/\(\?<(?![=!])/', $structure);
    }

    public function error(string $reason): SyntaxError
    {
        return new SyntaxError("Invalid regular expression: /{$this->source}/{$this->flags}: {$reason}");
    }

    /** The byte that is so far ahead, or '' past the end. */
    public function peek(int $ahead = 0): string
    {
        return $this->text[$this->offset + $ahead] ?? '';
    }

    /** @phpstan-impure */
    public function eat(string $expected): bool
    {
        if (substr($this->text, $this->offset, \strlen($expected)) !== $expected) {
            return false;
        }
        $this->offset += \strlen($expected);
        return true;
    }

    /**
     * @phpstan-impure
     * @return array<int, string>|null The match of a PCRE pattern right here, which is then passed.
     */
    public function take(string $pattern): ?array
    {
        if (!preg_match("~{$pattern}~A", $this->text, $match, 0, $this->offset)) {
            return null;
        }
        $this->offset += \strlen($match[0]);
        return $match;
    }

    public function character(): int
    {
        $code = Utf16::decode($this->text, $this->offset);
        $this->offset += \strlen(Utf16::encode($code));
        return $code;
    }

    /** The set with all that the `i` flag adds to it. */
    public function widen(RegExpSet $set): RegExpSet
    {
        return $this->ignoreCase ? RegExpCase::widen($set, $this->unicode) : $set;
    }

    public function single(int $code): RegExpSet
    {
        return $this->widen(new RegExpSet([[$code, $code]]));
    }

    /** After a backslash: the number of a group that exists. */
    public function groupNumber(): ?int
    {
        $digits = $this->take('[1-9][0-9]*')[0] ?? '';
        if ($digits !== '' && (int) $digits <= $this->groupCount) {
            return (int) $digits;
        }
        $this->offset -= \strlen($digits);
        return null;
    }

    /** After `<`: a name and its `>`. */
    public function groupName(): string
    {
        $name = '';
        while (!$this->eat('>')) {
            $code = match (true) {
                $this->eat('\u') => $this->unicodeEscape(true),
                $this->peek() === '' => null,
                default => $this->character(),
            };
            $name .= Utf16::encode($code ?? throw $this->error('Invalid capture group name'));
        }
        $name = Utf16::joinPairs($name);
        return preg_match('/^[\pL\p{Nl}$_][\pL\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}$·\x{200C}\x{200D}]*$/uD', $name)
            ? $name
            : throw $this->error('Invalid capture group name');
    }

    /** After a backslash: `\d`, `\p{…}` and their kin. */
    public function setEscape(bool $inClass): ?RegExpSet
    {
        $letter = $this->take($this->unicode ? '[dDsSwWpP]' : '[dDsSwW]')[0] ?? null;
        if ($letter === 'p' || $letter === 'P') {
            // With `v` the cases are added before `\P` takes the complement; with `u`, after.
            $late = $letter === 'P' && $this->unicodeSets && $this->ignoreCase;
            $text = $this->take('\{((?:[A-Za-z_]+=)?[A-Za-z0-9_]+)\}')[1] ?? '?=?';
            $set = RegExpProperty::find($text, $letter === 'P' && !$late, $this->unicodeSets && $letter === 'p')
                ?? throw $this->error('Invalid property name' . ($inClass ? ' in character class' : ''));
            return $late ? $this->widen($set)->negate() : $this->widen($set);
        }
        $set = match ($letter) {
            'd', 'D' => new RegExpSet(RegExpSet::DIGIT),
            's', 'S' => new RegExpSet(RegExpSet::SPACE),
            'w', 'W' => $this->wordCharacters(),
            default => null,
        };
        return $letter === 'D' || $letter === 'S' || $letter === 'W' ? $set->negate() : $set;
    }

    public function wordCharacters(): RegExpSet
    {
        $folded = $this->unicode && $this->ignoreCase ? [[0x17F, 0x17F], [0x212A, 0x212A]] : [];
        return new RegExpSet([...RegExpSet::WORD, ...$folded]);
    }

    /** After a backslash: an escape that stands for one character. */
    public function characterEscape(bool $inClass): int
    {
        $letter = $this->peek();
        if ($letter === '') {
            throw $this->error('\ at end of pattern');
        }
        $control = ['b' => 8, 't' => 9, 'n' => 10, 'v' => 11, 'f' => 12, 'r' => 13][$letter] ?? null;
        if ($control !== null) {
            $this->offset++;
            return $control;
        }
        if ($match = $this->take($inClass && !$this->unicode ? 'c([A-Za-z0-9_])' : 'c([A-Za-z])')) {
            return \ord($match[1]) % 32;
        }
        if ($match = $this->take('x([0-9A-Fa-f]{2})')) {
            return \intval($match[1], 16);
        }
        if ($match = $this->take($this->unicode ? '0(?![0-9])' : '[0-3][0-7]{0,2}|[4-7][0-7]?')) {
            return \intval($match[0], 8);
        }
        if ($this->eat('u')) {
            return $this->unicodeEscape($this->unicode)
                ?? ($this->unicode ? throw $this->error('Invalid Unicode escape') : \ord('u'));
        }
        return $this->identityEscape($letter, $inClass);
    }

    private function identityEscape(string $letter, bool $inClass): int
    {
        if (!$this->unicode) {
            return match (true) {
                // The "c" is read again, as itself.
                $letter === 'c' => \ord('\\'),
                $letter === 'k' && $this->hasNames => throw $this->error('Invalid escape'),
                default => $this->character(),
            };
        }
        $ofClasses = $this->unicodeSets ? '&-!#%,:;<=>@`~' : '-';
        $allowed = '^$\.*+?()[]{}|/' . ($inClass ? $ofClasses : '');
        return str_contains($allowed, $letter) ? $this->character() : throw $this->error(match (true) {
            $letter === 'c' => 'Invalid Unicode escape',
            $inClass && str_contains('01234567', $letter) => 'Invalid class escape',
            $letter === '0' => 'Invalid decimal escape',
            default => 'Invalid escape',
        });
    }

    private function unicodeEscape(bool $unicode): ?int
    {
        if ($unicode && $match = $this->take('\{0*(10[0-9A-Fa-f]{4}|[0-9A-Fa-f]{1,5})\}')) {
            return \intval($match[1], 16);
        }
        if ($unicode && $match = $this->take('([Dd][89ABab][0-9A-Fa-f]{2})\\\\u([Dd][C-Fc-f][0-9A-Fa-f]{2})')) {
            return Utf16::pair(\intval($match[1], 16), \intval($match[2], 16));
        }
        return ($match = $this->take('[0-9A-Fa-f]{4}')) ? \intval($match[0], 16) : null;
    }
}
