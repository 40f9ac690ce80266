<?php

declare(strict_types=1);

namespace Tusk;

/**
 * A parsed pattern, and the choice of engine. PCRE does the work wherever its answer is JavaScript's.
 * RegExpMachine takes the rest, and any search on which PCRE runs into one of its limits.
 *
 * @internal
 */
final class RegExpProgram
{
    private const CAPACITY = 1024;

    /** @var array<string, array<string, self>> By flags and source. */
    private static array $cache = [];

    public readonly string $source;
    public readonly string $flags;
    public readonly bool $unicode;
    public readonly int $groupCount;

    /** @var array<string, int> */
    public readonly array $names;

    private RegExpNode $tree;
    private ?RegExpMachine $machine = null;

    /** @var array<int, RegExpTranslation> For other subjects and for ASCII ones. */
    private array $translations = [];

    private function __construct(string $source, string $flags)
    {
        $this->flags = implode(array_intersect(['d', 'g', 'i', 'm', 's', 'u', 'v', 'y'], str_split($flags)));
        if (\strlen($this->flags) !== \strlen($flags) || str_contains($this->flags, 'uv')) {
            throw new SyntaxError("Invalid flags supplied to RegExp constructor '{$flags}'");
        }
        $scanner = new RegExpScanner($source, $this->flags);
        $parser = new RegExpParser($scanner);
        $this->tree = $parser->parse();
        $this->names = $parser->names;
        $this->groupCount = $scanner->groupCount;
        $this->unicode = $scanner->unicode;
        $this->source = self::escape($source);
    }

    public static function of(string $source, string $flags): self
    {
        if (isset(self::$cache[$flags][$source])) {
            return self::$cache[$flags][$source];
        }
        $program = new self($source, $flags);
        if (\count(self::$cache[$flags] ?? []) >= self::CAPACITY) {
            self::$cache[$flags] = [];
        }
        return self::$cache[$flags][$source] = $program;
    }

    /** @return list<array{?string, int}>|null The match and each group, with its offset in the subject's `text`. */
    public function find(RegExpSubject $subject, int $byte, bool $sticky): ?array
    {
        if ($byte > \strlen($subject->text)) {
            return null;
        }
        $pcre = $this->translations[(int) $subject->isAscii] ?? $this->translate($subject->isAscii);
        $status = null;
        if ($pcre->pattern !== null) {
            $options = \PREG_OFFSET_CAPTURE | \PREG_UNMATCHED_AS_NULL;
            $status = preg_match($sticky ? $pcre->anchored : $pcre->pattern, $subject->text, $found, $options, $byte);
            if ($status === 0) {
                return null;
            }
            if ($status === 1) {
                if ($pcre->isExact) {
                    return $found;
                }
                $byte = $found[0][1];
            }
        }
        // Where PCRE gave up, the pattern may be one that never ends.
        $patience = $status === false ? 3_000_000 + 100 * \strlen($subject->text) : PHP_INT_MAX;
        $this->machine ??= new RegExpMachine($this->tree, $this->groupCount, $this->unicode);
        return $this->machine->find($subject, $byte, $sticky, $patience);
    }

    public function occursIn(RegExpSubject $subject): bool
    {
        $pattern = ($this->translations[(int) $subject->isAscii] ?? $this->translate($subject->isAscii))->pattern;
        $status = $pattern === null ? false : preg_match($pattern, $subject->text);
        return $status === false ? $this->find($subject, 0, false) !== null : $status === 1;
    }

    /** A pattern with which PHP's own loops over all matches are right. They treat empty matches differently. */
    public function bulkPattern(RegExpSubject $subject, bool $sticky): ?string
    {
        $pcre = $this->translations[(int) $subject->isAscii] ?? $this->translate($subject->isAscii);
        if (!$pcre->isExact || $this->tree->shortest === 0 || $subject->hasStandIns) {
            return null;
        }
        return $sticky ? $pcre->anchored : $pcre->pattern;
    }

    /** A pattern whose groups are JavaScript's on a subject of ASCII. */
    public function asciiPattern(): ?string
    {
        $pcre = $this->translations[1] ?? $this->translate(true);
        return $pcre->isExact ? $pcre->pattern : null;
    }

    private function translate(bool $ascii): RegExpTranslation
    {
        return $this->translations[(int) $ascii] = new RegExpTranslation($this->tree, $ascii);
    }

    /** `source` has to read as the same pattern between slashes. */
    private static function escape(string $source): string
    {
        $breaks = ["\n" => '\n', "\r" => '\r', "\u{2028}" => '\u2028', "\u{2029}" => '\u2029'];
        $inClass = false;
        $escape = static function (array $token) use ($breaks, &$inClass): string {
            $inClass = $token[0] === '[' || ($inClass && $token[0] !== ']');
            return $breaks[ltrim($token[0], '\\')] ?? ($token[0] === '/' && !$inClass ? '\/' : $token[0]);
        };
        $tokens = '~\\\\?(?:[\n\r]|\xE2\x80[\xA8\xA9])|\\\\.|[][/]~';
        return $source === '' ? '(?:)' : preg_replace_callback($tokens, $escape, $source);
    }
}
