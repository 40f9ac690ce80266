import {
  child,
  children,
  definePlugin,
  inner,
  operandOf,
  php,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { isConstantData, lowerConstant } from './constants.ts';
import { heldFor, heldProperty } from './holders.ts';
import { homesOf } from './homes.ts';
import { shortName } from './names.ts';
import { variableCode } from './variables.ts';
import { isConstant } from '../../shared/code/expressions.ts';

export function declareVariable(variable: Variable, value: Path, at: Node, state: State): Statement[] {
  const home = homesOf(state).of(variable);
  if (home.kind === 'function' || home.kind === 'method' || home.kind === 'class')
    return state.lowerStatements(inner(value));
  if (home.kind === 'constant') return [php.constantDeclaration(shortName(home.name), lowerConstant(value, state))];
  if (home.kind === 'classConstant')
    return [heldFor(variable, php.classConstantDeclaration(home.name, lowerConstant(value, state)))];
  const isFirstValue = home.kind === 'property' && variable.isTopLevel && variable.kind !== 'var';
  if (!value.node)
    return isFirstValue
      ? [heldProperty(variable, state)]
      : variable.kind !== 'let' && variable.kind !== 'const'
        ? []
        : [php.statement(php.assign(variableCode(variable, at, state), php.nullValue()))];
  const code = state.lower(value);
  if (isFirstValue && isConstantData(value.node, state) && isConstant(code))
    return [heldProperty(variable, state, code)];
  return [php.statement(php.assign(variableCode(variable, at, state), code))];
}

function declare(path: Path<t.VariableDeclarator>, state: State): Statement[] {
  const variable = state.facts.scopes.resolved.get(path.node.id);
  if (variable) return declareVariable(variable, child(path, 'init'), path.node, state);
  return state.operations.destructure(child(path, 'id'), operandOf(child(path, 'init'), state)).map(php.statement);
}

/** `const a = 1` → `$a = 1;`, or a constant or static property where functions use it. */
export default definePlugin(() => ({
  name: 'declarations',
  visitor: {
    VariableDeclaration(path, state) {
      if (path.node.declare) return [];
      return children<t.VariableDeclarator>(path, 'declarations').flatMap((declarator) => declare(declarator, state));
    },
  },
}));
