<?php

declare(strict_types=1);

namespace Tusk;

/**
 * What `exec` gives: the match and its groups, with null for a group that took no part.
 *
 * @extends JsArray<?string>
 * @property JsArray<mixed>|null $indices Only there with the `d` flag.
 */
final class RegExpMatch extends JsArray
{
    public int|float $index = 0;
    public string $input = '';
    public ?\stdClass $groups = null;

    public function __get(string $name): mixed
    {
        return null;
    }
}
