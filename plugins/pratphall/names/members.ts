// What a member access stands for in PHP.
import {
  isFunction,
  isMember,
  keyOfMember,
  libraryType,
  traverseFast,
  unwrap,
  type Member,
  type MemberDeclaration,
  type Node,
  type PhpClass,
  type State,
  type t,
} from 'tusk-php/plugin';
import { pctMemberOf } from '../../shared/pct/call.ts';
import { className } from './full-names.ts';
import { planned } from './planned.ts';
import { isCapitalized, plainName, withoutUnderscore } from './spelling.ts';

export const isMethod = (member: Node): boolean =>
  /^(ClassMethod|ClassPrivateMethod|TSDeclareMethod|TSMethodSignature)$/.test(member.type) &&
  (member as t.ClassMethod).kind === 'method';

export const hasTag = (node: Node | undefined, tag: string): boolean =>
  new RegExp(String.raw`^\*[^]*@${tag}\b`).test(node?.leadingComments?.at(-1)?.value ?? '');

/** The PHP name of a property, or of a key of an object literal. */
export function propertyName(key: string, state: State, declaration?: Node): string {
  const tagged = /@php (\S+)/.exec(declaration?.leadingComments?.at(-1)?.value ?? '')?.[1];
  const isOfClass =
    /^[$#]/.test(key) && state.facts.members.named(key).some(({ container }) => container.type === 'ClassDeclaration');
  return tagged ?? (isOfClass ? plainName(key) : withoutUnderscore(key));
}

/** PHP's `__toString` takes no argument, so a `toString` that does stays an ordinary method. */
export function methodName(key: string, state: State, declaration?: Node): string {
  const signature = declaration as t.ClassMethod | undefined;
  const isConversion =
    key === 'toString' &&
    !signature?.static &&
    (signature?.params ?? (declaration as t.TSMethodSignature | undefined)?.parameters ?? []).length === 0;
  const name = propertyName(key, state, declaration);
  return isConversion && !hasTag(declaration, 'php') ? '__toString' : name.replace(/^\$(?=.)/, '');
}

/** The members that are somewhere the argument of `Pct.asVar` or `Pct.const`. */
const overridden = planned((program) => {
  const found = { asVar: new Set<Node>(), const: new Set<Node>() };
  const add = (call: Node) => {
    if (call.type !== 'CallExpression' || call.arguments.length === 0) return;
    const way = pctMemberOf(call, program);
    if (way !== 'asVar' && way !== 'const') return;
    const declared = program.facts.members.declarationOf(call.arguments[0]);
    if (declared) found[way].add(declared.node);
  };
  for (const { ast } of program.facts.project.files) traverseFast(ast.program, add);
  return found;
});

/** A property in capitals is a class constant. One that is not static must also have a value that never changes. */
export function isClassConstant({ node, container }: MemberDeclaration, state: State): boolean {
  const key = keyOfMember(node)!;
  if (hasTag(node, 'const') || (container.type !== 'ObjectExpression' && overridden(state).const.has(node)))
    return true;
  if (node.type !== 'ClassProperty' || !isCapitalized(key) || overridden(state).asVar.has(node)) return false;
  const isAmbient = !state.facts.classes.all.has(container);
  const isWritten = state.facts.scopes.propertyWrites
    .get(key)
    ?.some((write) => state.facts.members.declarationOf(write)?.node === node);
  const isLiteral = !!node.value && /^(String|Numeric|Boolean)Literal$|^UnaryExpression$/.test(unwrap(node.value).type);
  return node.static ? isAmbient || !!node.value : isLiteral && !isWritten;
}

/** The PHP class that an expression names, if it does: `\Shop\Cart`, `static` or `parent`. */
export function namedClassOf(wrapped: Node, state: State): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Super') return 'parent';
  if (state.facts.classes.isOwnClass(node)) return 'static';
  const variable = state.facts.scopes.resolved.get(node);
  const isValue = variable && !variable.isAmbient && /^(var|let|const|parameter|function)$/.test(variable.kind);
  const type =
    !isValue && (node.type === 'Identifier' || isMember(node))
      ? state.facts.typeNames.typeNamed(node, node)
      : undefined;
  return type && className(type, state);
}

/** The class of PHP's library that declares the member. */
export function libraryOwnerOf(access: Member, state: State): PhpClass | undefined {
  const symbol = state.facts.symbolOf(access);
  return symbol?.origin === 'php'
    ? libraryType(symbol.owner?.qualifiedName ?? state.facts.globalNameOf(access.object))
    : undefined;
}

type CallKind = 'method' | 'property' | 'either';

function isFunctionProperty({ node, container }: MemberDeclaration): boolean {
  return container.type === 'ObjectExpression'
    ? node.type === 'ObjectMethod' || isFunction(unwrap((node as t.ObjectProperty).value))
    : container.type === 'ClassDeclaration' && !isMethod(node) && isFunction((node as t.ClassProperty).value);
}

const isClassMethod = ({ node, container }: MemberDeclaration) =>
  container.type === 'ClassDeclaration' && isMethod(node);

function callKindOfDeclared(
  { node, container }: MemberDeclaration,
  others: readonly MemberDeclaration[],
  state: State,
): CallKind {
  if (container.type === 'ObjectExpression') return 'property';
  const type = 'id' in container && container.id ? state.facts.scopes.resolved.get(container.id) : undefined;
  const isReal = !!type && className(type, state) !== undefined;
  if (container.type === 'ClassDeclaration' && isReal) return isMethod(node) ? 'method' : 'property';
  if (isMethod(node)) return isReal && !others.some(isFunctionProperty) ? 'method' : 'either';
  return others.some(isClassMethod) ? 'either' : 'property';
}

/** Whether the member is a method in PHP, a property that holds a function, or whichever the object makes it. */
export function callKindOf(access: Member, state: State): CallKind {
  const { members, keyOf, symbolOf } = state.facts;
  const declaration = members.declarationOf(access);
  const others = members.named(keyOf(access) ?? '');
  if (declaration) return callKindOfDeclared(declaration, others, state);
  const symbol = symbolOf(access);
  if (symbol) return symbol.kind === 'method' ? 'method' : 'property';
  return others.some(isFunctionProperty) ? 'either' : 'method';
}

export const accessorName = (side: 'get' | 'set', name: string): string => `${side}_${name}`;
