// The TypeScript types that PHP's types become, and enough of the checker's assignability to keep it content.

// prettier-ignore
export type SimpleName =
  | 'any' | 'number' | 'string' | 'boolean' | 'null' | 'undefined' | 'void' | 'never' | 'object' | 'this'
  | 'assoc' | 'callable' | 'resource';

export type Type =
  | { kind: SimpleName }
  | { kind: 'class'; name: string }
  | { kind: 'list'; item: Type; isReadonly: boolean }
  /** What PHP takes for an array that may have keys: a list or a plain object. */
  | { kind: 'array'; item: Type }
  | { kind: 'tuple'; items: Type[] }
  | { kind: 'function'; params: Parameter[]; result: Type }
  | { kind: 'union' | 'intersection'; parts: Type[] };

export interface Parameter {
  name: string;
  type: Type;
  isOptional: boolean;
  isVariadic: boolean;
  isByRef: boolean;
  isDocumented: boolean;
}

/** Whether the class, or `this` if there is no name, is `base` or descends from it. */
export type IsSubclass = (name: string | undefined, base: string) => boolean;

export const ANY: Type = { kind: 'any' };
export const NULL: Type = { kind: 'null' };
export const ANY_FUNCTION: Type = {
  kind: 'function',
  params: [parameter('args', ANY, { isVariadic: true })],
  result: ANY,
};

export function parameter(name: string, type: Type, traits: Partial<Parameter> = {}): Parameter {
  return { name, type, isOptional: false, isVariadic: false, isByRef: false, isDocumented: false, ...traits };
}

export function alternativesOf(type: Type): Type[] {
  return type.kind === 'union' ? type.parts : [type];
}

export function union(types: Type[]): Type {
  const all = types.flatMap(alternativesOf).filter(({ kind }) => kind !== 'never');
  if (all.some(({ kind }) => kind === 'any')) return ANY;
  // A function that returns nothing on some paths gives `null` there.
  const values = all.some(({ kind }) => kind !== 'void')
    ? all.map((each) => (each.kind === 'void' ? NULL : each))
    : all;
  const parts = [...new Map(values.map((each) => [JSON.stringify(each), each])).values()];
  parts.sort((a, b) => Number(a.kind === 'null') - Number(b.kind === 'null'));
  return parts.length > 1 ? { kind: 'union', parts } : (parts[0] ?? { kind: 'never' });
}

/** True only where the checker is sure to let `source` be assigned to `target`. */
export function fits(source: Type, target: Type, isSubclass: IsSubclass): boolean {
  const fit = (from: Type, to: Type) => fits(from, to, isSubclass);
  if (source.kind === 'never' || target.kind === 'any') return true;
  if (source.kind === 'any') return target.kind !== 'never';
  if (source.kind === 'union') return source.parts.every((part) => fit(part, target));
  if (target.kind === 'union') return target.parts.some((part) => fit(source, part));
  if (target.kind === 'intersection') return target.parts.every((part) => fit(source, part));
  if (source.kind === 'intersection') return source.parts.some((part) => fit(part, target));
  if (target.kind === 'list' || target.kind === 'array') return fitsList(source, target, fit);
  return fitsSingle(source, target, isSubclass);
}

function fitsList(
  source: Type,
  target: Extract<Type, { item: Type }>,
  fit: (from: Type, to: Type) => boolean,
): boolean {
  switch (source.kind) {
    case 'tuple':
      return source.items.every((item) => fit(item, target.item));
    case 'list':
      return (target.kind === 'array' || target.isReadonly || !source.isReadonly) && fit(source.item, target.item);
    case 'array':
      return target.kind === 'array' && fit(source.item, target.item);
    default:
      return source.kind === 'assoc';
  }
}

/** For a target that is made of no other types. */
function fitsSingle(source: Type, target: Type, isSubclass: IsSubclass): boolean {
  switch (target.kind) {
    case 'class':
      return source.kind === 'class'
        ? isSubclass(source.name, target.name)
        : source.kind === 'this' && isSubclass(undefined, target.name);
    case 'assoc':
      return source.kind === 'list' ? !source.isReadonly : source.kind === 'assoc' || source.kind === 'tuple';
    case 'function':
      return source.kind === 'function' && (target === ANY_FUNCTION || isSame(source, target));
    case 'callable':
      return ['callable', 'function', 'string'].includes(source.kind) || isClosure(source);
    case 'object':
      return ['object', 'class', 'this', 'function'].includes(source.kind);
    default:
      return isSame(source, target);
  }
}

/**
 * Narrows each alternative of the type that PHP enforces to what the comment says of it. Where the comment is silent
 * or wrong, as it often is about `null`, PHP's own type stays.
 */
export function refine(native: Type, documented: Type, isSubclass: IsSubclass): Type {
  if (documented.kind === 'any') return native;
  if (native.kind === 'any') return documented;
  const narrows = (detail: Type, part: Type) =>
    fits(detail, part, isSubclass) || (detail.kind === 'function' && isClosure(part));
  const details = alternativesOf(documented);
  return union(
    alternativesOf(native).flatMap((part) => {
      const narrower = details.filter((detail) => narrows(detail, part));
      return narrower.length > 0 ? narrower : [part];
    }),
  );
}

function isClosure(type: Type): boolean {
  return type.kind === 'class' && type.name === 'Closure';
}

function isSame(a: Type, b: Type): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
