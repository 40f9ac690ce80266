// The types of php-parser's nodes for declarations and type hints.
import type { BaseNode, Identifier, Noop } from './base.ts';
import type { Argument, ClassReference, Expression, Name } from './expressions.ts';
import type { Block } from './statements.ts';

/** A built-in type such as `int`. */
export interface TypeReference extends BaseNode<'typereference'> {
  name: string;
  raw?: string;
}

export interface UnionType extends BaseNode<'uniontype'> {
  name: null;
  types: TypeNode[];
}

export interface IntersectionType extends BaseNode<'intersectiontype'> {
  name: null;
  types: TypeNode[];
}

export type TypeNode = TypeReference | UnionType | IntersectionType | ClassReference;

export interface Typed {
  type: TypeNode | null;
  /** The `?` before the type. */
  nullable: boolean;
}

export interface Attribute extends BaseNode<'attribute'> {
  name: string;
  args: Argument[];
}

export interface AttrGroup extends BaseNode<'attrgroup'> {
  attrs: Attribute[];
}

export interface Attributed {
  attrGroups: AttrGroup[];
}

export type Visibility = 'public' | 'protected' | 'private';

export interface Parameter extends BaseNode<'parameter'>, Typed, Attributed {
  name: Identifier;
  value: Expression | null;
  byref: boolean;
  variadic: boolean;
  readonly: boolean;
  /** The visibility of a promoted property: 1 public, 2 protected, 4 private, else 0. */
  flags: number;
  /** The same for `private(set)`. */
  flagsSet: number;
  hooks: PropertyHook[];
}

/** What all functions share. `type` is the return type. */
export interface Signature extends Typed, Attributed {
  arguments: Parameter[];
  byref: boolean;
}

export interface FunctionDeclaration extends BaseNode<'function'>, Signature {
  name: Identifier;
  body: Block;
}

export interface Method extends BaseNode<'method'>, Signature {
  name: Identifier;
  body: Block | null;
  visibility: Visibility | '';
  visibilitySet: Visibility | null;
  isStatic: boolean;
  isAbstract: boolean;
  isFinal: boolean;
  isReadonly: boolean;
}

export interface Class extends BaseNode<'class'>, Attributed {
  name: Identifier | null;
  isAnonymous: boolean;
  extends: Name | null;
  implements: Name[] | null;
  body: Member[];
  isAbstract: boolean;
  isFinal: boolean;
  isReadonly: boolean;
}

export interface Interface extends BaseNode<'interface'>, Attributed {
  name: Identifier;
  extends: Name[] | null;
  body: Member[];
}

export interface Trait extends BaseNode<'trait'>, Attributed {
  name: Identifier;
  body: Member[];
}

export interface Enum extends BaseNode<'enum'>, Attributed {
  name: Identifier;
  valueType: Name | null;
  implements: Name[] | null;
  body: Member[];
}

export interface EnumCase extends BaseNode<'enumcase'>, Partial<Attributed> {
  name: Identifier;
  value: Expression | null;
}

export interface PropertyStatement extends BaseNode<'propertystatement'> {
  properties: Property[];
  /** Null for `var`. */
  visibility: Visibility | '' | null;
  visibilitySet: Visibility | null;
  isStatic: boolean;
  isAbstract: boolean;
  isFinal: boolean;
}

/** The type, `readonly` and attributes of the first property stand for the whole statement. */
export interface Property extends BaseNode<'property'>, Typed, Attributed {
  name: Identifier;
  value: Expression | null;
  readonly: boolean;
  hooks: PropertyHook[];
}

export interface PropertyHook extends BaseNode<'propertyhook'>, Attributed {
  name: string;
  isFinal: boolean;
  byref: boolean;
  parameter: Parameter | null;
  body: Block | Expression | null;
}

export interface Constant extends BaseNode<'constant'> {
  name: Identifier;
  value: Expression;
}

export interface ConstantStatement extends BaseNode<'constantstatement'> {
  constants: Constant[];
}

export interface ClassConstant extends BaseNode<'classconstant'>, Typed, Attributed {
  constants: Constant[];
  visibility: Visibility | '';
  final: boolean;
}

export interface TraitUse extends BaseNode<'traituse'> {
  traits: Name[];
  adaptations: (TraitAlias | TraitPrecedence)[] | null;
}

export interface TraitAlias extends BaseNode<'traitalias'> {
  trait: Name | null;
  method: Identifier | string;
  as: Identifier | null;
  visibility: Visibility | '';
}

export interface TraitPrecedence extends BaseNode<'traitprecedence'> {
  trait: Name;
  method: Identifier;
  instead: Name[];
}

export type Member = Method | PropertyStatement | ClassConstant | TraitUse | EnumCase | Noop;

export type Declaration = FunctionDeclaration | Class | Interface | Trait | Enum | ConstantStatement;

export type DeclarationPart =
  Attribute | AttrGroup | Parameter | Property | PropertyHook | Constant | TraitAlias | TraitPrecedence;
