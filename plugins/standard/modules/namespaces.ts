// `enum Color { Red }` → `final class Color { public const Red = 0; }`, and a namespace likewise.
import { child, children, definePlugin, php, type Path, type State, type Statement, type t } from 'tusk-php/plugin';
import { isModuleMember, memberFor } from './module-classes.ts';

/** Sends the members and classes to the top of the file, and gives what is left. */
function codeOf(lowered: Statement[], state: State): Statement[] {
  const isDeclaration = (statement: Statement) => isModuleMember(statement) || statement.kind === 'class';
  state.declare(...lowered.filter(isDeclaration));
  return lowered.filter((statement) => !isDeclaration(statement));
}

export default definePlugin(() => ({
  name: 'namespaces',
  visitor: {
    TSEnumDeclaration(path, state) {
      if (path.node.declare) return [];
      return codeOf(state.lowerStatements(children(path, 'members')), state);
    },
    TSEnumMember(path, state): Statement {
      const { plan, operations } = state;
      const variable = state.facts.scopes.resolved.get(path.node.id)!;
      const storage = plan.names.storageOf(variable);
      const initializer = child(path, 'initializer');
      if (storage.kind !== 'classConstant')
        return php.statement(php.assign(operations.variable(variable, path.node), state.lower(initializer)));
      const value = initializer.node
        ? operations.constant(initializer)
        : php.literal(plan.constants.ofEnumMember(variable));
      return memberFor(variable, php.classConstantDeclaration(storage.name, value));
    },
    TSModuleDeclaration(path: Path<t.TSModuleDeclaration>, state: State) {
      if (path.node.declare || !path.node.body) return [];
      return path.node.body.type === 'TSModuleBlock'
        ? codeOf(state.operations.block(child(path, 'body')), state)
        : state.lowerStatements(child(path, 'body'));
    },
  },
}));
