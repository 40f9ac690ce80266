// One class, interface or enum as TypeScript, in the same form as types/php.d.ts gives PHP's own.
import { block, INDEX_SIGNATURES, modifiers } from '../parse/php-class-declaration.ts';
import type { Codebase, SourceClass } from './codebase.ts';
import type { MemberTable } from './member-tables.ts';
import { shortName, type Member } from './model.ts';
import type { Names } from './names.ts';
import { printComment, printParameters, printType, type Site } from './print-type.ts';

export interface ClassSetting {
  codebase: Codebase;
  names: Names;
  table: MemberTable;
  site: Site;
  /** `declare ` at the top level; nothing inside a namespace. */
  keyword: string;
}

/** The compiler gives these names a meaning of its own, unless a tag says that PHP has such a method. */
const SPECIAL_METHODS = new Set(['toString', 'forEach']);

export function printClass(type: SourceClass, setting: ClassSetting): string[] {
  const { names, table } = setting;
  const isFinal = type.node.kind === 'class' && type.node.isFinal;
  const notes = [...type.doc.notes(), ...(isFinal ? ['@final'] : [])];
  return [
    ...printComment(notes, shortName(type.name), names.spelling('class', type.name)),
    ...(table.conflict ? [`// @ts-ignore: PHP allows what TypeScript does not: ${table.conflict}.`] : []),
    ...(type.kind === 'interface' ? interfaceLines : classLines)(type, setting),
  ];
}

function classLines(type: SourceClass, setting: ClassSetting): string[] {
  const { codebase, names, table, site, keyword } = setting;
  const name = names.spelling('class', type.name);
  const isKnown = (base: string) => codebase.find(base) !== undefined;
  const adds = (base: string) =>
    codebase.isSubclass(type.name, base) && !(type.parent && codebase.isSubclass(type.parent, base));

  // A global class is no property of `globalThis`, so `extends` reaches a hidden one only through an alias.
  const parent = type.parent && isKnown(type.parent) ? site.className(type.parent) : undefined;
  const alias = /^globalThis\.\w+$/.test(parent ?? '') ? `${name}$Parent` : undefined;
  const heritage =
    (parent ? ` extends ${alias ?? parent}` : '') + clause('implements', type.interfaces.filter(isKnown), site);
  const iterator = `[${site.global('Symbol')}.iterator](): ${site.global('IterableIterator')}<any>;`;
  const missing = codebase.bases(type.name).filter((base) => !isKnown(base));
  return [
    ...block(`${keyword}${type.isAbstract ? 'abstract ' : ''}class ${name}${heritage}`, [
      // PHP tells classes apart by name, and a private member makes the checker do the same.
      '#private;',
      ...constructorLines(type, setting),
      ...table.declared.flatMap((member) => {
        const isAbstract = member.kind === 'method' && member.isAbstract && !member.isStatic && type.isAbstract;
        const memberSite = member.isStatic ? { ...site, self: name } : site;
        return memberLines(member, `${modifiers(member)}${isAbstract ? 'abstract ' : ''}`, memberSite);
      }),
      ...(adds('ArrayAccess') ? INDEX_SIGNATURES : []),
      ...(adds('Traversable') ? [iterator] : []),
    ]),
    ...(alias ? [`import ${alias} = ${parent};`] : []),
    // A missing base is an empty interface, which a class cannot extend but can merge with.
    ...(missing.length > 0 ? [`${keyword}interface ${name}${clause('extends', missing, site)} {}`] : []),
  ];
}

function constructorLines(type: SourceClass, { codebase, table, site }: ClassSetting): string[] {
  const own = table.constructorMethod;
  if (!own) return type.parent && !codebase.find(type.parent) ? ['constructor(...args: any[]);'] : [];
  if (own.visibility !== 'private') {
    return [...printComment(own.notes), `${modifiers(own)}constructor${printParameters(own.params, site)};`];
  }
  // Unlike PHP, TypeScript lets no class extend one whose constructor is private.
  const isExtended = codebase.classes.some(({ parent }) => parent === type.name);
  return [`${isExtended ? 'protected' : 'private'} constructor();`];
}

/** The interface, and a value for `instanceof` and the constants. */
function interfaceLines(type: SourceClass, { names, table, site, keyword }: ClassSetting): string[] {
  const name = names.spelling('class', type.name);
  const valueName = names.spelling('value', type.name);
  const linesOf = (isStatic: boolean) =>
    table.declared.filter((member) => member.isStatic === isStatic).flatMap((member) => memberLines(member, '', site));
  const constants = linesOf(true);
  const value = `${keyword}const ${valueName}: ${site.global('Pct')}.PhpInterface<${name}>`;
  return [
    ...block(`${keyword}interface ${name}${clause('extends', type.interfaces, site)}`, linesOf(false)),
    ...printComment([], shortName(type.name), valueName),
    ...(constants.length > 0 ? block(`${value} &`, constants).with(-1, '};') : [`${value};`]),
  ];
}

function memberLines(member: Member, prefix: string, site: Site): string[] {
  const { name, spelling, notes } = member;
  const type = printType(member.type, site);
  if (member.kind !== 'method') {
    return [
      ...printComment(member.kind === 'constant' ? [...notes, '@const'] : notes, name, spelling),
      `${prefix}${member.isReadonly ? 'readonly ' : ''}${spelling}: ${type};`,
    ];
  }
  const isTagged = SPECIAL_METHODS.has(spelling) && !member.isSynthetic;
  const isImplied =
    !member.hint || (member.hint.replace(/^bool$/, 'boolean') === type && /^(void|string|boolean)$/.test(type));
  const hintTag = isImplied ? [] : [`@phpReturns ${member.hint}`];
  // In an interface, a bare `new(…)` would be a construct signature.
  const key = spelling === 'new' ? "'new'" : spelling;
  return [
    ...printComment([...notes, ...hintTag], name, isTagged ? '' : spelling),
    `${prefix}${key}${printParameters(member.params, site)}: ${type};`,
  ];
}

function clause(keyword: string, bases: string[], site: Site): string {
  return bases.length > 0 ? ` ${keyword} ${bases.map((base) => site.className(base)).join(', ')}` : '';
}
