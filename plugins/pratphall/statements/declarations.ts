// `var a = 1` → `$a = 1;`, and `var A = 1` → `const A = 1;`
import {
  child,
  children,
  definePlugin,
  isLoop,
  php,
  shortName,
  type Expression,
  type Node,
  type Path,
  type State,
  type Statement,
  type t,
  type Variable,
} from 'tusk-php/plugin';
import { isConstant } from '../../shared/code/expressions.ts';
import { checkName, fullName } from '../names/full-names.ts';
import { isConstantVariable } from '../names/storage.ts';
import { codeOf } from '../names/variables.ts';
import { mayBeUnassigned } from '../types/assigned.ts';
import { assignment } from '../values/patterns.ts';

/** The value of a constant, or an error. */
export function constantValue(value: Path, name: string, at: Node, state: State): Expression {
  const code = value.node && state.lower(value);
  if (code && isConstant(code)) return code;
  const hint = 'Give it a name that is not all capitals, or use it through Pct.asVar.';
  state.error(
    value.node ?? at,
    `"${name}" is a constant, since its name is in capitals, so it needs a value that is known when compiling.`,
    { code: 'PRATPHALL', hint },
  );
  return php.nullValue();
}

function isInLoop(node: Node, variable: Variable, state: State): boolean {
  const parent = state.facts.scopes.parents.get(node);
  return !!parent && parent !== variable.scope.node && (isLoop(parent) || isInLoop(parent, variable, state));
}

function declare(path: Path<t.VariableDeclarator>, state: State): Statement[] {
  const { node } = path;
  const variable = state.facts.scopes.resolved.get(node.id);
  if (variable && isConstantVariable(variable, state) && variable.identifier === node.id) {
    checkName(node.id as t.Identifier, 'const', state);
    return [
      php.constantDeclaration(
        shortName(fullName(variable, 'const', state)),
        constantValue(child(path, 'init'), variable.name, node, state),
      ),
    ];
  }
  if (node.init) return [php.statement(assignment(child(path, 'id'), child(path, 'init'), state))];
  if (!variable || variable.identifier !== node.id || !mayBeUnassigned(node, state)) return [];
  // A `var` keeps its value from one round of a loop to the next.
  return [
    php.statement(
      php.assign(codeOf(variable, node, state), php.nullValue(), isInLoop(node, variable, state) ? '??=' : '='),
    ),
  ];
}

export default definePlugin(() => ({
  name: 'declarations',
  visitor: {
    VariableDeclaration: (path, state) =>
      path.node.declare
        ? []
        : children<t.VariableDeclarator>(path, 'declarations').flatMap((declarator) => declare(declarator, state)),
  },
}));
