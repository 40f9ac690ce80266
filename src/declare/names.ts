// The TypeScript names of namespaces, classes, functions and constants. PHP keeps these four apart, and has other
// reserved words and other globals, so now and then one gets a trailing underscore.
import fs from 'node:fs';
import { packageFile } from '../package-files.ts';
import { javaScriptGlobals } from '../parse/legacy-library.ts';
import { SHARED_NAMES } from '../parse/php-refinements.ts';
import { RESERVED } from '../parse/php-signatures.ts';
import { phpClass } from '../parse/php-symbols.ts';
import type { Codebase } from './codebase.ts';
import { namespaceOf, shortName, type ClassLike } from './model.ts';

/** `value` is the constant that lets an interface be used with `instanceof`. */
export type NameKind = 'namespace' | 'class' | 'value' | 'function' | 'constant';

const TYPE_KEYWORDS = new Set(
  'any bigint boolean never number object string symbol undefined unknown globalThis'.split(' '),
);

export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted.replace(/^\P{ID_Start}|\P{ID_Continue}/gu, '_');
  while (isTaken(name)) name += '_';
  return name;
}

export class Names {
  private readonly codebase: Codebase;
  private readonly spellings = new Map<string, string>();
  /** For each namespace, the TypeScript names in it and what each stands for. */
  private readonly contents = new Map<string, Map<string, NameKind[]>>();
  private readonly globals: Set<string>;

  constructor(codebase: Codebase) {
    this.codebase = codebase;
    const host = fs.readFileSync(packageFile('types/host.d.ts'), 'utf8');
    const hostGlobals = Array.from(host.matchAll(/^(?:declare \w+|interface) (\w+)/gm), (match) => match[1]);
    this.globals = new Set([...javaScriptGlobals(), ...hostGlobals, 'Pct', 'PHP', 'bool']);

    const classes = codebase.classes.filter(({ kind }) => kind !== 'trait');
    // All namespaces first, since the others have to make way for them.
    for (const { name } of [...classes, ...codebase.functions, ...codebase.constants]) this.path(namespaceOf(name));
    for (const { name } of classes) this.spelling('class', name);
    for (const { name, kind } of classes) if (kind === 'interface') this.spelling('value', name);
    for (const { name } of codebase.functions) this.spelling('function', name);
    for (const { name } of codebase.constants) this.spelling('constant', name);
  }

  /** The last part of the name. */
  spelling(kind: NameKind, name: string): string {
    const key = `${kind} ${name}`;
    if (!this.spellings.has(key)) {
      const namespace = namespaceOf(name);
      this.path(namespace);
      const siblings = this.membersOf(namespace);
      const isTaken = (spelling: string) =>
        RESERVED.has(spelling) ||
        (TYPE_KEYWORDS.has(spelling) && (kind !== 'function' || !namespace)) ||
        (!namespace && this.globals.has(spelling)) ||
        (siblings.get(spelling) ?? []).some((other) => !this.canMerge(kind, other, name));
      const spelling = freeName(shortName(name), isTaken);
      siblings.set(spelling, [...(siblings.get(spelling) ?? []), kind]);
      this.spellings.set(key, spelling);
    }
    return this.spellings.get(key)!;
  }

  /** The TypeScript name of each part of a namespace. */
  path(namespace: string): string[] {
    return namespace ? [...this.path(namespaceOf(namespace)), this.spelling('namespace', namespace)] : [];
  }

  /** The names in the namespace that a class shares its name with. To TypeScript they are its static members. */
  valuesIn(className: string): string[] {
    return [...(this.contents.get(className)?.keys() ?? [])];
  }

  /** As static members, those names are even inherited, and a subclass's may not differ from its parent's. */
  namespaceConflict({ name, kind }: ClassLike): string | undefined {
    const parents = this.codebase.ancestors(name).filter((base) => this.codebase.find(base)?.kind === 'class');
    const shared = this.valuesIn(name).find((value) => parents.some((base) => this.valuesIn(base).includes(value)));
    return kind === 'class' && shared ? `its namespace and that of a parent both have a \`${shared}\`` : undefined;
  }

  /** How code in the namespace `from` refers to a class. */
  reference(name: string, from: string): string {
    const [root] = name.split('\\');
    if (phpClass(name)) {
      const isAmbiguous = SHARED_NAMES.has(root) || this.isHidden(root, from) || this.membersOf('').has(root);
      return `${isAmbiguous ? `${this.global('PHP', from)}.` : ''}${name.replaceAll('\\', '.')}`;
    }
    const spelling = this.spelling('class', name);
    if (namespaceOf(name) === from) return spelling;
    const [first, ...rest] = [...this.path(namespaceOf(name)), spelling];
    return [this.global(first, from), ...rest].join('.');
  }

  /** How code in the namespace `from` refers to a global. */
  global(name: string, from: string): string {
    return this.isHidden(name, from) ? `globalThis.${name}` : name;
  }

  private isHidden(global: string, from: string): boolean {
    return from !== '' && (this.membersOf(from).has(global) || this.isHidden(global, namespaceOf(from)));
  }

  private membersOf(namespace: string): Map<string, NameKind[]> {
    if (!this.contents.has(namespace)) this.contents.set(namespace, new Map());
    return this.contents.get(namespace)!;
  }

  private canMerge(kind: NameKind, other: NameKind, name: string): boolean {
    if (kind === 'value') return other === 'class' && this.codebase.source(name)?.kind === 'interface';
    // A class that is only referred to becomes an interface, and its namespace holds no value.
    if (kind === 'namespace') return other !== 'namespace';
    return other === 'namespace' && kind !== 'constant';
  }
}
