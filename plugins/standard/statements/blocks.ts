// Lists of statements, with JavaScript's hoisting.
import {
  children,
  contains,
  definePlugin,
  php,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';

/** The `var`s of a scope that can be read before they are assigned. */
function hoistedIn(scope: Node, { facts: { scopes } }: State): Variable[] {
  const hasNoValue = (variable: Variable) =>
    variable.kind === 'var' &&
    !variable.isAmbient &&
    variable.declarations.every((node) => !(node as t.VariableDeclarator).init) &&
    variable.references.length > 0;
  return [...(scopes.scopes.get(scope)?.variables.values() ?? [])].filter(
    (variable) =>
      variable.scope.node === scope &&
      (scopes.isUsedUnassigned(variable) || (hasNoValue(variable) && variable.isCaptured)),
  );
}

/** A closure is made before the first statement that may call it, itself or through another. */
function inHoistedOrder(paths: Path[], state: State): Path[] {
  const declarationIn = ({ node }: Path) =>
    node.type === 'ExportNamedDeclaration' || node.type === 'ExportDefaultDeclaration' ? node.declaration : node;
  const waiting = new Map<Path, Variable>();
  for (const path of paths) {
    const node = declarationIn(path);
    if (node?.type === 'FunctionDeclaration' && !state.plan.names.declaredAs(node))
      waiting.set(path, state.facts.scopes.resolved.get(node.id ?? node)!);
  }
  if (waiting.size === 0) return paths;
  const functions = new Set(waiting.keys());
  const ordered: Path[] = [];
  const add = (path: Path) => {
    waiting.delete(path);
    for (const [other, variable] of waiting) {
      if (
        waiting.has(other) &&
        (state.plan.names.storageOf(variable).kind !== 'local' ||
          variable.references.some((use) => contains(path.node, use)))
      )
        add(other);
    }
    ordered.push(path);
  };
  const isExit = ({ node }: Path) => node.type === 'ReturnStatement';
  for (const path of paths)
    if (!functions.has(path) || (waiting.has(path) && !(ordered.length > 0 && isExit(ordered.at(-1)!)))) add(path);
  return ordered;
}

/** The statements of a block, a file, a function's body or a `case`. */
function statementsOf(block: Path, state: State, key = 'body'): Statement[] {
  const { node } = block;
  const isBody =
    /^(BlockStatement|TSModuleBlock)$/.test(node.type) && /Function|Method|TSModuleDeclaration/.test(block.parent.type);
  const hoisted = hoistedIn(isBody ? block.parent : node, state).filter(
    (variable) => state.plan.names.storageOf(variable).kind === 'local',
  );
  return [
    ...hoisted.map((variable) => php.statement(php.assign(state.operations.variable(variable, node), php.nullValue()))),
    ...state.lowerStatements(inHoistedOrder(children(block, key), state)),
    ...(key === 'body' ? state.comments.closing(node as t.BlockStatement) : []),
  ];
}

export default definePlugin(() => ({
  name: 'blocks',
  operations: {
    block: (state, path, key) => statementsOf(path, state, key),
    body: (state, path) =>
      path.node.type === 'BlockStatement' ? state.operations.block(path) : state.lowerStatements(path),
  },
}));
