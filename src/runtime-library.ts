// What the PHP files in `runtime/` hold, as `runtime/manifest.json` lists it: `Str` lies in `text/` and needs `Utf16`.
import fs from 'node:fs';
import { packageFile } from './package-files.ts';

interface RuntimeClass {
  folder: string;
  /** The class that it extends and the traits that it uses. */
  bases: string[];
  members: string[];
  needs: string[];
  /** Of a class without instances: what it needs whichever part is used, and what each public method adds. */
  loads?: string[];
  methods?: Record<string, string[]>;
  /** What it needs only where a program looks up this key. `()` stands for the name of any built-in method. */
  keys?: Record<string, string[]>;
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

/**
 * The classes to ship for these needs, in order of name. A need is a whole class (`Str`), one static method
 * (`Str::length`), or a key that is looked up on a value of unknown type (`.padStart`, or `.*` for any).
 */
export function runtimeClosure(used: Iterable<string>): string[] {
  const needs = new Set(used);
  for (const need of needs) for (const other of followersOf(need)) needs.add(other);
  const reached = new Set([...needs].map((need) => need.split('::')[0]));
  return [...reached].filter((name) => manifest().has(name)).toSorted();
}

function followersOf(need: string): string[] {
  if (need.startsWith('.')) return needsOfKey(need.slice(1));
  const [name, method] = need.split('::');
  const entry = manifest().get(name);
  if (!entry) return [];
  if (method === undefined) return name === 'Dynamic' ? [...entry.needs, '.*'] : entry.needs;
  if (!entry.methods) return [name];
  return [...entry.loads!, ...(Object.hasOwn(entry.methods, method) ? entry.methods[method] : [])];
}

function needsOfKey(key: string): string[] {
  const entries = [...manifest().values()];
  const rows = entries.flatMap(({ keys = {} }) => Object.entries(keys));
  const isMethod =
    rows.some(([name, needs]) => name === key && needs.some((need) => need.endsWith(`::${key}`))) ||
    entries.some((entry) => entry.members.includes(`${key}()`));
  const applies = (name: string) => key === '*' || name === key || (name === '()' && isMethod);
  return rows.flatMap(([name, needs]) => (applies(name) ? needs : []));
}

/** The public methods (`name()`, `::name()`), properties (`$name`) and constants of a class, inherited ones too. */
export function runtimeMembers(name: string): ReadonlySet<string> {
  if (!members.has(name)) {
    const { members: own = [], bases = [] } = manifest().get(name) ?? {};
    members.set(name, new Set([...own, ...bases.flatMap((base) => [...runtimeMembers(base)])]));
  }
  return members.get(name)!;
}
