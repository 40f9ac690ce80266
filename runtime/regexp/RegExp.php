<?php

declare(strict_types=1);

namespace Tusk;

/** JavaScript's RegExp. The `symbol…` methods are what the methods of Str hand over to. */
#[\AllowDynamicProperties]
class RegExp implements Opaque
{
    public int|float $lastIndex = 0;
    public readonly string $source;
    public readonly string $flags;
    public readonly bool $hasIndices;
    public readonly bool $global;
    public readonly bool $ignoreCase;
    public readonly bool $multiline;
    public readonly bool $dotAll;
    public readonly bool $unicode;
    public readonly bool $unicodeSets;
    public readonly bool $sticky;

    private RegExpProgram $program;

    public function __construct(string|RegExp|null $source = null, ?string $flags = null)
    {
        $this->program = $source instanceof self
            ? RegExpProgram::of($source->source, $flags ?? $source->flags)
            : RegExpProgram::of($source ?? '', $flags ?? '');
        $this->source = $this->program->source;
        $this->flags = $flags = $this->program->flags;
        $this->hasIndices = str_contains($flags, 'd');
        $this->global = str_contains($flags, 'g');
        $this->ignoreCase = str_contains($flags, 'i');
        $this->multiline = str_contains($flags, 'm');
        $this->dotAll = str_contains($flags, 's');
        $this->unicode = str_contains($flags, 'u');
        $this->unicodeSets = str_contains($flags, 'v');
        $this->sticky = str_contains($flags, 'y');
    }

    public function exec(mixed $string = null): ?RegExpMatch
    {
        $subject = RegExpSubject::of(\is_string($string) ? $string : Value::toString($string), $this->program->unicode);
        $found = $this->step($subject, $index);
        return $found === null ? null : $this->result($subject, $found, $index);
    }

    /** @return list<?string>|null As `exec`, for a caller that wants no more than the match and its groups. */
    public function captures(string $string): ?array
    {
        $pattern = $this->global || $this->sticky ? null : $this->program->asciiPattern();
        $status = $pattern !== null && preg_match('/[\x80-\xFF]/', $string) === 0
            ? preg_match($pattern, $string, $groups, \PREG_UNMATCHED_AS_NULL)
            : false;
        return match ($status) {
            1 => $groups ?? [],
            0 => null,
            default => $this->exec($string)?->items,
        };
    }

    public function test(mixed $string = null): bool
    {
        $subject = RegExpSubject::of(\is_string($string) ? $string : Value::toString($string), $this->program->unicode);
        return $this->global || $this->sticky ? $this->step($subject) !== null : $this->program->occursIn($subject);
    }

    public function toString(): string
    {
        return "/{$this->source}/{$this->flags}";
    }

    /** @return RegExpMatch|list<string>|null */
    public function symbolMatch(string $string): RegExpMatch|array|null
    {
        if (!$this->global) {
            return $this->exec($string);
        }
        $this->lastIndex = 0;
        $subject = RegExpSubject::of($string, $this->program->unicode);
        $pattern = $this->program->bulkPattern($subject, $this->sticky);
        if ($pattern !== null && preg_match_all($pattern, $subject->text, $all) !== false) {
            return $all[0] ?: null;
        }
        $matches = [];
        foreach ($this->scan($subject, 0, $this->sticky) as $found) {
            $matches[] = $subject->restore($found[0][0]);
        }
        return $matches ?: null;
    }

    /** @return \Generator<int, RegExpMatch> */
    public function symbolMatchAll(string $string): \Generator
    {
        $subject = RegExpSubject::of($string, $this->program->unicode);
        return $this->results($subject, $this->global || $this->sticky ? $subject->byteAt($this->lastIndex) : 0);
    }

    public function symbolSearch(string $string): int
    {
        $subject = RegExpSubject::of($string, $this->program->unicode);
        $found = $this->program->find($subject, 0, $this->sticky);
        return $found === null ? -1 : $subject->positionAt($found[0][1]);
    }

