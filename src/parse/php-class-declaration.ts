// One of PHP's classes, interfaces or enums, written as TypeScript.
import { entriesStartingWith } from './php-index.ts';
import { LIST_ITEMS, TYPE_PARAMETERS } from './php-refinements.ts';
import { givenType, parameterList, remarks, resultType, type ClassNamer } from './php-signatures.ts';
import { phpClass, type PhpClass, type PhpMember, type PhpMethod, type PhpProperty } from './php-symbols.ts';

/** The lines of one statement, without `declare` or `export`. */
export type Statement = string[];

export const INDEX_SIGNATURES = ['[key: string]: any;', '[key: number]: any;'];
const FOR_EACH = '(callback: (value: any, key: any) => void): void;';

export function classStatements(type: PhpClass, nameOfOther: ClassNamer): Statement[] {
  const nameOf: ClassNamer = (name) => nameOfOther(name === 'static' || name === 'self' ? type.name : name);
  const name = type.name.split('\\').at(-1)!;
  const head = name + (TYPE_PARAMETERS.get(type.name) ?? '');
  if (type.kind === 'interface') return interfaceStatements(type, name, head, nameOf);

  const parent = type.parent === undefined ? undefined : phpClass(type.parent);
  const added = type.interfaces.filter((each) => !parent?.interfaces.includes(each));
  const heritage = clause('extends', parent ? [parent.name] : [], nameOf) + clause('implements', added, nameOf);
  const statement = block(`${type.isAbstract ? 'abstract ' : ''}class ${head}${heritage}`, [
    // PHP tells classes apart by name. Compared by shape, all exceptions would be one type to `instanceof`.
    ...(type.name === 'stdClass' ? [] : ['#private;']),
    ...(type.kind === 'enum' ? ['private constructor();'] : []),
    // A class inherits the constants of its interfaces in PHP, but not in TypeScript.
    ...type.constants
      .filter(({ declaredIn }) => declaredIn === type.name || added.includes(declaredIn))
      .map((each) => `static readonly ${each.name}: ${givenType(each.type, nameOf)};`),
    ...propertyLines(type, nameOf),
    ...methodsToDeclare(type, parent).flatMap((method) => methodLines(type, method, nameOf)),
    ...(added.includes('ArrayAccess') ? INDEX_SIGNATURES : []),
    ...(added.includes('Traversable') ? [`forEach${FOR_EACH}`, iteratorLine(type)] : []),
  ]);
  return type.name === 'Closure' ? [statement, block('interface Closure', ['(...args: any[]): any;'])] : [statement];
}

/** The interface, and a value of the same name for `instanceof` and the constants. */
function interfaceStatements(type: PhpClass, name: string, head: string, nameOf: ClassNamer): Statement[] {
  const members = own(type, type.methods)
    .filter((method) => !method.isStatic)
    .flatMap((method) => methodLines(type, method, nameOf));
  if (type.name === 'ArrayAccess') members.push(...INDEX_SIGNATURES);
  // Classes need not have `forEach`. Every object has `valueOf`, which is here because the checker refuses a value
  // that has no member in common with a type whose members are all optional.
  if (type.name === 'Traversable') members.push(`forEach?${FOR_EACH}`, 'valueOf(): unknown;');

  const statement = block(`interface ${head}${clause('extends', type.interfaces, nameOf)}`, members);
  // A namespace of the same name, as `Random.Engine` has, is that value already.
  if (entriesStartingWith('class', `${type.name}\\`).length > 0) return [statement];

  const constants = type.constants.map((each) => `readonly ${each.name}: ${givenType(each.type, nameOf)};`);
  const value = `const ${name}: Pct.PhpInterface<${nameOf(type.name)}>`;
  return [statement, constants.length > 0 ? block(`${value} &`, constants) : [`${value};`]];
}

function iteratorLine(type: PhpClass): string {
  return `[Symbol.iterator](): IterableIterator<${TYPE_PARAMETERS.has(type.name) ? 'T' : 'any'}>;`;
}

/** The properties that a class declares, with the name and the visibility that they have in TypeScript. */
export function declaredProperties(type: PhpClass): (PhpProperty & { spelling: string })[] {
  return own(type, type.properties)
    .filter((property) => property.visibility !== 'private')
    .map((property) => ({
      ...property,
      // A property and a method cannot share a name in TypeScript.
      spelling: type.methods.some((method) => method.name === property.name) ? `${property.name}_` : property.name,
      // TypeScript 0.8 had no `protected`, so its programs expect the properties of an exception to be public.
      visibility: type.interfaces.includes('Throwable') ? 'public' : property.visibility,
    }));
}

function propertyLines(type: PhpClass, nameOf: ClassNamer): string[] {
  return declaredProperties(type).flatMap((property) => [
    ...(property.spelling === property.name ? [] : [`/** @php ${property.name} */`]),
    `${modifiers(property)}${property.isReadonly ? 'readonly ' : ''}${property.spelling}: ${givenType(property.type, nameOf)};`,
  ]);
}

/** An abstract class has to repeat the methods of its interfaces that it leaves to its subclasses. */
function methodsToDeclare(type: PhpClass, parent: PhpClass | undefined): PhpMethod[] {
  return type.methods.filter(
    ({ name, declaredIn, visibility }) =>
      (declaredIn === type.name || !parent?.methods.some((inherited) => inherited.name === name)) &&
      (visibility !== 'private' || (name === '__construct' && type.isFinal)),
  );
}

function methodLines(type: PhpClass, method: PhpMethod, nameOf: ClassNamer): string[] {
  const isInterface = type.kind === 'interface';
  const parameters = parameterList(method.params, nameOf);
  if (method.name === '__construct') return [`${modifiers(method)}constructor${parameters};`];
  // A program's `toString` becomes `__toString`, so that is the name to implement or override.
  if (method.name === '__toString') return ['toString(): string;', ...(isInterface ? [] : ['__toString(): string;'])];

  const isAbstract = method.isAbstract && !method.isStatic && !isInterface;
  const isCases = type.kind === 'enum' && method.name === 'cases';
  const item = isCases ? 'self' : LIST_ITEMS.get(`${method.declaredIn}::${method.name}`);
  const signature = `${method.name}${parameters}: ${resultType(method.returnType, item, nameOf)};`;
  return [...remarks(method), `${modifiers(method)}${isAbstract ? 'abstract ' : ''}${signature}`];
}

export function modifiers({ visibility, isStatic }: Pick<PhpMember, 'visibility' | 'isStatic'>): string {
  return (visibility === 'public' ? '' : `${visibility} `) + (isStatic ? 'static ' : '');
}

function own<T extends PhpMember>(type: PhpClass, members: T[]): T[] {
  return members.filter((member) => member.declaredIn === type.name);
}

function clause(keyword: string, bases: string[], nameOf: ClassNamer): string {
  const direct = bases.filter((base) => !bases.some((other) => phpClass(other)!.interfaces.includes(base)));
  return direct.length > 0 ? ` ${keyword} ${direct.map((base) => nameOf(base)).join(', ')}` : '';
}

export function block(head: string, lines: string[]): Statement {
  return [`${head} {`, ...lines.map((line) => `    ${line}`), '}'];
}
