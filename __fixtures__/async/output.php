<?php

use Tusk\Console;
use Tusk\Error;
use Tusk\EventLoop;
use Tusk\Promise;

/** @return Promise<null> */
function sleep_(int $ms): Promise
{
    return new Promise(fn ($resolve) => EventLoop::setTimeout($resolve, $ms));
}

/** @return Promise<string> */
function fetchName(int $id): Promise
{
    return Promise::run(function () use ($id) {
        yield sleep_($id);
        if ($id > 2) {
            throw new Error("No user {$id}");
        }
        return "user {$id}";
    });
}

/** @return Promise<null> */
function main(): Promise
{
    return Promise::run(function () {
        try {
            Console::log(yield Promise::all([fetchName(2), fetchName(1)]));
            yield fetchName(3);
        } catch (Exception $error) {
            Console::log($error->getMessage());
        }
    });
}

main();
echo "started\n";

EventLoop::run();