    public function symbolReplace(string $string, mixed $replacement): string
    {
        $subject = RegExpSubject::of($string, $this->program->unicode);
        if ($this->global) {
            $this->lastIndex = 0;
        }
        if (\is_string($replacement) && !$this->sticky && strpbrk($replacement, '$\\') === false) {
            $pattern = $this->program->bulkPattern($subject, false);
            $result = $pattern ? preg_replace($pattern, $replacement, $subject->text, $this->global ? -1 : 1) : null;
            if ($result !== null) {
                return Str::heal($result);
            }
        }
        $replacer = new Replacer($replacement);
        $result = '';
        $done = 0;
        $matches = $this->global ? $this->scan($subject, 0, $this->sticky) : array_filter([$this->step($subject)]);
        foreach ($matches as $found) {
            [$text, $start] = $found[0];
            $captures = $subject->captures($found);
            $result .= $subject->restore(substr($subject->text, $done, $start - $done))
                . $replacer->textFor($captures, $subject->positionAt($start), $string, $this->groups($captures));
            $done = $start + \strlen($text);
        }
        return Str::heal($result . $subject->restore(substr($subject->text, $done)));
    }

    /** @return list<?string> */
    public function symbolSplit(string $string, int|float|null $limit = null): array
    {
        $limit = Num::uint32($limit ?? -1);
        $subject = RegExpSubject::of($string, $this->program->unicode);
        if ($string === '') {
            return $limit === 0 || $this->program->occursIn($subject) ? [] : [''];
        }
        $pattern = $this->program->groupCount === 0 ? $this->program->bulkPattern($subject, false) : null;
        $parts = $pattern === null ? false : preg_split($pattern, $subject->text, $limit + 1);
        $parts = $parts ?: $this->pieces($subject, $limit);
        return \count($parts) > $limit ? \array_slice($parts, 0, $limit) : $parts;
    }

    /** @return list<?string> At least `$limit` pieces and captures, if there are that many. */
    private function pieces(RegExpSubject $subject, int $limit): array
    {
        $parts = [];
        $done = 0;
        foreach ($this->scan($subject, 0, false) as $found) {
            [$text, $start] = $found[0];
            if ($start === \strlen($subject->text) || \count($parts) >= $limit) {
                break;
            }
            if ($text !== '' || $start > $done) {
                $parts[] = $subject->restore(substr($subject->text, $done, $start - $done));
                array_push($parts, ...\array_slice($subject->captures($found), 1));
                $done = $start + \strlen($text);
            }
        }
        $parts[] = $subject->restore(substr($subject->text, $done));
        return $parts;
    }

    /**
     * One search, which reads and moves `lastIndex` if the flags say so.
     *
     * @param int|null $index Receives the position of the match.
     * @return list<array{?string, int}>|null
     */
    private function step(RegExpSubject $subject, ?int &$index = null): ?array
    {
        $moves = $this->global || $this->sticky;
        $found = $this->program->find($subject, $moves ? $subject->byteAt($this->lastIndex) : 0, $this->sticky);
        $index = $found === null ? null : $subject->positionAt($found[0][1]);
        if ($moves) {
            $this->lastIndex = $found === null ? 0 : $subject->positionAt($found[0][1] + \strlen($found[0][0]));
        }
        return $found;
    }

    /** @return \Generator<int, list<array{?string, int}>> */
    private function scan(RegExpSubject $subject, int $byte, bool $sticky): \Generator
    {
        while ($found = $this->program->find($subject, $byte, $sticky)) {
            yield $found;
            [$text, $start] = $found[0];
            $byte = $text === '' ? $subject->after($start) : $start + \strlen($text);
        }
    }

    /** @return \Generator<int, RegExpMatch> */
    private function results(RegExpSubject $subject, int $byte): \Generator
    {
        foreach ($this->scan($subject, $byte, $this->sticky) as $found) {
            yield $this->result($subject, $found, $subject->positionAt($found[0][1]));
            if (!$this->global) {
                return;
            }
        }
    }

    /** @param list<array{?string, int}> $found */
    private function result(RegExpSubject $subject, array $found, int $index): RegExpMatch
    {
        $match = new RegExpMatch($subject->captures($found));
        $match->index = $index;
        $match->input = $subject->original;
        $match->groups = $this->groups($match->items);
        if ($this->hasIndices) {
            $spans = [];
            foreach ($found as [$text, $start]) {
                $spans[] = $text === null
                    ? null
                    : [$subject->positionAt($start), $subject->positionAt($start + \strlen($text))];
            }
            $match->indices = new JsArray($spans);
            $match->indices['groups'] = $this->groups($spans);
        }
        return $match;
    }

    /** @param list<mixed> $values One for each group, by number. */
    private function groups(array $values): ?\stdClass
    {
        if ($this->program->names === []) {
            return null;
        }
        $groups = new BareObject();
        foreach ($this->program->names as $name => $number) {
            $groups->{$name} = $values[$number];
        }
        return $groups;
    }
}
