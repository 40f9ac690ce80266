// What a member access stands for in PHP.
import {
  append,
  isFunction,
  isMember,
  libraryType,
  perProgram,
  targetOf,
  traverseFast,
  unwrap,
  writtenKey,
  type Member,
  type Node,
  type PhpClass,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isMethod } from '../../shared/inheritance/host-methods.ts';
import { className, isCapitalized, plainName, withoutUnderscore } from './spelling.ts';
import { isGivenTo } from './variables.ts';

export interface MemberDeclaration {
  /** The property, parameter property, method or signature. */
  node: Node;
  /** The class, interface, type literal or object literal. */
  holder: Node;
}

function membersIn(node: Node): Node[] {
  if (node.type === 'ObjectExpression') return node.properties;
  if (node.type === 'TSTypeLiteral') return node.members;
  if (node.type !== 'ClassDeclaration' && node.type !== 'TSInterfaceDeclaration') return [];
  return (node.body.body as Node[]).flatMap((member) => [
    member,
    ...((member as t.ClassMethod).params ?? []).filter(({ type }) => type === 'TSParameterProperty'),
  ]);
}

export const keyOfMember = (node: Node): string | undefined =>
  node.type === 'TSParameterProperty'
    ? (targetOf(node) as t.Identifier).name
    : 'key' in node
      ? writtenKey(node)
      : undefined;

const declarations = perProgram(({ facts }) => {
  const byName = new Map<Node, MemberDeclaration>();
  const byKey = new Map<string, MemberDeclaration[]>();
  const add = (holder: Node) => {
    for (const node of membersIn(holder)) {
      const key = keyOfMember(node);
      if (key === undefined) continue;
      const name =
        node.type === 'TSParameterProperty' ? targetOf(node) : (node as t.ClassMethod | t.ClassPrivateMethod).key;
      byName.set(name.type === 'PrivateName' ? name.id : name, { node, holder });
      append(byKey, key, { node, holder });
    }
  };
  for (const { ast } of facts.project.files) traverseFast(ast.program, add);
  return { byName, byKey };
});

/** The declaration of the member that the checker found, if that is in the program's files. */
export function declarationOf(access: Node, state: State): MemberDeclaration | undefined {
  const name = state.facts.symbolOf(access)?.declaredName;
  return name && declarations(state).byName.get(name);
}

/** Every member of that name, in any type or literal. */
export function namesakesOf(key: string, state: State): MemberDeclaration[] {
  return declarations(state).byKey.get(key) ?? [];
}

export const hasTag = (node: Node | undefined, tag: string): boolean =>
  new RegExp(String.raw`^\*[^]*@${tag}\b`).test(node?.leadingComments?.at(-1)?.value ?? '');

/** The PHP name of a property, or of a key of an object literal. */
export function propertyName(key: string, state: State, declaration?: Node): string {
  const tagged = /@php (\S+)/.exec(declaration?.leadingComments?.at(-1)?.value ?? '')?.[1];
  const isOfClass =
    /^[$#]/.test(key) && namesakesOf(key, state).some(({ holder }) => holder.type === 'ClassDeclaration');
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

/** The uses of each member name as the argument of `Pct.asVar` or `Pct.const`. */
const overridden = perProgram((state) => {
  const found = { asVar: new Set<Node | undefined>(), const: new Set<Node | undefined>() };
  if (!state.facts.project.files.some(({ text }) => /\b(asVar|const)\s*\(/.test(text))) return found;
  for (const node of state.analysis.checked.symbols.keys()) {
    for (const way of ['asVar', 'const'] as const)
      if (isGivenTo(way, node, state)) found[way].add(declarationOf(node, state)?.node);
  }
  return found;
});

/** A property in capitals is a class constant. One that is not static must also have a value that never changes. */
export function isClassConstant({ node, holder }: MemberDeclaration, state: State): boolean {
  const key = keyOfMember(node)!;
  if (hasTag(node, 'const') || (holder.type !== 'ObjectExpression' && overridden(state).const.has(node))) return true;
  if (node.type !== 'ClassProperty' || !isCapitalized(key) || overridden(state).asVar.has(node)) return false;
  const isAmbient = !state.facts.classes.all.has(holder);
  const isWritten = state.facts.scopes.propertyWrites
    .get(key)
    ?.some((write) => declarationOf(write, state)?.node === node);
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

/** Whether the member is a method in PHP, a property that holds a function, or whichever the object makes it. */
export function callKindOf(access: Member, state: State): 'method' | 'property' | 'either' {
  const { facts } = state;
  const symbol = facts.symbolOf(access);
  const declaration = declarationOf(access, state);
  const isFunctionProperty = ({ node, holder }: MemberDeclaration) =>
    holder.type === 'ObjectExpression'
      ? node.type === 'ObjectMethod' || isFunction(unwrap((node as t.ObjectProperty).value))
      : holder.type === 'ClassDeclaration' && !isMethod(node) && isFunction((node as t.ClassProperty).value);
  const namesakes = namesakesOf(facts.keyOf(access) ?? '', state);
  if (!declaration)
    return symbol && symbol.kind !== 'method'
      ? 'property'
      : !symbol && namesakes.some(isFunctionProperty)
        ? 'either'
        : 'method';
  const { node, holder } = declaration;
  const type = 'id' in holder && holder.id ? facts.scopes.resolved.get(holder.id) : undefined;
  const isReal = !!type && className(type, state) !== undefined;
  if (holder.type === 'ObjectExpression') return 'property';
  if (holder.type === 'ClassDeclaration' && isReal) return isMethod(node) ? 'method' : 'property';
  if (isMethod(node)) return isReal && !namesakes.some(isFunctionProperty) ? 'method' : 'either';
  return namesakes.some((other) => other.holder.type === 'ClassDeclaration' && isMethod(other.node))
    ? 'either'
    : 'property';
}
