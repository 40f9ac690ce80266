<?php

// Loads the package in out/ by its rules, as Composer does.
$rules = json_decode(file_get_contents(__DIR__ . '/out/composer.json'), true)['autoload'];
spl_autoload_register(function (string $class) use ($rules): void {
    foreach ($rules['psr-4'] ?? [] as $prefix => $folder) {
        $file = __DIR__ . "/out/$folder" . strtr(substr($class, strlen($prefix)), '\\', '/') . '.php';
        if (str_starts_with($class, $prefix) && is_file($file)) {
            require $file;
        }
    }
});
foreach ($rules['files'] as $file) {
    require __DIR__ . "/out/$file";
}
