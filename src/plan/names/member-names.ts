// The PHP names of members. A method has one name in the whole program, so a call need not know the class. PHP ignores
// the case of methods and has no accessors or symbols, so `get size()` is `getSize`, or `getSize_` if that is taken.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo, ClassMember } from '../../analyze/declarations/class-info.ts';
import { WELL_KNOWN } from '../../analyze/declarations/symbols.ts';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import { globalLibraryType, interfaceNamesOf } from '../host/library.ts';
import type { Context } from './context.ts';
import { validName } from './identifiers.ts';

/** PHP calls these itself, or has them as final methods of exceptions. */
const MAGIC =
  /^__(construct|destruct|call|callStatic|get|set|isset|unset|sleep|wakeup|serialize|unserialize|set_state|debugInfo|clone|invoke|toString|halt_compiler)$/i;
const OF_EXCEPTIONS = /^get(Message|Code|File|Line|Trace|Previous|TraceAsString)$/i;

/** Every PHP exception has these properties, with these types. */
export const EXCEPTION_TYPES: ReadonlyMap<string, string> = new Map([
  ['line', 'int'],
  ['file', 'string'],
]);

/** It extends one of JavaScript's errors, and so PHP's `Exception`. */
export const isError = ({ root: { globalBase = '' } }: ClassInfo): boolean =>
  /^\w*Error$|^DOMException$/.test(globalBase) && isJavaScriptGlobal(globalBase);

const hasHostBase = ({ ambientBase, globalBase, node }: ClassInfo) =>
  !!ambientBase ||
  (!!globalBase && !isJavaScriptGlobal(globalBase)) ||
  interfaceNamesOf(node).some((name) => globalLibraryType((name as t.Identifier).name));

const isReserved = (name: string, root: ClassInfo) =>
  (MAGIC.test(name) && (name === '__construct' || !hasHostBase(root))) || (isError(root) && OF_EXCEPTIONS.test(name));

const capitalized = (name: string) => name[0].toUpperCase() + name.slice(1);
const symbolName = (key: string) => `symbol${capitalized(validName(key.replace(/^@@(for:)?|_[\da-f]{6}$/g, '')))}`;

/** A public method keeps its name before a static, an accessor or a private name does. */
const rankOf = ({ key, kind, isStatic }: ClassMember) =>
  Number(key.startsWith('#')) * 4 + Number(kind === 'accessor') * 2 + Number(isStatic);

/** The names that the methods of a class and its subclasses would like, by `key`, `get key`, `static set key` and so on. */
function wantedNames(root: ClassInfo): Map<string, string> {
  const wanted = new Map<string, string>();
  const members = root.family.flatMap((info) => [...info.members.values(), ...info.statics.values()]);
  for (const { key, kind, isStatic, getter, setter } of members.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const name = key.startsWith('@@') ? symbolName(key) : validName(key.replace('#', ''));
    const prefix = isStatic ? 'static ' : '';
    if (kind === 'method' && key !== '@@iterator') wanted.set(prefix + key, name);
    if (getter) wanted.set(`${prefix}get ${key}`, WELL_KNOWN.test(key) ? name : `get${capitalized(name)}`);
    if (setter) wanted.set(`${prefix}set ${key}`, `set${capitalized(name)}`);
  }
  return wanted;
}

/** Says whether it had to change a name that was already given. */
function giveNames(root: ClassInfo, wanted: Map<string, string>, names: Map<string, string>): boolean {
  const taken = new Set(root.family.some(({ members }) => members.has('@@iterator')) ? ['getiterator'] : []);
  let isChanged = false;
  for (const [id, first] of wanted) {
    let name = names.get(id) ?? first;
    while (taken.has(name.toLowerCase()) || isReserved(name, root)) name += '_';
    isChanged ||= names.has(id) && names.get(id) !== name;
    names.set(id, name);
    taken.add(name.toLowerCase());
  }
  return isChanged;
}

export class MemberNames {
  private readonly methods = new Map<string, string>();

  /** @internal */
  constructor(private readonly plan: Context) {
    const roots = [...plan.analysis.classes.all.values()].filter(({ base }) => !base);
    const wanted = roots.map(wantedNames);
    // A change for one family can clash in another that has the same key.
    while (roots.filter((root, index) => giveNames(root, wanted[index], this.methods)).length > 0);
  }

  /** `at` is the member access, which may name a method that PHP code declares. */
  method(key: string, at?: Node, isStatic = false): string {
    const symbol = at && this.plan.analysis.symbolOf(at);
    const own = symbol && symbol.origin !== 'program' ? undefined : this.methods.get(isStatic ? `static ${key}` : key);
    return this.plan.host.memberName(symbol, key) ?? own ?? (key.startsWith('@@') ? symbolName(key) : key);
  }

  /** The name that a method is declared with. A generator for `Symbol.iterator` is what PHP's `foreach` wants. */
  ofMethod({ key, node, isStatic }: ClassMember): string {
    const isIterator = key === '@@iterator' && (node as t.ClassMethod).generator;
    return isIterator ? 'getIterator' : this.method(key, undefined, isStatic);
  }

  accessor(side: 'get' | 'set', key: string, isStatic = false): string {
    return this.methods.get(`${isStatic ? 'static ' : ''}${side} ${key}`)!;
  }

  /** `classes` are those that the object can be of. */
  property(key: string, classes: readonly ClassInfo[]): string {
    if (EXCEPTION_TYPES.has(key) && classes.length > 0 && classes.every((info) => this.clashesWithException(key, info)))
      return `${key}_`;
    if (!key.startsWith('#')) return key;
    const name = validName(key.slice(1));
    const hasField = ({ members, statics }: ClassInfo) =>
      members.get(name)?.kind === 'field' || statics.get(name)?.kind === 'field';
    return classes.some(({ root }) => root.node.superClass || root.family.some(hasField)) ? `${name}_` : name;
  }

  /** The name that a field is declared with. PHP has no static and instance property of one name. */
  ofField({ key, owner, isStatic }: ClassMember): string {
    if (!isStatic) return this.property(key, [owner]);
    const name = validName(key.startsWith('#') ? this.property(key, [owner]) : key);
    const isTaken = owner.root.family.some(({ members }) => members.get(key)?.kind === 'field');
    return isTaken || /^(class|__halt_compiler)$/i.test(name) ? `${name}_` : name;
  }

  private clashesWithException(key: string, info: ClassInfo): boolean {
    const owner = isError(info) && info.lineage.findLast(({ members }) => members.get(key)?.kind === 'field');
    if (!owner) return false;
    const { heap } = this.plan.analysis.flow;
    const held = this.plan.values.inAll(
      owner.family.map(({ node }) => heap.findSite(node, 'instance')?.fields.get(key)),
    );
    return !(key === 'line' ? held.isInteger : held.is('string'));
  }
}
