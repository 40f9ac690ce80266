<?php

// Runs or compiles the files that jobs.json names, and prints a mark before each. Where PHP can fork, each job gets a
// copy of this process. Elsewhere a fatal error ends the batch, and the caller starts another with what is left.

namespace TuskFuzz;

/** The same code with a `return` before its first statement, so that `require` only compiles it. */
function inert(string $code, ?string $prefix): string
{
    $gap = '(?:\s++|//[^\r\n]*+|\#(?!\[)[^\r\n]*+|/\*.*?\*/)*+';
    $head = "~\\A((?:\#![^\n]*\n)?<\\?php{$gap}(?:declare\\s*\\([^)]*\\);{$gap})*+)(?:namespace\\b\\s*([^\\s;{]*)\\s*([;{]))?~s";
    if (!preg_match($head, $code, $match)) {
        throw new \ParseError('The file does not start with <?php');
    }
    $name = trim($prefix . '\\' . ($match[2] ?? ''), '\\');
    $namespace = $name !== '' || isset($match[3]) ? "namespace {$name}" . ($match[3] ?? ';') : '';
    return "{$match[1]}{$namespace} return; " . substr($code, strlen($match[0]));
}

function perform(string $file, bool $compileOnly, bool $isAlone): void
{
    set_time_limit(5);
    try {
        if ($compileOnly) {
            file_put_contents($file, inert(file_get_contents($file), $isAlone ? null : 'Job' . basename($file, '.php')));
        }
        (static fn () => require func_get_arg(0))($file);
    } catch (\Throwable $error) {
        echo "\nFatal error: Uncaught ", $error::class, ": {$error->getMessage()} in {$error->getFile()}\n";
    }
}

/** @return array<string, string> The file of each class of the runtime. */
function classesIn(string $runtime): array
{
    $classes = [];
    foreach (new \RecursiveIteratorIterator(new \RecursiveDirectoryIterator($runtime)) as $path => $file) {
        if ($file->getExtension() === 'php') {
            // A build leaves copies directly in the folder, which go stale. A release has only those.
            $name = 'Tusk\\' . $file->getBasename('.php');
            $classes[$name] = $file->getPath() === $runtime ? $classes[$name] ?? $path : $path;
        }
    }
    return $classes;
}

(static function (): void {
    ini_set('display_errors', '1');
    $jobs = json_decode(file_get_contents(__DIR__ . '/jobs.json'));
    $classes = classesIn($jobs->runtime);
    spl_autoload_register(static fn (string $class) => isset($classes[$class]) && require $classes[$class]);
    $canFork = function_exists('pcntl_fork');
    if ($canFork && !$jobs->compileOnly && count($jobs->files) > 16) {
        // Each child would otherwise compile what it uses again.
        array_map('class_exists', array_keys($classes));
    }
    foreach ($jobs->files as $index => $file) {
        echo $jobs->mark;
        if (!$canFork) {
            perform(__DIR__ . "/{$file}", $jobs->compileOnly, $index === 0);
        } elseif (pcntl_fork() === 0) {
            perform(__DIR__ . "/{$file}", $jobs->compileOnly, true);
            // PHP's orderly shutdown takes longer than most jobs.
            function_exists('posix_kill') ? posix_kill(getmypid(), SIGKILL) : exit;
        } elseif (pcntl_wait($status) && pcntl_wifsignaled($status) && pcntl_wtermsig($status) !== SIGKILL) {
            echo "\nFatal error: PHP crashed\n";
        }
    }
    echo $jobs->mark;
})();
