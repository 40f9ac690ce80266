// Turns the checker's types and symbols into plain data. Every question crosses a pipe, so each step is a generator,
// and the steps of many types travel together.
import * as ts from 'typescript/sync';
import {
  simpleType,
  staticType,
  type StaticType,
  type SymbolFact,
  type TypeKind,
  type TypePart,
} from './static-type.ts';

type Question<T> = ts.APIRequestGenerator<T>;
const { TypeFlags, SymbolFlags } = ts;

const PRIMITIVES: [number, TypeKind][] = [
  [TypeFlags.Any | TypeFlags.Unknown, 'any'],
  [TypeFlags.Undefined | TypeFlags.Void, 'undefined'],
  [TypeFlags.Null, 'null'],
  [TypeFlags.BooleanLike, 'boolean'],
  [TypeFlags.StringLike, 'string'],
  [TypeFlags.NumberLike, 'number'],
  [TypeFlags.BigIntLike, 'bigint'],
  [TypeFlags.ESSymbolLike, 'symbol'],
];

const SYMBOL_KINDS: [number, SymbolFact['kind']][] = [
  [SymbolFlags.Class, 'class'],
  [SymbolFlags.Method, 'method'],
  [SymbolFlags.Accessor, 'accessor'],
  [SymbolFlags.Function, 'function'],
  [SymbolFlags.Enum, 'enum'],
  [SymbolFlags.Interface, 'interface'],
  [SymbolFlags.Module, 'namespace'],
  [SymbolFlags.Property | SymbolFlags.Variable | SymbolFlags.EnumMember, 'property'],
];

const MOST_PROPERTIES_SHOWN = 12;
const ARRAY_NAMES = new Set(['Array', 'ReadonlyArray']);
const FUNCTION_NAMES = new Set(['Function', 'CallableFunction', 'NewableFunction']);

export function each<T, R>(items: readonly T[], ask: (item: T) => Question<R>): Question<R[]> {
  return ts.all(...items.map(ask)) as Question<R[]>;
}

function primitive(kind: TypeKind, type: ts.Type): TypePart {
  return type.isLiteralType() && typeof type.value !== 'bigint' ? { kind, literal: type.value } : { kind };
}

/** Most types with no name are those of functions, for which the first question is enough. */
function* hasSignature(type: ts.Type): Question<boolean> {
  return (yield* type.getCallSignatures.gen()).length > 0 || (yield* type.getConstructSignatures.gen()).length > 0;
}

/** Whether a primitive or an array can have an object type: both fit `{ length: number }`. */
function admittedBy(properties: readonly ts.Symbol[], hasIndexSignature: boolean): Partial<TypePart> {
  const required = properties.filter(({ flags }) => !(flags & SymbolFlags.Optional)).map(({ name }) => name);
  if (required.length === 0) {
    const isEmpty = properties.length === 0;
    return { admitsArrays: hasIndexSignature || isEmpty, admitsPrimitives: !hasIndexSignature && isEmpty };
  }
  const fits = (sample: object) => required.every((name) => name in sample || name.startsWith('__@iterator'));
  return { admitsArrays: fits([]), admitsPrimitives: fits(Object('')) || fits(Object(0)) };
}

export interface Declarations {
  originOf(path: string): SymbolFact['origin'];
  /** Gives the symbol its `declaredName`. */
  locate(symbol: SymbolFact, declaration: ts.NodeHandle): void;
}

export class Describer {
  private readonly types = new Map<number, StaticType>();
  private readonly objects = new Map<number, TypePart>();
  private readonly detailed = new Map<string, StaticType>();
  private readonly symbols = new Map<ts.Symbol, SymbolFact>();

  constructor(
    private readonly checker: ts.Checker,
    private readonly declarations: Declarations,
  ) {}

