// What the checker says about a node, as plain data.
import type { Node } from '@babel/types';

export type TypeKind =
  | 'any'
  | 'undefined'
  | 'null'
  | 'boolean'
  | 'number'
  | 'string'
  | 'bigint'
  | 'symbol'
  | 'array'
  | 'function'
  | 'object';

/** A declared name: a class, a member, a namespace. */
export interface SymbolFact {
  name: string;
  /** With what it is declared in: `Array.push`, `Math.floor`, `Shop.Cart.add`. */
  qualifiedName: string;
  /** `ambient` is the program's own declaration files. */
  origin: 'javascript' | 'php' | 'pct' | 'ambient' | 'program';
  kind: 'class' | 'interface' | 'enum' | 'namespace' | 'method' | 'accessor' | 'function' | 'property' | 'other';
  isOptional: boolean;
  owner?: SymbolFact;
  /** The name in its first declaration, if that is in a file of the program. */
  declaredName?: Node;
}

/** One member of a union. */
export interface TypePart {
  kind: TypeKind;
  literal?: string | number | boolean;
  /** The class or interface. */
  symbol?: SymbolFact;
  /** All that it extends. */
  bases?: SymbolFact[];
  /** The type parameter that it is the constraint of, or `this`. */
  parameter?: string;
  /** An object type that arrays satisfy too, such as `Iterable<T>`. */
  admitsArrays?: boolean;
  /** An object type that strings or numbers satisfy too, such as `{ length: number }`. */
  admitsPrimitives?: boolean;
  hasIndexSignature?: boolean;
  /** How many items a tuple is sure to have. */
  tupleLength?: number;
  // The rest is known for declared parameters, properties and results, a few levels deep.
  /** The item of an array, the items of a tuple, or the arguments of a generic type. */
  typeArguments?: StaticType[];
  properties?: { name: string; isOptional: boolean; type: StaticType }[];
  signature?: { parameters: StaticType[]; result: StaticType };
}

/** Each `is…` holds when every member of the union is of that kind. `any` and `unknown` are both `isAny`. */
export interface StaticType {
  /** Empty for `never`. */
  parts: readonly TypePart[];
  isAny: boolean;
  isString: boolean;
  isNumber: boolean;
  isBoolean: boolean;
  isArray: boolean;
  isFunction: boolean;
  /** It includes `null` or `undefined`. */
  isNullable: boolean;
}

export function staticType(parts: readonly TypePart[]): StaticType {
  const all = (kind: TypeKind) => parts.length > 0 && parts.every((part) => part.kind === kind);
  return {
    parts,
    isAny: parts.some(({ kind }) => kind === 'any'),
    isString: all('string'),
    isNumber: all('number'),
    isBoolean: all('boolean'),
    isArray: all('array'),
    isFunction: all('function'),
    isNullable: parts.some(({ kind }) => kind === 'null' || kind === 'undefined'),
  };
}

const simpleTypes = new Map<TypeKind, StaticType>();

export function simpleType(kind: TypeKind): StaticType {
  if (!simpleTypes.has(kind)) simpleTypes.set(kind, staticType([{ kind }]));
  return simpleTypes.get(kind)!;
}

export function presentParts({ parts }: StaticType): TypePart[] {
  return parts.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
}

export interface TypeFacts {
  /** For names, member accesses, calls, casts, `this`, `await` and `yield`. */
  types: Map<Node, StaticType>;
  /** For functions. */
  results: Map<Node, StaticType>;
  /** For member accesses. */
  symbols: Map<Node, SymbolFact>;
  /** False where the types say nothing about `null` and `undefined`. */
  strictNullChecks: boolean;
  /** False where a field without an initializer is only a type, as with `useDefineForClassFields: false`. */
  definesFields: boolean;
  /** The files whose types the checker does not vouch for, by the name in their nodes' `loc`. */
  uncheckedFiles: Set<string | undefined>;
}
