// What a value is in PHP, as far as its static type tells.
import {
  isCall,
  isMember,
  phpFunction,
  presentParts,
  unwrap,
  type NamedType,
  type Node,
  type StaticType,
  type TypePart,
} from 'tusk-php/plugin';
import type { Program } from '../names/planned.ts';

/** `indexable` is an object that takes brackets. */
export type Kind =
  'string' | 'number' | 'boolean' | 'list' | 'assoc' | 'function' | 'regexp' | 'indexable' | 'object' | 'any';

const CAST_KINDS: Partial<Record<Node['type'], Kind>> = { TSStringKeyword: 'string', TSNumberKeyword: 'number' };
const kinds = new WeakMap<Node, Kind>();

const isNamed = ({ symbol, bases = [] }: TypePart, name: string) =>
  [symbol, ...bases].some((type) => type?.qualifiedName === name && type.origin !== 'program');

function kindOfPart(part: TypePart): Kind {
  if (part.kind === 'array') return isNamed(part, 'Pct.PhpAssocArray') ? 'assoc' : 'list';
  if (part.kind !== 'object') return /^(string|number|boolean|function)$/.test(part.kind) ? (part.kind as Kind) : 'any';
  if (isNamed(part, 'IArguments')) return 'list';
  if (isNamed(part, 'RegExp')) return 'regexp';
  if (isNamed(part, 'String')) return 'string';
  if (isNamed(part, 'Number')) return 'number';
  return part.hasIndexSignature ? 'indexable' : 'object';
}

export function kindOfType(type: StaticType | undefined): Kind {
  const found = new Set(type ? presentParts(type).map(kindOfPart) : []);
  if (found.has('assoc')) found.delete('list');
  return found.size === 1 ? [...found][0] : 'any';
}

/** PHP's library is declared to give `any` where it has several results, such as `array|string`. */
function mayBeLibraryArray(wrapped: Node, state: Program): boolean {
  const node = state.facts.scopes.resolved.get(wrapped)?.constantValue ?? wrapped;
  const name = isCall(node) ? state.facts.globalNameOf(node.callee) : undefined;
  return /^(?!.*[A-Z]|.*object).*array/.test((name && phpFunction(name)?.returnType) || '');
}

/** A class gets no index signature from the interfaces that it implements. */
function implementsBrackets({ symbol }: TypePart, state: Program): boolean {
  const type = symbol?.kind === 'class' && symbol.declaredName && state.facts.scopes.resolved.get(symbol.declaredName);
  const hasBrackets = (base: NamedType) =>
    base === 'Pct.Indexable' || (typeof base === 'string' ? base : base.name).replace(/^PHP\./, '') === 'ArrayAccess';
  return !!type && state.facts.typeNames.ancestorsOf(type).some(hasBrackets);
}

/** What the syntax tells where the checker has given up, as it does on `<string>a += 1` and on a number for `str_replace`. */
function evidentKind(node: Node, state: Program): Kind {
  if (node.type === 'TSTypeAssertion') return CAST_KINDS[node.typeAnnotation.type] ?? 'any';
  if (node.type === 'BinaryExpression')
    return kindOf(node.right, state) === 'string' || kindOf(node.left, state) === 'string' ? 'string' : 'any';
  if (
    isCall(node) &&
    node.arguments.length === 0 &&
    isMember(node.callee) &&
    state.facts.keyOf(node.callee) === 'toString'
  )
    return 'string';
  const isReplacement =
    isCall(node) && /^str_i?replace$/.test(state.facts.globalNameOf(node.callee) ?? '') && node.arguments.length > 2;
  return isReplacement && kindOf(node.arguments[2], state) === 'string' ? 'string' : 'any';
}

export function kindOf(node: Node, state: Program): Kind {
  if (!kinds.has(node)) kinds.set(node, findKind(node, state));
  return kinds.get(node)!;
}

function findKind(node: Node, state: Program): Kind {
  if (node.type === 'RegExpLiteral') return 'regexp';
  const type = state.facts.typeOf(node);
  // The checker narrows to `never` where TypeScript 0.8, which did not narrow, kept the declared type.
  const declared = type.parts.length === 0 ? state.facts.scopes.variableOf(node)?.identifier : undefined;
  const kind = kindOfType(declared ? state.facts.typeOf(declared) : type);
  if (kind === 'any') return evidentKind(node, state);
  return kind === 'object' && presentParts(type).some((part) => implementsBrackets(part, state)) ? 'indexable' : kind;
}

export const isArray = (kind: Kind): boolean => kind === 'list' || kind === 'assoc';

/** Whether `value[key]` is `$value[$key]`, and not `$value->$key`. */
export function takesBrackets(node: Node, state: Program): boolean {
  const kind = kindOf(node, state);
  return (
    isArray(kind) ||
    kind === 'string' ||
    kind === 'indexable' ||
    (kind === 'any' && unwrap(node) === node && mayBeLibraryArray(node, state))
  );
}
