<?php

use Tusk\Console;
use Tusk\Obj;

function route(object $request): string
{
    $path = $request->path;
    $query = $request->query ?? null;
    $items = explode('/', $path);
    $section = $items[1] ?? null;
    $id = $items[2] ?? 'all';
    return ($section ?? 'undefined') . " {$id} " . ($query->page ?? 1);
}

echo route((object) ['path' => '/users']), "\n";
echo route((object) ['path' => '/users/7', 'query' => (object) ['page' => 2]]), "\n";
Console::log(array_map(fn ($pair) => str_repeat($pair[0], $pair[1]), Obj::entries((object) ['a' => 1, 'b' => 2])));
