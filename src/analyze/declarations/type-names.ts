// What the name of a type stands for, and the bases of types: in `class A implements Pct.Ambient {}`, the base of `A`
// is the undeclared name `Pct.Ambient`, which marks it.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isMember, unwrap, writtenKey } from '../../syntax/nodes.ts';
import type { Scopes } from '../scopes/bindings.ts';
import type { Scope, Variable } from '../scopes/model.ts';

/** A type that the program declares, or the dotted name of one that it does not. */
export type NamedType = Variable | string;
export type TypeDeclaration = t.ClassDeclaration | t.TSInterfaceDeclaration;

const TYPES = /^(Class|TS(Interface|Enum|TypeAlias))Declaration$/;

const isType = (variable: Variable) => variable.declarations.some(({ type }) => TYPES.test(type));

const memberAt = (root: Variable | undefined, path: string[]) =>
  path.reduce((owner, part) => owner?.members?.get(part), root);

function partsOf(wrapped: Node): (string | undefined)[] {
  const node = unwrap(wrapped);
  if (node.type === 'TSQualifiedName') return [...partsOf(node.left), node.right.name];
  if (isMember(node)) return [...partsOf(node.object), writtenKey(node)];
  return [node.type === 'Identifier' ? node.name : undefined];
}

function aliasIn({ node: block }: Scope, name: string): t.TSImportEqualsDeclaration | undefined {
  const { body } = (block.type === 'TSModuleDeclaration' ? block.body : block) as t.Program;
  return body.find(
    (node): node is t.TSImportEqualsDeclaration => node.type === 'TSImportEqualsDeclaration' && node.id.name === name,
  );
}

export function typeDeclarationsOf(type: Variable): TypeDeclaration[] {
  return type.declarations.filter((node) => node.type === 'ClassDeclaration' || node.type === 'TSInterfaceDeclaration');
}

/** The names after `extends` and `implements`. */
export function baseNamesOf(node: TypeDeclaration): Node[] {
  const names = node.type === 'ClassDeclaration' ? [node.superClass, ...(node.implements ?? [])] : (node.extends ?? []);
  return names.flatMap((name) => (name?.type === 'TSExpressionWithTypeArguments' ? name.expression : (name ?? [])));
}

export class TypeNames {
  private readonly resolving = new Set<Node>();
  private readonly ancestors = new Map<Variable, NamedType[]>();

  /** @internal */
  constructor(private readonly scopes: Scopes) {}

  /** What a type name means at a node. A module `F` stands for its type `F`, as it did in TypeScript 0.8. */
  typeNamed(name: Node, at: Node): NamedType | undefined {
    const parts = partsOf(name);
    if (parts.includes(undefined)) return undefined;
    const [first, ...rest] = parts as string[];
    const isModule = (variable: Variable) => !!variable.members?.has(rest[0] ?? first);
    const root = (rest.length === 0 && this.lookUp(first, at, isType)) || this.lookUp(first, at, isModule);
    if (!root) return parts.join('.');
    const found = memberAt(root, rest);
    return [found, found?.members?.get(found.name)].find((variable) => variable && isType(variable));
  }

  /** In `import B = A.B`, `A` is a module even where a class of that name is nearer. */
  moduleAliasedBy(alias: t.TSImportEqualsDeclaration): Variable | undefined {
    if (this.resolving.has(alias)) return undefined;
    const [first = '', ...rest] = partsOf(alias.moduleReference);
    this.resolving.add(alias);
    const root = this.lookUp(first, alias, ({ members }) => !!members);
    this.resolving.delete(alias);
    return memberAt(root, rest as string[]);
  }

  /** What a type extends and implements itself. */
  basesOf(type: Variable): NamedType[] {
    return typeDeclarationsOf(type).flatMap((node) =>
      baseNamesOf(node).flatMap((name) => this.typeNamed(name, node) ?? []),
    );
  }

  /** The nearest come first. */
  ancestorsOf(type: Variable): NamedType[] {
    if (this.ancestors.has(type)) return this.ancestors.get(type)!;
    const found = new Set(this.basesOf(type));
    for (const base of found) if (typeof base !== 'string') for (const next of this.basesOf(base)) found.add(next);
    found.delete(type);
    return this.ancestors.set(type, [...found]).get(type)!;
  }

  /** A marker interface of `Pct` counts only among a type's own bases. */
  hasMarker(type: NamedType | undefined, marker: 'CompileTimeOnly' | 'Ambient' | 'OldStyleNamespace'): boolean {
    return typeof type === 'object' && this.basesOf(type).includes(`Pct.${marker}`);
  }

  /** PHP code elsewhere defines it. */
  isExternal(variable: Variable): boolean {
    return variable.isAmbient || this.hasMarker(variable, 'Ambient');
  }

  /** Types and modules have names of their own, which a value does not hide. */
  private lookUp(name: string, at: Node, fits: (variable: Variable) => boolean): Variable | undefined {
    const candidates: (Variable | undefined)[] = [];
    for (let scope: Scope | undefined = this.scopes.scopeOf(at); scope; scope = scope.parent) {
      candidates.push(scope.variables.get(name), scope.namespace?.members!.get(name), scope.aliases?.get(name)?.());
      const alias = scope.aliases?.has(name) ? aliasIn(scope, name) : undefined;
      if (alias) candidates.push(this.moduleAliasedBy(alias));
    }
    return [...candidates, this.scopes.globals.get(name)].find((variable) => variable && fits(variable));
  }
}
