// PHPDoc, for what a native hint cannot say: the items of lists and collections, and the shapes of their objects.
import { php, runtimeClass, type Php, type State, type StaticType, type TypePart, type Value } from 'tusk-php/plugin';
import { homesOf } from '../modules/homes.ts';
import { classOfPart, foreignClassOf } from './hints.ts';

const SIMPLE: Record<string, string> = {
  any: 'mixed',
  undefined: 'null',
  null: 'null',
  boolean: 'bool',
  number: 'int|float',
  string: 'string',
};
const GENERIC = /^(Map|Set|WeakMap|WeakSet|Promise)$/;
/** A longer type hides more than it tells. */
const LONGEST_SHAPE = 80;

function describeArray(part: TypePart, value: Value | undefined, state: State): string {
  const items = value && state.facts.itemsOf(value);
  const all = part.typeArguments ?? [];
  const item =
    all.length > 0 ? describe({ ...all[0], parts: all.flatMap(({ parts }) => parts) }, items, state) : 'mixed';
  const list =
    part.tupleLength && part.tupleLength === all.length
      ? `array{${all.map((type) => describe(type, items, state)).join(', ')}}`
      : `list<${item}>`;
  if (!value || value.arrayForm === 'native') return list;
  return value.mayBeList ? `iterable<${item}>` : `${runtimeClass(value.isQueue ? 'Queue' : 'JsArray')}<${item}>`;
}

function describeObject(part: TypePart, state: State): string {
  const info = classOfPart(part, state);
  const name = info ? homesOf(state).classNameOf(info) : foreignClassOf(part, state);
  if (name && GENERIC.test(part.symbol!.name) && !info && part.typeArguments)
    return `${name}<${part.typeArguments.map((type) => describe(type, undefined, state)).join(', ')}>`;
  if (name || part.admitsArrays || part.admitsPrimitives) return name ?? 'mixed';
  const properties = part.properties ?? [];
  const isData =
    properties.length > 0 &&
    properties.every(
      ({ name: key, type }) =>
        /^\w+$/.test(key) && type.parts.every(({ kind }) => kind !== 'function' && kind !== 'array'),
    );
  const shape =
    isData &&
    `object{${properties.map(({ name: key, type, isOptional }) => `${key}${isOptional ? '?' : ''}: ${describe(type, undefined, state)}`).join(', ')}}`;
  return shape && shape.length <= LONGEST_SHAPE ? shape : 'object';
}

function describePart(part: TypePart, value: Value | undefined, state: State): string {
  if (part.kind === 'array') return describeArray(part, value, state);
  if (part.kind === 'object') return describeObject(part, state);
  if (part.kind === 'bigint' || part.kind === 'symbol')
    return runtimeClass(part.kind === 'bigint' ? 'BigInt' : 'Symbol');
  if (part.kind !== 'function') return part.kind === 'number' && value?.present.isInteger ? 'int' : SIMPLE[part.kind];
  return 'callable';
}

function describe({ parts }: StaticType, value: Value | undefined, state: State): string {
  const names = new Set(
    parts.flatMap((part) =>
      part.kind === 'number' ? describePart(part, value, state).split('|') : [describePart(part, value, state)],
    ),
  );
  if (value?.mayBeNull) names.add('null');
  return names.has('mixed') || names.size === 0
    ? 'mixed'
    : [...names].toSorted((a, b) => Number(a === 'null') - Number(b === 'null')).join('|');
}

/** The type, if it says more than a hint. */
export function docTypeOf(declared: StaticType | undefined, value: Value, state: State): string | undefined {
  const isWorthIt =
    state.options.typeHint !== false &&
    declared?.parts.some(
      ({ kind, symbol, typeArguments }) =>
        typeArguments && (kind === 'array' || (symbol?.origin === 'javascript' && GENERIC.test(symbol.name))),
    );
  return isWorthIt ? describe(declared!, value, state) : undefined;
}

export function propertyDoc(declared: StaticType | undefined, value: Value, state: State): Php.Comment[] {
  const type = docTypeOf(declared, value, state);
  return type ? [php.docComment(`@var ${type}`)] : [];
}
