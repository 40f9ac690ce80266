// Builders for PHP classes, interfaces, traits and enums, and for their members.
import type * as ast from '../nodes.ts';
import { identifier, name } from './names.ts';
import { withType, type Hint } from './types.ts';

type TypeName = string | ast.Name;

function toName(type: TypeName): ast.Name {
  return typeof type === 'string' ? name(type) : type;
}

function toNames(types: readonly TypeName[] | null | undefined): ast.Name[] | null {
  return types?.length ? types.map(toName) : null;
}

export interface TraitOptions {
  body?: ast.Member[];
  attributes?: ast.AttrGroup[];
}

export interface ClassOptions extends TraitOptions {
  extends?: TypeName | null;
  implements?: readonly TypeName[] | null;
  isAbstract?: boolean;
  isFinal?: boolean;
  isReadonly?: boolean;
}

/** Without a name, the class is anonymous and belongs in `newObject`. */
export function classDeclaration(className: string | null, options: ClassOptions = {}): ast.Class {
  return {
    kind: 'class',
    name: className === null ? null : identifier(className),
    isAnonymous: className === null,
    extends: options.extends ? toName(options.extends) : null,
    implements: toNames(options.implements),
    body: options.body ?? [],
    attrGroups: options.attributes ?? [],
    isAbstract: options.isAbstract ?? false,
    isFinal: options.isFinal ?? false,
    isReadonly: options.isReadonly ?? false,
  };
}

export interface InterfaceOptions extends TraitOptions {
  extends?: readonly TypeName[] | null;
}

export function interfaceDeclaration(interfaceName: string, options: InterfaceOptions = {}): ast.Interface {
  return {
    kind: 'interface',
    name: identifier(interfaceName),
    extends: toNames(options.extends),
    body: options.body ?? [],
    attrGroups: options.attributes ?? [],
  };
}

export function traitDeclaration(traitName: string, { body = [], attributes = [] }: TraitOptions = {}): ast.Trait {
  return { kind: 'trait', name: identifier(traitName), body, attrGroups: attributes };
}

export interface EnumOptions extends TraitOptions {
  valueType?: 'int' | 'string' | null;
  implements?: readonly TypeName[] | null;
}

export function enumDeclaration(enumName: string, options: EnumOptions = {}): ast.Enum {
  return {
    kind: 'enum',
    name: identifier(enumName),
    valueType: options.valueType ? name(options.valueType) : null,
    implements: toNames(options.implements),
    body: options.body ?? [],
    attrGroups: options.attributes ?? [],
  };
}

export function enumCase(caseName: string, value: ast.Expression | null = null): ast.EnumCase {
  return { kind: 'enumcase', name: identifier(caseName), value };
}

export interface PropertyOptions {
  type?: Hint;
  value?: ast.Expression | null;
  /** Public unless given. */
  visibility?: ast.Visibility | '';
  isStatic?: boolean;
  readonly?: boolean;
  attributes?: ast.AttrGroup[];
}

export function propertyDeclaration(propertyName: string, options: PropertyOptions = {}): ast.PropertyStatement {
  const property: ast.Property = {
    kind: 'property',
    name: identifier(propertyName),
    value: options.value ?? null,
    readonly: options.readonly ?? false,
    nullable: false,
    type: null,
    attrGroups: options.attributes ?? [],
    hooks: [],
  };
  return {
    kind: 'propertystatement',
    properties: [withType(property, options.type)],
    visibility: options.visibility ?? 'public',
    visibilitySet: null,
    isStatic: options.isStatic ?? false,
    isAbstract: false,
    isFinal: false,
  };
}

/** `const NAME = value;` outside a class. */
export function constantDeclaration(constantName: string, value: ast.Expression): ast.ConstantStatement {
  return { kind: 'constantstatement', constants: [{ kind: 'constant', name: identifier(constantName), value }] };
}

export interface ClassConstantOptions {
  /** Public unless given. The empty string writes no keyword. */
  visibility?: ast.Visibility | '';
  isFinal?: boolean;
  attributes?: ast.AttrGroup[];
}

export function classConstantDeclaration(
  constantName: string,
  value: ast.Expression,
  options: ClassConstantOptions = {},
): ast.ClassConstant {
  return {
    kind: 'classconstant',
    constants: constantDeclaration(constantName, value).constants,
    visibility: options.visibility ?? 'public',
    final: options.isFinal ?? false,
    nullable: false,
    type: null,
    attrGroups: options.attributes ?? [],
  };
}

export function traitUse(...traits: TypeName[]): ast.TraitUse {
  return { kind: 'traituse', traits: traits.map(toName), adaptations: null };
}

/** An empty name is the global namespace, which PHP only allows with braces. */
export function namespace(namespaceName: string, children: ast.Statement[], braced = false): ast.Namespace {
  return { kind: 'namespace', name: namespaceName, children, withBrackets: braced || namespaceName === '' };
}

export interface UseOptions {
  alias?: string | null;
  type?: 'class' | 'function' | 'const';
}

/** `use Foo\Bar as Baz;`, `use function ...;` or `use const ...;` */
export function use(qualifiedName: string, { alias, type = 'class' }: UseOptions = {}): ast.UseGroup {
  const item: ast.UseItem = {
    kind: 'useitem',
    name: qualifiedName.replace(/^\\/, ''),
    alias: alias ? identifier(alias) : null,
    type: null,
  };
  return { kind: 'usegroup', name: null, type: type === 'class' ? null : type, items: [item] };
}

export function program(children: ast.Statement[]): ast.Program {
  return { kind: 'program', children, errors: [] };
}
