// What a declaration says of PHP code: `declare function sort($list: number[]): boolean` takes an array by reference.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { baseNamesOf, typeDeclarationsOf } from '../../analyze/declarations/type-names.ts';
import type { Scopes } from '../../analyze/scopes/bindings.ts';
import type { Variable } from '../../analyze/scopes/model.ts';
import type { PhpFunction, PhpMethod, PhpParameter } from '../../parse/php-symbols.ts';
import { parametersOf, targetOf, writtenKey } from '../../syntax/nodes.ts';
import { libraryType } from './library.ts';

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
const arrayOf = (item: t.TSType | undefined) => [kindsOf(item).includes('object') ? 'object[]' : 'array'];

/** The doc comment of a declaration, which may stand before the statement around it. */
export function docOf(declaration: Node | undefined, scopes: Scopes): string {
  let text = '';
  let node = declaration;
  for (let up = 0; node && up < 3 && !/Block$|Body$|^Program$/.test(node.type); up++) {
    text += node.leadingComments?.at(-1)?.value ?? '';
    node = scopes.parents.get(node);
  }
  return text;
}

/** As much of a declared type as matters here: `array`, `object`, `object[]` or `other`. */
function kindsOf(type: t.TSType | undefined): string[] {
  switch (type?.type) {
    case 'TSUnionType':
      return type.types.flatMap(kindsOf);
    case 'TSParenthesizedType':
    case 'TSTypeOperator':
      return kindsOf(type.typeAnnotation);
    case 'TSArrayType':
      return arrayOf(type.elementType);
    case 'TSTupleType':
      return ['array'];
    case 'TSTypeReference':
      if (ARRAY_NAMES.test(lastName(type.typeName))) return arrayOf(type.typeParameters?.params.at(-1));
      return [lastName(type.typeName) === 'stdClass' ? 'object' : 'other'];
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
  const byRef = name.startsWith('$');
  return { name, byRef, optional: optional || variadic, variadic, type: kindsOf(type).join('|'), default: undefined };
}

export function declaredSignature(node: Node, scopes: Scopes): HostSignature {
  const method = node as Pick<t.TSDeclareMethod, 'returnType'> & Partial<t.TSMethodSignature>;
  const result = typeIn(method.returnType ?? method.typeAnnotation);
  const returnType = /@phpReturns (\S+)/.exec(docOf(node, scopes))?.[1] ?? (result && PLAIN_HINTS[result.type]);
  const params = (method.parameters ?? parametersOf(node)).map(declaredParameter);
  return { name: '', params, returnType, isDeprecated: false, isDeclared: true };
}

export function libraryMethod(className: string | undefined, key: string): PhpMethod | undefined {
  return libraryType(className)?.methods.find(({ name }) => name === (key === 'constructor' ? '__construct' : key));
}

/** The method or constructor that a declared class or interface has or inherits. */
export function methodIn(
  type: Variable,
  key: string,
  scopes: Scopes,
  seen = new Set<Variable>(),
): HostSignature | undefined {
  const declarations = seen.has(type) ? [] : typeDeclarationsOf(type);
  seen.add(type);
  const own = declarations
    .flatMap(({ body }): Node[] => body.body)
    .find((member) => /^TS(DeclareMethod|MethodSignature)$/.test(member.type) && writtenKey(member) === key);
  if (own) return declaredSignature(own, scopes);
  for (const name of declarations.flatMap(baseNamesOf)) {
    const base = scopes.resolve(name, type.scope);
    const found = base
      ? methodIn(base, key, scopes, seen)
      : name.type === 'Identifier' && libraryMethod(name.name, key);
    if (found) return found;
  }
  return undefined;
}
