// A script for `opcache.preload`. It links every class and compiles every module.
import type { Compilation, CompiledFile } from '../compile.ts';
import { classTable } from '../link/autoloader.ts';
import { isPhpClass } from '../parse/php-symbols.ts';
import * as php from '../php/builders.ts';
import { expand } from '../php/layout.ts';
import { statements } from '../php/template.ts';
import { print } from '../print/index.ts';
import type { PublishedFile } from './published-file.ts';

export function preloadFile({ files, options }: Compilation): PublishedFile {
  const foreignBases = foreignBasesIn(files);
  const classFiles = files.filter(({ role }) => role === 'type' || role === 'runtime');
  const codeFiles = files.filter(({ role }) => role === 'module' || role === 'program');
  const needs = files.flatMap((file) => {
    const bases = foreignBases(file).map((name) => php.string(name));
    return bases.length > 0 ? [php.entry(`/${file.path}`, php.array(bases))] : [];
  });

  const checking = statements`
    // These files extend types from elsewhere. PHP warns of a class that it cannot link, so such a file waits.
    $needs = ${expand(php.array(needs))};
    $exists = static fn (string $name): bool => class_exists($name) || interface_exists($name) || trait_exists($name);
    $isReady = static fn (string $file): bool => array_filter($needs[$file] ?? [], $exists) === ($needs[$file] ?? []);
    $classes = array_filter($classes, $isReady);
    $modules = array_filter($modules, $isReady);`;
  const findingComposer = statements`
    // Composer goes first: it loads the modules, and could not once they were compiled below.
    foreach ([__DIR__ . '/vendor', dirname(__DIR__, 2)] as $vendor) {
        if (is_file("{$vendor}/composer/autoload_real.php")) {
            require_once "{$vendor}/autoload.php";
            break;
        }
    }`;
  const program = statements`
    (static function (): void {
        $classes = ${classTable(classFiles.map((file) => [file.declarations[0].name, file.path]))};
        $modules = ${expand(php.array(codeFiles.map((file) => php.string(`/${file.path}`))))};
        ${options.composer ? findingComposer : []}
        ${needs.length > 0 ? checking : []}

        // Another package may have preloaded a part of the runtime already, so each class is asked for by name.
        $load = static function (string $class) use ($classes): void {
            if (isset($classes[$class])) {
                require_once __DIR__ . $classes[$class];
            }
        };
        spl_autoload_register($load, true, true);
        foreach (array_keys($classes) as $class) {
            class_exists($class);
        }
        spl_autoload_unregister($load);

        $included = array_flip(get_included_files());
        foreach (ini_get('opcache.preload') ? $modules : [] as $file) {
            if (!isset($included[realpath(__DIR__ . $file)])) {
                opcache_compile_file(__DIR__ . $file);
            }
        }
    })();`;
  return { path: 'preload.php', code: print(php.program(program), { ...options, sourceMap: false }).code };
}

/** For a file: the bases of its classes, at any depth, that neither the build nor PHP declares. */
function foreignBasesIn(files: CompiledFile[]): (file: CompiledFile) => string[] {
  const basesOf = (file: CompiledFile) => file.declarations.flatMap(({ bases }) => bases ?? []);
  const filesByClass = new Map(
    files.flatMap((file) =>
      file.declarations
        .filter(({ kind }) => kind !== 'function' && kind !== 'constant')
        .map(({ name }) => [name.toLowerCase(), file] as const),
    ),
  );
  return (file) => {
    const needed = new Set(basesOf(file));
    const foreign: string[] = [];
    for (const name of needed) {
      const declaring = filesByClass.get(name.toLowerCase());
      if (declaring) for (const base of basesOf(declaring)) needed.add(base);
      else if (!isPhpClass(name)) foreign.push(name);
    }
    return foreign;
  };
}
