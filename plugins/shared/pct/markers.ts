// Type names, the bases of types, and the marker interfaces of `Pct` among them.
import { isMember, phpClass, unwrap, writtenKey, type Node, type State, type t, type Variable } from 'tusk-php/plugin';

/** A type that the program declares, or the dotted name of one that it does not. */
export type NamedType = Variable | string;
export type TypeDeclaration = t.ClassDeclaration | t.TSInterfaceDeclaration;

const TYPES = /^(Class|TS(Interface|Enum|TypeAlias))Declaration$/;

const isType = (variable: Variable) => variable.declarations.some(({ type }) => TYPES.test(type));

function partsOf(wrapped: Node): (string | undefined)[] {
  const node = unwrap(wrapped);
  if (node.type === 'TSQualifiedName') return [...partsOf(node.left), node.right.name];
  if (isMember(node)) return [...partsOf(node.object), writtenKey(node)];
  return [node.type === 'Identifier' ? node.name : undefined];
}

function aliasIn(holder: Node, name: string): t.TSImportEqualsDeclaration | undefined {
  const { body } = (holder.type === 'TSModuleDeclaration' ? holder.body : holder) as t.Program;
  return body.find(
    (node): node is t.TSImportEqualsDeclaration => node.type === 'TSImportEqualsDeclaration' && node.id.name === name,
  );
}

const resolving = new Set<Node>();

/** In `import B = A.B`, `A` is a module even where a class of that name is nearer. */
export function moduleAliasedBy(alias: t.TSImportEqualsDeclaration, state: State): Variable | undefined {
  if (resolving.has(alias)) return undefined;
  const [first = '', ...rest] = partsOf(alias.moduleReference);
  resolving.add(alias);
  const root = lookUp(first, alias, ({ members }) => !!members, state);
  resolving.delete(alias);
  return memberAt(root, rest as string[]);
}

const memberAt = (root: Variable | undefined, path: string[]) =>
  path.reduce((owner, part) => owner?.members?.get(part), root);

/** Types and modules have names of their own, which a value does not hide. */
function lookUp(name: string, at: Node, fits: (variable: Variable) => boolean, state: State): Variable | undefined {
  const { scopes } = state.facts;
  const candidates: (Variable | undefined)[] = [];
  for (let scope: Variable['scope'] | undefined = scopes.scopeOf(at); scope; scope = scope.parent) {
    candidates.push(scope.variables.get(name), scope.namespace?.members!.get(name), scope.aliases?.get(name)?.());
    const alias = scope.aliases?.has(name) ? aliasIn(scope.node, name) : undefined;
    if (alias) candidates.push(moduleAliasedBy(alias, state));
  }
  return [...candidates, scopes.globals.get(name)].find((variable) => variable && fits(variable));
}

/** What a type name means at a node. A module `F` stands for its type `F`, as it did in TypeScript 0.8. */
export function typeNamed(name: Node, at: Node, state: State): NamedType | undefined {
  const parts = partsOf(name);
  if (parts.includes(undefined)) return undefined;
  const [first, ...rest] = parts as string[];
  const isModule = (variable: Variable) => !!variable.members?.has(rest[0] ?? first);
  const root = (rest.length === 0 && lookUp(first, at, isType, state)) || lookUp(first, at, isModule, state);
  if (!root) return parts.join('.');
  const found = memberAt(root, rest);
  return [found, found?.members?.get(found.name)].find((variable) => variable && isType(variable));
}

export function typeDeclarationsOf(type: Variable): TypeDeclaration[] {
  return type.declarations.filter((node) => node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration');
}

/** What a type extends and implements itself. */
export function basesOf(type: Variable, state: State): NamedType[] {
  return typeDeclarationsOf(type).flatMap((node) => {
    const names =
      node.type === 'ClassDeclaration' ? [node.superClass, ...(node.implements ?? [])] : (node.extends ?? []);
    const written = names.flatMap((name) =>
      name?.type === 'TSExpressionWithTypeArguments' ? name.expression : (name ?? []),
    );
    return written.flatMap((name) => typeNamed(name, node, state) ?? []);
  });
}

const ancestors = new WeakMap<Variable, NamedType[]>();

/** The nearest come first. */
export function ancestorsOf(type: Variable, state: State): NamedType[] {
  if (ancestors.has(type)) return ancestors.get(type)!;
  const found = new Set(basesOf(type, state));
  for (const base of found) if (typeof base !== 'string') for (const next of basesOf(base, state)) found.add(next);
  found.delete(type);
  return ancestors.set(type, [...found]).get(type)!;
}

/** A marker counts only among a type's own bases. */
export function hasMarker(
  type: NamedType | undefined,
  marker: 'CompileTimeOnly' | 'Ambient' | 'OldStyleNamespace',
  state: State,
): boolean {
  return typeof type === 'object' && basesOf(type, state).includes(`Pct.${marker}`);
}

/** `\A\B\C` → `\A_B_C` */
export const withUnderscores = (fullName: string): string => fullName.replace(/(?!^)\\/g, '_');

/** PHP code elsewhere defines it. */
export function isExternal(variable: Variable, state: State): boolean {
  return variable.isAmbient || hasMarker(variable, 'Ambient', state);
}

/** The class or interface of PHP's library that has a dotted name. */
export function libraryType(name: string | undefined) {
  return name === undefined ? undefined : phpClass(name.replace(/^PHP\./, '').replaceAll('.', '\\'));
}
