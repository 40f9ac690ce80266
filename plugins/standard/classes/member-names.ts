// The PHP names of members. A method has one name in the whole program, so a call need not know the class.
import {
  isJavaScriptGlobal,
  perProgram,
  php,
  WELL_KNOWN,
  type ClassInfo,
  type Node,
  type State,
} from 'tusk-php/plugin';
import { hostMemberName, libraryClass } from '../modules/host-names.ts';
import { validName } from '../modules/names.ts';
import { valueIn } from '../values/operand.ts';

/** PHP calls these itself, or has them as final methods of exceptions. */
const MAGIC =
  /^__(construct|destruct|call|callStatic|get|set|isset|unset|sleep|wakeup|serialize|unserialize|set_state|debugInfo|clone|invoke|toString|halt_compiler)$/i;
const OF_EXCEPTIONS = /^get(Message|Code|File|Line|Trace|Previous|TraceAsString)$/i;

export const isError = (info: ClassInfo): boolean =>
  /^\w*Error$|^DOMException$/.test(info.root.globalBase ?? '') && isJavaScriptGlobal(info.root.globalBase!);

const hasHostBase = ({ ambientBase, globalBase, node }: ClassInfo) =>
  !!ambientBase ||
  (!!globalBase && !isJavaScriptGlobal(globalBase)) ||
  !!node.implements?.some((item) => libraryClass((item as { expression: { name?: string } }).expression.name));

const capitalized = (name: string) => name[0].toUpperCase() + name.slice(1);

const symbolName = (key: string) => `symbol${capitalized(validName(key.replace(/^@@(for:)?|_[\da-f]{6}$/g, '')))}`;

/** By the key of a method, or `get key` and `set key`. A static that has an instance namesake is `static key`. */
const methodNames = perProgram(({ analysis }) => {
  const names = new Map<string, string>();
  const roots = [...analysis.classes.all.values()].filter((info) => !info.base);
  const families = roots.map((root) => {
    const wanted = new Map<string, string>();
    const members = root.family.flatMap((info) => [...info.members.values(), ...info.statics.values()]);
    const rank = ({ key, kind, isStatic }: (typeof members)[0]) =>
      Number(key.startsWith('#')) * 4 + Number(kind === 'accessor') * 2 + Number(isStatic);
    for (const { key, kind, isStatic, getter, setter, node } of members.toSorted((a, b) => rank(a) - rank(b))) {
      const isIterator = key === '@@iterator' && (node as { generator?: boolean }).generator;
      const name = isIterator
        ? 'getIterator'
        : key.startsWith('@@')
          ? symbolName(key)
          : validName(key.replace('#', ''));
      const prefix = isStatic ? 'static ' : '';
      if (kind === 'method' && key !== '@@iterator') wanted.set(prefix + key, name);
      if (getter) wanted.set(`${prefix}get ${key}`, WELL_KNOWN.test(key) ? name : `get${capitalized(name)}`);
      if (setter) wanted.set(`${prefix}set ${key}`, `set${capitalized(name)}`);
    }
    return { root, wanted };
  });
  // A rename for one family can clash in another that has the same key.
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const { root, wanted } of families) {
      const taken = new Set(root.family.some((info) => info.members.has('@@iterator')) ? ['getiterator'] : []);
      for (const [id, first] of wanted) {
        let name = names.get(id) ?? first;
        while (
          taken.has(name.toLowerCase()) ||
          (MAGIC.test(name) && !(name !== '__construct' && hasHostBase(root))) ||
          (isError(root) && OF_EXCEPTIONS.test(name))
        )
          name += '_';
        isChanged ||= names.has(id) && names.get(id) !== name;
        names.set(id, name);
        taken.add(name.toLowerCase());
      }
    }
  }
  return names;
});

/** `at` is the member access, which may name a method that PHP code declares. */
export function methodName(key: string, state: State, at?: Node, isStatic = false): string {
  const symbol = at && state.facts.symbolOf(at);
  const own =
    symbol && symbol.origin !== 'program' ? undefined : methodNames(state).get(isStatic ? `static ${key}` : key);
  return hostMemberName(symbol, key, state) ?? own ?? (key.startsWith('@@') ? symbolName(key) : key);
}

export function accessorName(side: 'get' | 'set', key: string, state: State, isStatic = false): string {
  return methodNames(state).get(`${isStatic ? 'static ' : ''}${side} ${key}`)!;
}

/** Every PHP exception has these properties, with these types. */
export const EXCEPTION_TYPES: Record<string, string> = { line: 'int', file: 'string' };

function isMisfit(key: string, info: ClassInfo, state: State): boolean {
  const owner = isError(info) ? info.lineage.findLast(({ members }) => members.get(key)?.kind === 'field') : undefined;
  const held =
    owner &&
    valueIn(
      owner.family.map(({ node }) => state.facts.siteAt(node, 'instance')?.fields.get(key)),
      state,
    );
  return !!held && !(key === 'line' ? held.isInteger : held.is('string'));
}

/** `classes` are those that the object can be of. */
export function propertyName(key: string, classes: ClassInfo[], state: State): string {
  if (Object.hasOwn(EXCEPTION_TYPES, key) && classes.length > 0 && classes.every((info) => isMisfit(key, info, state)))
    return `${key}_`;
  if (!key.startsWith('#')) return key;
  const name = validName(key.slice(1));
  const clashes = classes.some(({ root }) =>
    root.family.some(({ members, statics }) => [members, statics].some((table) => table.get(name)?.kind === 'field')),
  );
  const hasForeignBase = classes.some(({ root }) => root.node.superClass);
  return clashes || hasForeignBase ? `${name}_` : name;
}

export const isDeclarable = (name: string): boolean => php.isIdentifier(name);
