// PHPDoc, for what a native hint cannot say: the items of lists and collections, and the shapes of their objects.
// `{ sku: string }[]` is `list<object{sku: string}>`.
import type { StaticType, TypePart } from '../../check/static-type.ts';
import { runtimeClass } from '../../php/runtime-names.ts';
import type { Context } from '../names/context.ts';
import type { Value } from '../value.ts';
import { foreignClassOf, ownClassOf } from './class-types.ts';
import * as Trait from '../../analyze/points-to/traits.ts';

const SIMPLE: Record<string, string> = {
  any: 'mixed',
  undefined: 'null',
  null: 'null',
  boolean: 'bool',
  string: 'string',
  function: 'callable',
  bigint: runtimeClass('BigInt'),
  symbol: runtimeClass('Symbol'),
};
const GENERIC = /^(Map|Set|WeakMap|WeakSet|Promise)$/;
/** A longer type hides more than it tells. */
const LONGEST_SHAPE = 80;

function describeArray({ typeArguments = [], tupleLength }: TypePart, value: Value | undefined, plan: Context): string {
  const items = value && plan.values.itemsOf(value);
  const item = describe({ parts: typeArguments.flatMap(({ parts }) => parts) }, items, plan);
  if (value && value.arrayForm !== 'native')
    return value.mayBeList ? `iterable<${item}>` : `${runtimeClass(value.isQueue ? 'Queue' : 'JsArray')}<${item}>`;
  const isTuple = tupleLength && tupleLength === typeArguments.length;
  return isTuple ? `array{${typeArguments.map((type) => describe(type, items, plan)).join(', ')}}` : `list<${item}>`;
}

function describeShape({ properties = [] }: TypePart, plan: Context): string {
  const isData = properties.every(
    ({ name, type }) => /^\w+$/.test(name) && type.parts.every(({ kind }) => kind !== 'function' && kind !== 'array'),
  );
  if (!isData || properties.length === 0) return 'object';
  const entries = properties.map(
    ({ name, type, isOptional }) => `${name}${isOptional ? '?' : ''}: ${describe(type, undefined, plan)}`,
  );
  const shape = `object{${entries.join(', ')}}`;
  return shape.length <= LONGEST_SHAPE ? shape : 'object';
}

function describeObject(part: TypePart, plan: Context): string {
  const info = ownClassOf(part, plan);
  if (info) return plan.names.classNameOf(info);
  const name = foreignClassOf(part, plan);
  if (name && GENERIC.test(part.symbol!.name) && part.typeArguments)
    return `${name}<${part.typeArguments.map((type) => describe(type, undefined, plan)).join(', ')}>`;
  return name ?? (part.admitsArrays || part.admitsPrimitives ? 'mixed' : describeShape(part, plan));
}

function describePart(part: TypePart, value: Value | undefined, plan: Context): string[] {
  if (part.kind === 'array') return [describeArray(part, value, plan)];
  if (part.kind === 'object') return [describeObject(part, plan)];
  if (part.kind === 'number') return value?.present.isInteger ? ['int'] : ['int', 'float'];
  return [SIMPLE[part.kind]];
}

function describe({ parts }: Pick<StaticType, 'parts'>, value: Value | undefined, plan: Context): string {
  const names = new Set(parts.flatMap((part) => describePart(part, value, plan)));
  if (names.has('mixed') || names.size === 0) return 'mixed';
  if (value?.has(Trait.TAGGED_NULL)) names.add(runtimeClass('JsNull'));
  const isNullable = names.delete('null') || value?.mayBeNull;
  return [...names, ...(isNullable ? ['null'] : [])].join('|');
}

const hasItems = ({ kind, symbol, typeArguments }: TypePart) =>
  typeArguments && (kind === 'array' || (symbol?.origin === 'javascript' && GENERIC.test(symbol.name)));

/** The type, if it says more than a hint. */
export function docTypeOf(declared: StaticType | undefined, value: Value, plan: Context): string | undefined {
  return plan.options.typeHint !== false && declared?.parts.some(hasItems)
    ? describe(declared, value, plan)
    : undefined;
}
