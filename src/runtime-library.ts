// What the PHP files in `runtime/` hold.
import fs from 'node:fs';
import { packageFile } from './package-files.ts';

let names: Set<string> | undefined;
const sources = new Map<string, string>();
const codes = new Map<string, string>();
const needs = new Map<string, string[]>();
const members = new Map<string, Set<string>>();

export function runtimeClasses(): ReadonlySet<string> {
  return (names ??= new Set(fs.readdirSync(packageFile('runtime')).map((file) => file.replace(/\.php$/, ''))));
}

export function runtimeSource(name: string): string {
  if (!sources.has(name))
    sources.set(name, fs.readFileSync(packageFile(`runtime/${name}.php`), 'utf8').replaceAll('\r\n', '\n'));
  return sources.get(name)!;
}

function codeOf(name: string): string {
  if (!codes.has(name)) codes.set(name, runtimeSource(name).replace(/^\s*(\/\*\*|\*|\/\/).*/gm, ''));
  return codes.get(name)!;
}

function named(name: string, pattern: RegExp): string[] {
  const found = Array.from(codeOf(name).matchAll(pattern), (match) =>
    match
      .slice(1)
      .join(' ')
      .split(/[\s,]+/),
  ).flat();
  return found.filter((other) => runtimeClasses().has(other));
}

/** The classes that these need, themselves included, in order of name. */
export function runtimeClosure(used: Iterable<string>): string[] {
  const needed = new Set([...used].filter((name) => runtimeClasses().has(name)));
  for (const name of needed) {
    if (!needs.has(name))
      needs.set(
        name,
        named(name, /\b(?:new|extends) (\w+)|\b(?:implements|use) ([\w\\, ]+)|(?<![\w\\$])([A-Z]\w*)::/g),
      );
    for (const other of needs.get(name)!) needed.add(other);
  }
  return [...needed].toSorted();
}

/** The public methods (`name()`), properties (`$name`) and constants of a class, with those that it inherits. */
export function runtimeMembers(name: string): ReadonlySet<string> {
  let found = members.get(name);
  if (!found) {
    members.set(name, (found = new Set()));
    if (!runtimeClasses().has(name)) return found;
    const source = runtimeSource(name);
    for (const [, isStatic, method] of source.matchAll(/\bpublic (static )?function &?(\w+)/g))
      found.add(`${isStatic ? '::' : ''}${method}()`);
    for (const [, property] of source.matchAll(
      /(?:\bpublic (?!(?:static )?function)|@property(?:-read)? )[^$(\n]*\$(\w+)/g,
    ))
      found.add(`$${property}`);
    for (const [, constant] of source.matchAll(/\bpublic const (\w+)/g)) found.add(constant);
    for (const base of named(name, /\bextends (\w+)|^ +use ([\w, ]+);/gm))
      for (const member of runtimeMembers(base)) found.add(member);
  }
  return found;
}
