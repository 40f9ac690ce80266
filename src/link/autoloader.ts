// Writes `autoload.php` for `--organize`, which loads the file of a class when PHP first meets its name.
import path from 'node:path';
import type { Options } from '../options/options.ts';
import * as php from '../php/builders.ts';
import { blankLineBefore, expand } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { statements } from '../php/template.ts';
import type { SourceFile } from '../project/source-file.ts';
import type { LinkedFile } from './index.ts';
import { RUNTIME_LOADER } from './runtime.ts';

export const AUTOLOADER = 'autoload.php';

export function requireOf(from: string, target: string): ast.Statement {
  const relative = path.posix.relative(path.posix.dirname(from), target);
  return php.statement(php.requireFile(php.bin('.', php.magicConstant('__DIR__'), php.string(`/${relative}`)), true));
}

/** A PHP array from the name of each class to a path, which is to follow `__DIR__`. */
export function classTable(rows: [name: string, file: string][]): ast.Expression {
  return expand(php.array(rows.map(([name, file]) => php.entry(name, php.string(`/${file}`)))));
}

/** Loads the types that have a file of their own, and the functions, constants and state of their ES modules. */
export function autoloaderFor(
  files: LinkedFile[],
  sources: SourceFile[],
  withRuntime: boolean,
  options: Options,
): ast.Program {
  const esModules = new Set(sources.filter(({ isModule }) => isModule).map((source) => source.path));
  const modules = new Map(
    files.filter(({ role, source }) => role === 'module' && esModules.has(source!)).map((file) => [file.source, file]),
  );
  const types = files.filter(({ role }) => role === 'type');
  const ownFiles = classTable(types.map((file) => [file.declarations[0].name, file.path]));
  const moduleFiles = types.flatMap(({ source, declarations }): [string, string][] =>
    modules.has(source) ? [[declarations[0].name, modules.get(source)!.path]] : [],
  );
  const withoutModules = () => (options.excludeOutside && !options.composer ? byPath() : typesOnly(ownFiles));
  const register = moduleFiles.length > 0 ? withModules(ownFiles, classTable(moduleFiles)) : withoutModules();
  return php.program([...(withRuntime ? [requireOf(AUTOLOADER, RUNTIME_LOADER)] : []), blankLineBefore(register)]);
}

/** The types that were left out may come from another build into the same folder, whose list this one would replace. */
function byPath(): ast.Statement {
  return statements`
    spl_autoload_register(static function (string $class): void {
        $file = __DIR__ . '/' . strtr($class, '\\', '/') . '.php';
        if (is_file($file)) {
            require_once $file;
        }
    });`[0];
}

function typesOnly(files: ast.Expression): ast.Statement {
  return statements`
    spl_autoload_register(static function (string $class): void {
        $files = ${files};
        if (isset($files[$class])) {
            require_once __DIR__ . $files[$class];
        }
    });`[0];
}

function withModules(files: ast.Expression, modules: ast.Expression): ast.Statement {
  return statements`
    spl_autoload_register(static function (string $class): void {
        static $depth = 0;
        $files = ${files};
        $modules = ${modules};
        if (!isset($files[$class])) {
            return;
        }
        $depth++;
        try {
            require_once __DIR__ . $files[$class];
        } finally {
            $depth--;
        }
        // A module may use its classes, so it waits while one of them is waiting for its parent.
        if ($depth === 0 && isset($modules[$class])) {
            require_once __DIR__ . $modules[$class];
        }
    });`[0];
}
