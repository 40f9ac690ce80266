// What the PHP files in `runtime/` hold, as `runtime/manifest.json` lists it: `Str` lies in `text/` and needs `Utf16`.
import fs from 'node:fs';
import { packageFile } from './package-files.ts';

interface RuntimeClass {
  folder: string;
  /** The class that it extends and the traits that it uses. */
  bases: string[];
  needs: string[];
  members: string[];
}

let classes: Map<string, RuntimeClass> | undefined;
let names: Set<string> | undefined;
const sources = new Map<string, string>();
const members = new Map<string, Set<string>>();

function manifest(): ReadonlyMap<string, RuntimeClass> {
  return (classes ??= new Map(
    Object.entries(JSON.parse(fs.readFileSync(packageFile('runtime/manifest.json'), 'utf8'))),
  ));
}

export function runtimeClasses(): ReadonlySet<string> {
  return (names ??= new Set(manifest().keys()));
}

/** The repository keeps the classes in folders, and the package has them side by side. */
export function runtimePath(name: string): string {
  const inFolder = packageFile(`runtime/${manifest().get(name)!.folder}/${name}.php`);
  return fs.existsSync(inFolder) ? inFolder : packageFile(`runtime/${name}.php`);
}

export function runtimeSource(name: string): string {
  if (!sources.has(name)) sources.set(name, fs.readFileSync(runtimePath(name), 'utf8').replaceAll('\r\n', '\n'));
  return sources.get(name)!;
}

/** The classes that these need, themselves included, in order of name. */
export function runtimeClosure(used: Iterable<string>): string[] {
  const needed = new Set([...used].filter((name) => manifest().has(name)));
  for (const name of needed) for (const other of manifest().get(name)!.needs) needed.add(other);
  return [...needed].toSorted();
}

/** The public methods (`name()`, `::name()`), properties (`$name`) and constants of a class, inherited ones too. */
export function runtimeMembers(name: string): ReadonlySet<string> {
  if (!members.has(name)) {
    const { members: own = [], bases = [] } = manifest().get(name) ?? {};
    members.set(name, new Set([...own, ...bases.flatMap((base) => [...runtimeMembers(base)])]));
  }
  return members.get(name)!;
}
