import { child, children, definePlugin, php, type Path, type State, type Statement, type t } from 'tusk-php/plugin';
import { enumValueOf, lowerConstant } from './constants.ts';
import { heldFor, isHeld } from './holders.ts';
import { homesOf } from './homes.ts';
import { variableCode } from './variables.ts';

/** Sends the members and classes to the top of the file, and gives what is left. */
function codeOf(lowered: Statement[], state: State): Statement[] {
  const isDeclaration = (statement: Statement) => isHeld(statement) || statement.kind === 'class';
  state.declare(...lowered.filter(isDeclaration));
  return lowered.filter((statement) => !isDeclaration(statement));
}

/** `enum Color { Red }` → `final class Color { public const Red = 0; }`, and a namespace likewise. */
export default definePlugin(() => ({
  name: 'namespaces',
  visitor: {
    TSEnumDeclaration(path, state) {
      if (path.node.declare) return [];
      return codeOf(state.lowerStatements(children(path, 'members')), state);
    },
    TSEnumMember(path, state): Statement {
      const variable = state.facts.scopes.resolved.get(path.node.id)!;
      const home = homesOf(state).of(variable);
      const initializer = child(path, 'initializer');
      if (home.kind !== 'classConstant')
        return php.statement(php.assign(variableCode(variable, path.node, state), state.lower(initializer)));
      const value = initializer.node ? lowerConstant(initializer, state) : php.literal(enumValueOf(variable, state));
      return heldFor(variable, php.classConstantDeclaration(home.name, value));
    },
    TSModuleDeclaration(path: Path<t.TSModuleDeclaration>, state: State) {
      if (path.node.declare || !path.node.body) return [];
      return path.node.body.type === 'TSModuleBlock'
        ? codeOf(state.operations.block(child(path, 'body')), state)
        : state.lowerStatements(child(path, 'body'));
    },
  },
}));