  *symbol(symbol: ts.Symbol): Question<SymbolFact> {
    const known = this.symbols.get(symbol);
    if (known) return known;
    const parent = yield* symbol.getParent.gen();
    // A file is the parent of its exports, and a type literal of its members. Neither has a name to show.
    const owner =
      parent && !/^("|__(type|object|global)|globalThis$)/.test(parent.name) ? yield* this.symbol(parent) : undefined;
    const [declaration] = symbol.declarations;
    const origin = declaration ? this.declarations.originOf(declaration.path) : 'program';
    const ownerName =
      origin === 'javascript' ? owner?.name.replace(/Constructor$|^Readonly/, '') : owner?.qualifiedName;
    if (this.symbols.has(symbol)) return this.symbols.get(symbol)!;
    const fact: SymbolFact = {
      name: symbol.name,
      qualifiedName: ownerName ? `${ownerName}.${symbol.name}` : symbol.name,
      origin,
      kind: SYMBOL_KINDS.find(([flags]) => symbol.flags & flags)?.[1] ?? 'other',
      isOptional: (symbol.flags & SymbolFlags.Optional) !== 0,
      owner,
      declaredName: undefined,
    };
    if (declaration) this.declarations.locate(fact, declaration);
    this.symbols.set(symbol, fact);
    return fact;
  }

  /** With a depth, the type's arguments, properties and signature are described too. */
  *type(type: ts.Type | undefined, depth = 0): Question<StaticType> {
    if (!type) return simpleType('any');
    const known = depth > 0 ? this.detailed.get(`${type.id} ${depth}`) : this.types.get(type.id);
    if (known) return known;
    const described = staticType(yield* this.parts(type, depth));
    if (depth > 0) this.detailed.set(`${type.id} ${depth}`, described);
    else this.types.set(type.id, described);
    return described;
  }

  private *parts(type: ts.Type, depth: number): Question<readonly TypePart[]> {
    if (type.flags & TypeFlags.Never) return [];
    if (type.flags & TypeFlags.Boolean) return [{ kind: 'boolean' }];
    if (type.isUnionType()) {
      const members = yield* each(yield* type.getTypes.gen(), (member) => this.type(member, depth));
      return members.flatMap(({ parts }) => parts);
    }
    const kind = PRIMITIVES.find(([flags]) => type.flags & flags)?.[1];
    if (kind) return [primitive(kind, type)];
    if (type.isIntersectionType()) return yield* this.intersection(type);
    if (type.isObjectType()) {
      const part = yield* this.object(type);
      return [depth > 0 ? { ...part, ...(yield* this.details(type, part, depth - 1)) } : part];
    }
    if (type.flags & TypeFlags.NonPrimitive) return [{ kind: 'object', admitsArrays: true }];

    const constraint = yield* this.checker.getBaseConstraintOfType.gen(type);
    const { parts } = yield* this.type(constraint === type ? undefined : constraint);
    if (!type.isTypeParameter()) return parts;
    const parameter = type.isThisType ? 'this' : (yield* type.getSymbol.gen())?.name;
    return parts.map((part) => ({ ...part, parameter }));
  }

  /** `string & Brand` is a string, `T[] & Extra` an array, and `T & {}` whatever is not null. */
  private *intersection(type: ts.IntersectionType): Question<readonly TypePart[]> {
    const members = yield* each(yield* type.getTypes.gen(), (member) => this.type(member));
    const parts = members.flatMap((member) => (member.isAny ? [] : member.parts));
    const special = members.find((member) => !member.isAny && member.parts.every(({ kind }) => kind !== 'object'));
    if (special) return special.parts;
    const telling = members.filter((member) => !member.isAny && !member.parts.every((part) => part.admitsPrimitives));
    if (telling.length === 1) return telling[0].parts.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
    const all = (key: 'admitsArrays' | 'admitsPrimitives') =>
      parts.every((part) => part[key] || part.kind !== 'object');
    const hasIndexSignature = parts.some((part) => part.hasIndexSignature);
    return [
      {
        kind: 'object',
        admitsArrays: all('admitsArrays'),
        admitsPrimitives: all('admitsPrimitives'),
        hasIndexSignature,
      },
    ];
  }

  private *object(reference: ts.ObjectType): Question<TypePart> {
    const type: ts.Type = reference.isTypeReference() ? yield* reference.getTarget.gen() : reference;
    let part = this.objects.get(type.id);
    if (!part) this.objects.set(type.id, (part = yield* this.classify(type)));
    return part;
  }

  private *classify(type: ts.Type): Question<TypePart> {
    if (type.isTupleTypeTarget()) {
      return { kind: 'array', tupleLength: type.elementFlags.filter((flag) => flag & ts.ElementFlags.Required).length };
    }
    const named = (type as ts.Type).isClassOrInterface() ? yield* (type as ts.Type).getSymbol.gen() : undefined;
    const symbol = named && (yield* this.symbol(named));
    const direct = named
      ? yield* each((yield* (type as ts.Type).getBaseTypes.gen()) ?? [], (base) => this.type(base))
      : [];
    const bases = direct.flatMap(({ parts }) =>
      parts.flatMap((part) => (part.symbol ? [part.symbol, ...part.bases!] : [])),
    );
    const isOneOf = (names: Set<string>) =>
      [symbol, ...bases].some((base) => base?.origin === 'javascript' && names.has(base.name));
    const isClass = symbol?.kind === 'class';
    if (isOneOf(ARRAY_NAMES) && !isClass) return { kind: 'array', symbol, bases };
    const subject = type as ts.Type;
    if (isOneOf(FUNCTION_NAMES) || (!isClass && (yield* hasSignature(subject))))
      return { kind: 'function', symbol, bases };

    const hasIndexSignature = (yield* subject.getIndexInfos.gen()).length > 0;
    const part: TypePart = { kind: 'object', symbol, bases, hasIndexSignature };
    return isClass ? part : { ...part, ...admittedBy(yield* subject.getProperties.gen(), hasIndexSignature) };
  }

  private *details(type: ts.Type, part: TypePart, depth: number): Question<Partial<TypePart>> {
    const describe = (inner: ts.Type | undefined) => this.type(inner, depth);
    const isShape =
      part.kind === 'object' && part.symbol?.kind !== 'class' && (part.symbol?.origin ?? 'program') === 'program';
    if (isShape) {
      const symbols = yield* type.getProperties.gen();
      if (symbols.length === 0 || symbols.length > MOST_PROPERTIES_SHOWN) return {};
      if (symbols.some(({ flags }) => flags & SymbolFlags.Method)) return {};
      const types = yield* each(yield* this.checker.getTypeOfSymbol.gen(symbols), describe);
      const isOptional = ({ flags }: ts.Symbol) => (flags & SymbolFlags.Optional) !== 0;
      return {
        properties: symbols.map((symbol, i) => ({ name: symbol.name, isOptional: isOptional(symbol), type: types[i] })),
      };
    }
    if (part.kind === 'function') {
      const signatures = yield* type.getCallSignatures.gen();
      if (signatures.length !== 1) return {};
      const parameters = yield* this.checker.getTypeOfSymbol.gen(yield* signatures[0].getParameters.gen());
      const result = yield* describe(yield* signatures[0].getReturnType.gen());
      return { signature: { parameters: yield* each(parameters, describe), result } };
    }
    if (!type.isTypeReference()) return {};
    const all = yield* each(yield* this.checker.getTypeArguments.gen(type), describe);
    return { typeArguments: all.filter(({ parts }) => parts[0]?.parameter !== 'this' || part.kind === 'array') };
  }
}
