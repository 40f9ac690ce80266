// The PHP hint for a declared type: `number[]` → `array`, `Cart` → `\Cart`. A type that object literals or scalars
// can have gets none.
import {
  typeDeclarationsOf,
  type ClassInfo,
  type NamedType,
  type Node,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { className } from '../names/full-names.ts';
import { isMethod } from '../names/members.ts';
import { isErased } from '../names/spelling.ts';

/** Only object literals can be of an interface that has just properties, and that no class implements. */
function isRecord(type: Variable, members: Node[], { facts: { classes, typeNames } }: State): boolean {
  const implementsIt = ({ variable }: ClassInfo) => variable && typeNames.ancestorsOf(variable).includes(type);
  return members.length > 0 && !typeNames.isExternal(type) && ![...classes.all.values()].some(implementsIt);
}

/** An interface that describes an array or a function is never the class of one. */
function hintOfInterface(type: Variable, state: State): string | undefined {
  const family = [type, ...state.facts.typeNames.ancestorsOf(type)];
  const members = family
    .flatMap((each) => (typeof each === 'string' ? [] : typeDeclarationsOf(each)))
    .flatMap(({ body }) => body.body as Node[]);
  const has = (kind: Node['type']) => members.some((member) => member.type === kind);
  if (family.includes('Array') || family.includes('Pct.PhpAssocArray')) return 'array';
  if (family.includes('Function') || has('TSCallSignatureDeclaration')) return 'callable';
  if (has('TSConstructSignatureDeclaration')) return undefined;
  const isData = family.includes('Pct.Indexable') || has('TSIndexSignature') || isRecord(type, members, state);
  const needsClass =
    members.some(isMethod) || family.some((each) => typeof each === 'string' && className(each, state));
  return isData && !needsClass ? undefined : className(type, state);
}

function hintOfNamed(type: NamedType, state: State): string | undefined {
  if (typeof type === 'string') {
    if (/^((Readonly)?Array|Pct\.Php(Assoc)?Array)$/.test(type)) return 'array';
    return type === 'Function' ? 'callable' : className(type, state);
  }
  if (type.kind === 'enum' || isErased(type, state)) return undefined;
  return type.kind === 'class' ? className(type, state) : hintOfInterface(type, state);
}

/** A type parameter of the function or class hides a type of its name. */
function isTypeParameter(name: Node, at: Node | undefined, state: State): boolean {
  const declared = (at as t.FunctionDeclaration | undefined)?.typeParameters as
    t.TSTypeParameterDeclaration | undefined;
  return (
    !!at &&
    (!!declared?.params.some((each) => each.name === (name as t.Identifier).name) ||
      isTypeParameter(name, state.facts.scopes.parents.get(at), state))
  );
}

export function hintOf(type: t.TSType | undefined, at: Node, state: State): string | undefined {
  if (!type) return undefined;
  if (type.type === 'TSArrayType' || type.type === 'TSTupleType') return 'array';
  if (type.type === 'TSFunctionType') return 'callable';
  if (type.type === 'TSParenthesizedType') return hintOf(type.typeAnnotation, at, state);
  if (type.type !== 'TSTypeReference' || isTypeParameter(type.typeName, at, state)) return undefined;
  const named = state.facts.typeNames.typeNamed(type.typeName, at);
  return named && hintOfNamed(named, state);
}
