// Lists of statements, in which a nested function comes before its first use.
import { children, contains, definePlugin, type Path, type State, type Statement, type t } from 'tusk-php/plugin';
import { isNamedFunction } from '../names/storage.ts';

/** A nested function is a closure in a variable, so it moves up to the first statement that may call it. */
function inRunOrder(paths: Path[], state: State): Path[] {
  const variableOf = ({ node }: Path) =>
    node.type === 'FunctionDeclaration' && node.id ? state.facts.scopes.resolved.get(node.id) : undefined;
  const closures = paths.filter((path) => variableOf(path) && !isNamedFunction(variableOf(path), state));
  if (closures.length === 0) return paths;
  const seen = new Set<Path>();
  const withCallees = (path: Path): Path[] => {
    if (seen.has(path)) return [];
    seen.add(path);
    return [
      ...closures
        .filter((closure) => variableOf(closure)!.references.some((use) => contains(path.node, use)))
        .flatMap(withCallees),
      path,
    ];
  };
  return paths.flatMap(withCallees);
}

function statementsOf(block: Path, state: State, key = 'body'): Statement[] {
  const statements = state.lowerStatements(inRunOrder(children(block, key), state));
  return key === 'body' ? [...statements, ...state.comments.closing(block.node as t.BlockStatement)] : statements;
}

export default definePlugin(() => ({
  name: 'blocks',
  operations: {
    block: (state, path, key) => statementsOf(path, state, key),
    body: (state, path) => state.lowerStatements(path),
  },
}));
