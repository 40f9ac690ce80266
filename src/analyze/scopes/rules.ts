// What each type of node declares, and which scope its children are in. `catch (error) {}` opens a scope and declares
// `error` there; `class A {}` declares `A` in the scope around it.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { entryFor, type ByType } from '../../syntax/by-type.ts';
import { parametersOf, targetOf } from '../../syntax/nodes.ts';
import type { ScopeBuilder } from './builder.ts';
import { DEFAULT, nameOf } from './exports.ts';
import type { Scope, Variable, VariableKind } from './model.ts';

/** Gives the scope of the node's children, or nothing if they are not code. */
export function declareAndEnter(node: Node, scope: Scope, builder: ScopeBuilder): Scope | undefined {
  const rule = entryFor(RULES, node);
  return rule ? rule(node, scope, builder) : scope;
}

const RULES: ByType<[Scope, ScopeBuilder], Scope | undefined> = {
  VariableDeclarator(node, scope, builder) {
    const { kind } = builder.bindings.parents.get(node) as t.VariableDeclaration;
    builder.declarePattern(node.id, kind === 'var' || kind === 'let' ? kind : 'const', node, scope);
    return scope;
  },
  FunctionDeclaration(node, scope, builder) {
    declareNamed(node, 'function', scope, builder);
    return enterRoutine(node, scope, builder);
  },
  TSDeclareFunction(node, scope, builder) {
    // Elsewhere it is the signature of an overload.
    if (builder.isAmbient) declareNamed(node, 'function', scope, builder);
    return undefined;
  },
  FunctionExpression(node, scope, builder) {
    if (!node.id) return enterRoutine(node, scope, builder);
    // Only the function itself sees its name, and a parameter can hide that.
    const named: Scope = { node, parent: scope, routine: scope.routine, variables: new Map() };
    declareNamed(node, 'function', named, builder);
    return enterRoutine(node, named, builder);
  },
  ArrowFunctionExpression: enterRoutine,
  ObjectMethod: enterRoutine,
  ClassMethod: enterRoutine,
  ClassPrivateMethod: enterRoutine,
  TSDeclareMethod: enterRoutine,
  ClassProperty: enterRoutine,
  ClassPrivateProperty: enterRoutine,
  ClassAccessorProperty: enterRoutine,
  StaticBlock: enterRoutine,
  ClassDeclaration(node, scope, builder) {
    declareNamed(node, 'class', scope, builder);
    return scope;
  },
  ClassExpression(node, scope, builder) {
    const inner = builder.enter(node, scope);
    if (node.id) declareNamed(node, 'class', inner, builder);
    return inner;
  },
  TSInterfaceDeclaration: (node, scope, builder) => void declareNamed(node, 'interface', scope, builder),
  TSTypeAliasDeclaration: (node, scope, builder) => void declareNamed(node, 'type', scope, builder),
  TSExpressionWithTypeArguments: () => undefined,
  TSEnumDeclaration: (node, scope, builder) =>
    enterNamespace(node, declareNamed(node, 'enum', scope, builder), scope, builder),
  TSEnumMember(node, scope, builder) {
    declareNamed(node, 'enumMember', scope, builder);
    return scope;
  },
  TSModuleDeclaration: enterModule,
  TSImportEqualsDeclaration({ id, moduleReference, isExport }, scope, builder) {
    if (moduleReference.type !== 'TSExternalModuleReference')
      builder.declareAlias(id.name, moduleReference, scope, isExport);
    return undefined;
  },
  ExportDefaultDeclaration: declareDefault,
  TSExportAssignment: declareDefault,
  CatchClause(node, scope, builder) {
    const inner = builder.enter(node, scope);
    if (node.param) builder.declarePattern(node.param, 'let', node, inner);
    return inner;
  },
  // The body of a function shares the scope of its parameters.
  BlockStatement: (node, scope, builder) =>
    (scope.routine.node as t.Function).body === node ? scope : builder.enter(node, scope),
  ForStatement: enterBlock,
  ForInStatement: enterBlock,
  ForOfStatement: enterBlock,
  SwitchStatement: enterBlock,
};

type Named = Node & { id?: t.Identifier | t.StringLiteral | null };

/** A function or class with no name is a default export. */
function declareNamed(node: Named, kind: VariableKind, scope: Scope, builder: ScopeBuilder): Variable {
  return builder.declare(node.id ? nameOf(node.id) : DEFAULT, kind, node, scope, node.id ?? undefined);
}

/** `export default a` is another name for `a`, unless `a` can change: then it is a constant with the value of `a`. */
function declareDefault(
  node: t.ExportDefaultDeclaration | t.TSExportAssignment,
  scope: Scope,
  builder: ScopeBuilder,
): Scope | undefined {
  const value = node.type === 'TSExportAssignment' ? node.expression : node.declaration;
  if (value.type === 'Identifier') {
    const kind = scope.variables.get(value.name)?.kind;
    if (node.type === 'TSExportAssignment' || (kind !== 'let' && kind !== 'var')) return undefined;
  }
  if (!/Declaration$|^TSDeclare/.test(value.type)) builder.declare(DEFAULT, 'const', node, scope);
  return scope;
}

function enterBlock(node: Node, outer: Scope, builder: ScopeBuilder): Scope {
  return builder.enter(node, outer);
}

function enterRoutine(node: Node, outer: Scope, builder: ScopeBuilder): Scope {
  const scope = builder.enter(node, outer, true);
  for (const parameter of parametersOf(node))
    builder.declarePattern(targetOf(parameter), 'parameter', parameter, scope);
  return scope;
}

function enterModule(node: t.TSModuleDeclaration, outer: Scope, builder: ScopeBuilder): Scope {
  if (node.kind === 'global') {
    const inner = { ...outer, variables: builder.bindings.globals };
    builder.bindings.scopes.set(node, inner);
    return inner;
  }
  const variable = declareNamed(node, 'namespace', outer, builder);
  if (node.id.type === 'StringLiteral') builder.linker.ambientModules.set(node.id.value, variable);
  return enterNamespace(node, variable, outer, builder);
}

function enterNamespace(node: Node, variable: Variable, outer: Scope, builder: ScopeBuilder): Scope {
  variable.members ??= new Map();
  return Object.assign(builder.enter(node, outer), { namespace: variable });
}
