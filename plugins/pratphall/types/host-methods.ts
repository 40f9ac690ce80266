// The methods of PHP code that a class overrides or implements. PHP refuses an override that takes fewer arguments,
// or that leaves out the return type of the original.
import {
  defaultOf,
  libraryType,
  parametersOf,
  targetOf,
  typeDeclarationsOf,
  writtenKey,
  type NamedType,
  type Node,
  type PhpClass,
  type PhpMethod,
  type PhpParameter,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { className } from '../names/full-names.ts';
import { isMethod } from '../names/members.ts';

export interface HostMethod extends PhpMethod {
  /** Its return type is read from a `declare`, which does not tell whether PHP has it too. */
  isGuessed?: boolean;
}

/** PHPUnit gave these a return type in version 8, and older declarations of its classes do not list them. */
const FIXTURE_METHODS = /^((setUp|tearDown)(BeforeClass|AfterClass)?|assert(Pre|Post)Conditions)$/;
const KEYWORD_TYPES: Partial<Record<Node['type'], string>> = {
  TSVoidKeyword: 'void',
  TSNeverKeyword: 'never',
  TSStringKeyword: 'string',
  TSBooleanKeyword: 'bool',
  TSAnyKeyword: 'mixed',
  TSNullKeyword: 'null',
  TSArrayType: 'array',
  TSTupleType: 'array',
  TSThisType: 'static',
};

/** All signatures of a method in a class or interface. */
export function methodsNamed(type: Variable, key: string): Node[] {
  return typeDeclarationsOf(type).flatMap(({ body }) =>
    (body.body as Node[]).filter((member) => isMethod(member) && writtenKey(member) === key),
  );
}

export function parameterNodesOf(signature: Node): Node[] {
  return (signature as t.TSMethodSignature).parameters ?? parametersOf(signature);
}

/** The one PHP signature that allows all overloads. */
export function parametersFor(signatures: Node[]): PhpParameter[] {
  const lists = signatures.map(parameterNodesOf);
  const longest = lists.reduce((best, list) => (list.length >= best.length ? list : best), []);
  return longest.map((parameter, index) => {
    const { name = 'item', optional } = targetOf(parameter) as t.Identifier;
    const variadic = parameter.type === 'RestElement';
    const isRequired = (list: Node[]) =>
      list
        .slice(index)
        .some((each) => each.type !== 'RestElement' && !defaultOf(each) && !(targetOf(each) as t.Identifier).optional);
    return {
      name: name.replace(/^\$/, ''),
      byRef: name.startsWith('$'),
      optional: !!optional || !lists.every(isRequired),
      variadic,
      type: undefined,
      default: undefined,
    };
  });
}

function phpType(type: t.TSType, at: Node, state: State): string | undefined {
  if (type.type === 'TSUnionType') {
    const parts = type.types.map((part) => phpType(part, at, state));
    return parts.every((part) => part && !/^(mixed|void)$/.test(part)) ? [...new Set(parts)].join('|') : undefined;
  }
  const named = type.type === 'TSTypeReference' ? state.facts.typeNames.typeNamed(type.typeName, at) : undefined;
  if (named === 'bool') return named;
  if (named === 'Array' || named === 'Pct.PhpAssocArray') return 'array';
  return named ? className(named, state)?.slice(1) : KEYWORD_TYPES[type.type];
}

/** `tusk declare` writes this tag where TypeScript's type does not tell PHP's, as for `int` and `float`. */
const taggedType = (signature: Node | undefined) =>
  /@phpReturns (\S+)/.exec(signature?.leadingComments?.at(-1)?.value ?? '')?.[1];

function returnTypeOf(signature: Node, owner: Node, state: State): string | undefined {
  const annotation = (signature as t.TSDeclareMethod).returnType ?? (signature as t.TSMethodSignature).typeAnnotation;
  return (
    taggedType(signature) ??
    (annotation?.type === 'TSTypeAnnotation' ? phpType(annotation.typeAnnotation, owner, state) : 'void')
  );
}

function declaredMethod(base: Variable, key: string, state: State): HostMethod | undefined {
  const signatures = methodsNamed(base, key);
  const [owner] = typeDeclarationsOf(base);
  const first = signatures[0] as t.TSDeclareMethod | undefined;
  if (first ? first.optional : owner?.type !== 'ClassDeclaration' || !FIXTURE_METHODS.test(key)) return undefined;
  return {
    name: key,
    declaredIn: base.name,
    params: parametersFor(signatures),
    returnType: first ? returnTypeOf(first, owner, state) : 'void',
    visibility: first ? (first.accessibility ?? 'public') : 'protected',
    isStatic: !!first?.static,
    isFinal: /@final\b/.test(first?.leadingComments?.at(-1)?.value ?? ''),
    isAbstract: !!first?.abstract,
    isTentative: false,
    isDeprecated: false,
    isGuessed: !taggedType(first),
  };
}

/** The class of PHP's library that a type is. Old programs declare some of those themselves. */
export function libraryClassOf(type: NamedType, state: State): PhpClass | undefined {
  return typeof type === 'string' || state.facts.typeNames.isExternal(type)
    ? libraryType(className(type, state)?.slice(1))
    : undefined;
}

/** What a method of `type` overrides in PHP's library and in declared PHP code, the nearest first. */
export function hostMethodsOf(type: Variable, key: string, state: State): HostMethod[] {
  return state.facts.typeNames.ancestorsOf(type).flatMap((base) => {
    const library = libraryClassOf(base, state);
    const isDeclared =
      typeof base === 'object' &&
      state.facts.typeNames.isExternal(base) &&
      !state.facts.typeNames.hasMarker(base, 'CompileTimeOnly');
    const method = library
      ? library.methods.find(({ name }) => name.toLowerCase() === key.toLowerCase())
      : isDeclared && declaredMethod(base, key, state);
    return method && method.visibility !== 'private' ? [method] : [];
  });
}
