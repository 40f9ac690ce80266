<?php

/** @return list<object{kind: string, text: string}> */
function tokensOf(string $line): array
{
    $tokens = [];
    foreach (explode(' ', $line) as $text) {
        $tokens[] = new Token(kind: preg_match('/^\d+$/D', $text) === 1 ? 'number' : 'word', text: $text);
    }
    return $tokens;
}

final class Token extends stdClass
{
    public function __construct(public string $kind, public string $text)
    {
    }
}

foreach (tokensOf('take 12 eggs') as $item) {
    $kind = $item->kind;
    $text = $item->text;
    echo "{$kind} {$text}\n";
}
