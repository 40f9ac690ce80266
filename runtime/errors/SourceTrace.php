<?php

declare(strict_types=1);

namespace Tusk;

/** Shows the errors that end a program at their TypeScript lines. Only `tusk run` uses it; no build ships it. */
final class SourceTrace
{
    private const FATAL = E_ERROR | E_PARSE | E_COMPILE_ERROR;
    private const MOST_FRAMES = 30;

    /** @param array<int, string> $places For each line of the script that has a source, `file.ts:line`. */
    public function __construct(private readonly string $script, private readonly array $places)
    {
    }

    public function install(): void
    {
        set_exception_handler(function (\Throwable $error): void {
            file_put_contents('php://stderr', $this->report($error));
            exit(255);
        });
        // PHP has already printed a fatal error, such as the end of memory, with its own line.
        register_shutdown_function(function (): void {
            $error = error_get_last();
            if ($error !== null && ($error['type'] & self::FATAL) !== 0) {
                $place = $this->place($error['file'], $error['line']);
                file_put_contents('php://stderr', $place === null ? '' : "    at {$place}\n");
            }
        });
    }

    private function report(\Throwable $error): string
    {
        $text = '';
        for ($lead = 'Uncaught'; $error !== null; $error = $error->getPrevious(), $lead = 'Caused by') {
            $name = get_object_vars($error)['name'] ?? 'Error';
            $name = \is_string($name) && $name !== 'Error' ? $name : self::shortName($error::class);
            $heading = $name === 'Thrown' ? $error->getMessage() : rtrim("{$name}: {$error->getMessage()}", ': ');
            $text .= "{$lead} {$heading}\n" . implode('', \array_slice($this->frames($error), 0, self::MOST_FRAMES));
        }
        return $text;
    }

    /**
     * PHP pairs a function with the place of its call. As in Node, it is shown with the place reached in it.
     *
     * @return list<string>
     */
    private function frames(\Throwable $error): array
    {
        $frames = [];
        $place = $this->place($error->getFile(), $error->getLine());
        foreach ($error->getTrace() as $call) {
            $name = self::shortName($call['function']);
            $name = isset($call['class']) ? self::shortName($call['class']) . ".{$name}" : $name;
            $isNamed = !preg_match('/\{closure|^(require|include)(_once)?$/', $call['function']);
            if ($place !== null) {
                $frames[] = $isNamed ? "    at {$name} ({$place})\n" : "    at {$place}\n";
            }
            $place = isset($call['file'], $call['line']) ? $this->place($call['file'], $call['line']) : null;
        }
        return $frames;
    }

    /** Null for a line of the script that has no source, such as one of the runtime. */
    private function place(string $file, int $line): ?string
    {
        return $file === $this->script ? $this->places[$line] ?? null : "{$file}:{$line}";
    }

    private static function shortName(string $name): string
    {
        return substr((string) strrchr("\\{$name}", '\\'), 1);
    }
}
