// What PHP code says of its parameters and results: by reflection for PHP's library, in declarations for the rest.
import {
  isMember,
  parametersOf,
  phpClass,
  phpFunction,
  targetOf,
  writtenKey,
  type ClassInfo,
  type Node,
  type PhpFunction,
  type PhpMethod,
  type PhpParameter,
  type State,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { docOf } from '../modules/host-names.ts';

export interface HostSignature extends PhpFunction {
  /** It comes from a declaration, and not from PHP's own library. */
  isDeclared?: boolean;
}

const ARRAY_NAMES = /^(PhpArray|PhpAssocArray|Array|ReadonlyArray|Record)$/;
const PLAIN_HINTS: Partial<Record<Node['type'], string>> = {
  TSVoidKeyword: 'void',
  TSStringKeyword: 'string',
  TSBooleanKeyword: 'bool',
};

const lastName = (name: t.TSEntityName) => (name.type === 'Identifier' ? name.name : name.right.name);
const typeIn = (annotation: unknown) => (annotation as t.TSTypeAnnotation | null | undefined)?.typeAnnotation;

/** As much of a declared type as matters here: `array`, `object`, `object[]` or `other`. */
function kindsOf(type: t.TSType | undefined): string[] {
  switch (type?.type) {
    case 'TSUnionType':
      return type.types.flatMap(kindsOf);
    case 'TSParenthesizedType':
    case 'TSTypeOperator':
      return kindsOf(type.typeAnnotation);
    case 'TSArrayType':
      return [kindsOf(type.elementType).includes('object') ? 'object[]' : 'array'];
    case 'TSTupleType':
      return ['array'];
    case 'TSTypeReference':
      if (!ARRAY_NAMES.test(lastName(type.typeName)))
        return [lastName(type.typeName) === 'stdClass' ? 'object' : 'other'];
      return [kindsOf(type.typeParameters?.params.at(-1)).includes('object') ? 'object[]' : 'array'];
    default:
      return [type?.type === 'TSObjectKeyword' ? 'object' : 'other'];
  }
}

function declaredParameter(node: Node): PhpParameter {
  const { name = '', optional = false, typeAnnotation } = targetOf(node) as t.Identifier;
  const variadic = node.type === 'RestElement';
  const type = variadic
    ? (typeIn(node.typeAnnotation) as t.TSArrayType | undefined)?.elementType
    : typeIn(typeAnnotation);
  // In a declaration, a parameter whose name starts with `$` is taken by reference.
  return {
    name,
    byRef: name.startsWith('$'),
    optional: optional || variadic,
    variadic,
    type: kindsOf(type).join('|'),
    default: undefined,
  };
}

function declaredSignature(node: Node, state: State): HostSignature {
  const method = node as Pick<t.TSDeclareMethod, 'returnType'> & Partial<t.TSMethodSignature>;
  const result = typeIn(method.returnType ?? method.typeAnnotation);
  const returnType = /@phpReturns (\S+)/.exec(docOf(node, state))?.[1] ?? (result && PLAIN_HINTS[result.type]);
  const params = (method.parameters ?? parametersOf(node)).map(declaredParameter);
  return { name: '', params, returnType, isDeprecated: false, isDeclared: true };
}

const libraryMethod = (className: string, key: string) =>
  phpClass(className.replace(/^PHP\./, '').replaceAll('.', '\\'))?.methods.find(
    ({ name }) => name === (key === 'constructor' ? '__construct' : key),
  );

/** The method or constructor that a declared class or interface has or inherits. */
function methodIn(type: Variable, key: string, state: State, seen = new Set<Variable>()): HostSignature | undefined {
  const { scopes } = state.facts;
  const declarations = seen.has(type)
    ? []
    : type.declarations.filter((node) => node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration');
  seen.add(type);
  const own = declarations
    .flatMap(({ body }): Node[] => body.body)
    .find((member) => /^TS(DeclareMethod|MethodSignature)$/.test(member.type) && writtenKey(member) === key);
  if (own) return declaredSignature(own, state);
  for (const node of declarations) {
    const clauses = ((node.type === 'ClassDeclaration' ? node.implements : node.extends) ??
      []) as t.TSExpressionWithTypeArguments[];
    for (const name of [
      ...(node.type === 'ClassDeclaration' && node.superClass ? [node.superClass] : []),
      ...clauses.map(({ expression }) => expression),
    ]) {
      const base = scopes.resolve(name, type.scope);
      const found = base
        ? methodIn(base, key, state, seen)
        : name.type === 'Identifier' && libraryMethod(name.name, key);
      if (found) return found;
    }
  }
  return undefined;
}

/** The method of declared PHP code that a method of this name overrides or implements. */
export function overriddenMethod(info: ClassInfo, key: string, state: State): PhpMethod | undefined {
  const { scopes } = state.facts;
  const interfaces = info.lineage.flatMap(({ node }) =>
    (node.implements ?? []).map((item) =>
      scopes.resolve((item as t.TSExpressionWithTypeArguments).expression, scopes.scopeOf(node)),
    ),
  );
  // `tusk declare` gives each PHP interface a value of the same name.
  const types = [info.root.ambientBase, ...interfaces.filter((type) => type?.isAmbient && !type.isTypeOnly)];
  const signature = types.map((type) => type && methodIn(type, key, state)).find(Boolean);
  return (
    signature && {
      declaredIn: '',
      visibility: 'public',
      isStatic: false,
      isFinal: false,
      isAbstract: false,
      isTentative: false,
      ...signature,
    }
  );
}

export function constructorSignature({ root }: ClassInfo, state: State): HostSignature | undefined {
  return root.ambientBase
    ? methodIn(root.ambientBase, 'constructor', state)
    : libraryMethod(root.globalBase ?? '', 'constructor');
}

/** The signature of the PHP function, method or constructor that a call or `new` names. */
export function signatureOfCall(callee: Node, isNew: boolean, state: State): HostSignature | undefined {
  const { facts } = state;
  const variable = facts.scopes.resolved.get(callee);
  if (variable?.isAmbient)
    return isNew
      ? methodIn(variable, 'constructor', state)
      : variable.kind === 'function'
        ? declaredSignature(variable.declarations[0], state)
        : undefined;
  const name = facts.globalNameOf(callee)?.replace(/^PHP\./, '');
  if (isNew) return libraryMethod(name ?? '', 'constructor');
  const symbol = isMember(callee) ? facts.symbolOf(callee) : undefined;
  if (symbol?.kind !== 'method') return phpFunction(name ?? '');
  const declaration = symbol.declaredName && facts.scopes.parents.get(symbol.declaredName);
  return declaration
    ? declaredSignature(declaration, state)
    : libraryMethod(symbol.owner?.qualifiedName ?? '', symbol.name);
}
