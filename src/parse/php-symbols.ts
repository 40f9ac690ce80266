// What PHP's library holds, in PHP's own terms. Types and defaults are PHP source, such as `?int` or `SORT_REGULAR`,
// and class names are complete but have no leading backslash.
import { findEntry, hasEntry, type ClassEntry, type MemberEntry } from './php-index.ts';

export type Visibility = 'public' | 'protected' | 'private';

export interface PhpParameter {
  name: string;
  byRef: boolean;
  /** Also true for a variadic parameter. */
  optional: boolean;
  variadic: boolean;
  type: string | undefined;
  /** Undefined for an optional parameter too, if PHP has no way to write its default. */
  default: string | undefined;
}

export interface PhpFunction {
  name: string;
  params: PhpParameter[];
  returnType: string | undefined;
  isDeprecated: boolean;
}

export interface PhpMember {
  name: string;
  /** The class or interface that it comes from. */
  declaredIn: string;
  visibility: Visibility;
  isStatic: boolean;
  isFinal: boolean;
}

export interface PhpMethod extends PhpMember, PhpFunction {
  isAbstract: boolean;
  /** An override may leave a tentative return type out, but is deprecated without `#[\ReturnTypeWillChange]`. */
  isTentative: boolean;
}

export interface PhpProperty extends PhpMember {
  type: string | undefined;
  isReadonly: boolean;
}

export interface PhpConstant extends PhpMember {
  type: string;
}

/** The lists include what is inherited. */
export interface PhpClass {
  name: string;
  kind: 'class' | 'interface' | 'enum';
  isFinal: boolean;
  isAbstract: boolean;
  parent: string | undefined;
  interfaces: string[];
  methods: PhpMethod[];
  properties: PhpProperty[];
  constants: PhpConstant[];
}

const functions = new Map<string, PhpFunction>();
const classes = new Map<string, PhpClass>();

export function isPhpFunction(name: string): boolean {
  return hasEntry('function', name);
}

/** True for interfaces and enums as well, since they share the names of classes. */
export function isPhpClass(name: string): boolean {
  return hasEntry('class', name);
}

export function isPhpConstant(name: string): boolean {
  return hasEntry('constant', name);
}

export function phpFunction(name: string): PhpFunction | undefined {
  let found = functions.get(name);
  if (!found) {
    const entry = findEntry('function', name);
    if (entry) functions.set(name, (found = toFunction(entry)));
  }
  return found;
}

export function phpClass(name: string): PhpClass | undefined {
  let found = classes.get(name);
  if (!found) {
    const entry = findEntry('class', name);
    if (entry) classes.set(name, (found = toClass(entry)));
  }
  return found;
}

function toClass(entry: ClassEntry): PhpClass {
  const { name, parent, interfaces = [] } = entry;
  const bases = [...(parent ? [parent] : []), ...interfaces].map((base) => phpClass(base)!);
  const member = (own: MemberEntry): PhpMember => ({
    name: own.name,
    declaredIn: name,
    visibility: (['private', 'protected'] as const).find((flag) => has(own, flag)) ?? 'public',
    isStatic: has(own, 'static'),
    isFinal: has(own, 'final'),
  });
  const methods = (entry.methods ?? []).map((own) => ({
    ...member(own),
    ...toFunction(own),
    isAbstract: has(own, 'abstract'),
    isTentative: has(own, 'tentative'),
  }));
  const properties = (entry.properties ?? []).map((own) => ({
    ...member(own),
    type: own.type,
    isReadonly: has(own, 'readonly'),
  }));
  const constants = (entry.constants ?? []).map((own) => ({ ...member(own), isStatic: true, type: own.type! }));
  return {
    name,
    kind: (['interface', 'enum'] as const).find((flag) => has(entry, flag)) ?? 'class',
    isFinal: has(entry, 'final'),
    isAbstract: has(entry, 'abstract'),
    parent,
    interfaces,
    methods: firstOfEachName([...methods, ...bases.flatMap((base) => base.methods)]),
    properties: firstOfEachName([...properties, ...bases.flatMap((base) => base.properties)]),
    constants: firstOfEachName([...constants, ...bases.flatMap((base) => base.constants)]),
  };
}

function firstOfEachName<T extends PhpMember>(members: T[]): T[] {
  const seen = new Set<string>();
  return members.filter(({ name }) => !seen.has(name) && seen.add(name));
}

function toFunction(entry: MemberEntry): PhpFunction {
  return {
    name: entry.name,
    params: (entry.params ?? []).map(toParameter),
    returnType: entry.type,
    isDeprecated: has(entry, 'deprecated'),
  };
}

function toParameter(source: string): PhpParameter {
  const [, type, ampersand, dots, name, value] = /^(?:([^ $]+) )?(&)?(\.\.\.)?\$(\w+)(?: = (.*))?$/s.exec(source)!;
  return {
    name,
    byRef: Boolean(ampersand),
    optional: Boolean(dots || value),
    variadic: Boolean(dots),
    type,
    default: value === '?' ? undefined : value,
  };
}

function has({ flags }: { flags?: string }, flag: string): boolean {
  return flags?.includes(flag) ?? false;
}
