// `const a = 1` → `$a = 1;`, or a constant or static property where functions use it.
import {
  child,
  children,
  definePlugin,
  inner,
  operandOf,
  php,
  shortName,
  unwrap,
  type Expression,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';
import { memberFor, propertyFor } from './module-classes.ts';

/** A `var`, or a variable of a function or block, can be declared again and again. */
function assignFirstValue(variable: Variable, value: Path, at: Node, state: State): Statement[] {
  const { names, constants } = state.plan;
  const runsOnce = names.storageOf(variable).kind === 'property' && variable.isTopLevel && variable.kind !== 'var';
  if (!value.node && runsOnce) return [propertyFor(variable, state)];
  if (!value.node && variable.kind !== 'let' && variable.kind !== 'const') return [];
  const code = value.node ? state.lower(value) : php.nullValue();
  if (runsOnce && constants.isData(value.node) && isConstant(code)) return [propertyFor(variable, state, code)];
  return [php.statement(php.assign(state.operations.variable(variable, at), code))];
}

/** Constant data as PHP code has it, whatever form the program keeps it in. */
function plainData(wrapped: Node, state: State): Expression {
  const node = unwrap(wrapped);
  return node.type === 'ArrayExpression'
    ? php.array(node.elements.map((item) => plainData(item!, state)))
    : php.literal(state.plan.constants.of(node));
}

function exportedConstant(variable: Variable, value: Path, state: State): Statement[] {
  const name = state.plan.modules.exportedConstantOf(variable);
  if (!name) return [];
  const data = plainData(value.node, state);
  return [
    variable.owner
      ? memberFor(variable, php.classConstantDeclaration(name, data))
      : php.constantDeclaration(name, data),
  ];
}

function declareVariable(state: State, variable: Variable, value: Path, at: Node): Statement[] {
  const storage = state.plan.names.storageOf(variable);
  switch (storage.kind) {
    case 'function':
    case 'method':
    case 'class':
      return state.lowerStatements(inner(value));
    case 'constant':
      return [php.constantDeclaration(shortName(storage.name), state.operations.constant(value))];
    case 'classConstant':
      return [memberFor(variable, php.classConstantDeclaration(storage.name, state.operations.constant(value)))];
    default:
      return [...exportedConstant(variable, value, state), ...assignFirstValue(variable, value, at, state)];
  }
}

function declare(path: Path<t.VariableDeclarator>, state: State): Statement[] {
  const variable = state.facts.scopes.resolved.get(path.node.id);
  if (variable) return state.operations.declareVariable(variable, child(path, 'init'), path.node);
  return state.operations.destructure(child(path, 'id'), operandOf(child(path, 'init'), state)).map(php.statement);
}

export default definePlugin(() => ({
  name: 'declarations',
  operations: { declareVariable },
  visitor: {
    VariableDeclaration(path, state) {
      if (path.node.declare) return [];
      return children<t.VariableDeclarator>(path, 'declarations').flatMap((declarator) => declare(declarator, state));
    },
  },
}));
