// Ships the classes of the runtime that a program uses.
import { runtimeClosure, runtimeSource } from '../runtime-library.ts';
import { RUNTIME } from '../php/runtime-names.ts';

export const RUNTIME_FOLDER = 'tusk-runtime';
export const RUNTIME_LOADER = `${RUNTIME_FOLDER}/autoload.php`;

export function runtimeFiles(
  used: Iterable<string>,
  namespace: string,
): { path: string; code: string; className?: string }[] {
  const classes = runtimeClosure(used).map((name) => ({
    path: `${RUNTIME_FOLDER}/${name}.php`,
    code: runtimeSource(name).replace(`namespace ${RUNTIME};`, () => `namespace ${namespace};`),
    className: `${namespace}\\${name}`,
  }));
  // It looks for files, not in a list, so that builds into one folder can share it. Unlike `is_file`,
  // `stream_resolve_include_path` uses PHP's cache of paths.
  const loader = `<?php

namespace ${namespace};

spl_autoload_register(static function (string $class): void {
    $file = __DIR__ . '/' . substr($class, strlen(__NAMESPACE__) + 1) . '.php';
    if (str_starts_with($class, __NAMESPACE__ . '\\\\') && stream_resolve_include_path($file)) {
        require $file;
    }
});
`;
  return classes.length > 0 ? [...classes, { path: RUNTIME_LOADER, code: loader }] : [];
}

/**
 * A namespace for the end of a file, out of the reader's way. PHP declares its function before the file runs, and the
 * function declares each class on first use, so two such files can be loaded together.
 */
export function inlineRuntime(used: Iterable<string>, namespace: string, loader: string, braced: boolean): string {
  const depth = braced ? 4 : 0;
  const opening = `/** The parts of Tusk's runtime that this file uses. */
function ${loader}(string $class): void
{
    switch ($class) {`;
  // `join` would copy the text, and `+` does not.
  const body = runtimeClosure(used).reduce((text, name) => text + caseFor(name, depth + 8) + '\n', '');
  const code = `${indent(opening, depth)}\n${body}${indent('    }\n}', depth)}`;
  return braced ? `\nnamespace ${namespace} {\n${code}\n}\n` : `\nnamespace ${namespace};\n\n${code}\n`;
}

const indent = (text: string, by: number) => text.replace(/^(?=.)/gm, ' '.repeat(by));
const cases = new Map<string, string>();

function caseFor(name: string, depth: number): string {
  const key = `${name} ${depth}`;
  if (!cases.has(key)) {
    const source = runtimeSource(name);
    const declaration = source.slice(source.indexOf(`namespace ${RUNTIME};`) + `namespace ${RUNTIME};`.length).trim();
    cases.set(key, `${indent(`case ${name}::class:`, depth)}\n${indent(`${declaration}\nbreak;`, depth + 4)}`);
  }
  return cases.get(key)!;
}
