// `error.message` → `$error->getMessage()` in a `catch`, since the property of PHP's own exceptions is protected.
import { child, definePlugin, php, runtimeCall, type Node, type State } from 'tusk-php/plugin';

function isWritten(node: Node, state: State): boolean {
  const [parent, operand] = state.facts.scopes.consumerOf(node);
  return /^(UpdateExpression|UnaryExpression|\w+Pattern|RestElement|ObjectProperty)$/.test(parent.type)
    ? state.usage === 'place'
    : parent.type === 'AssignmentExpression' && parent.left === operand;
}

export default definePlugin(() => ({
  name: 'php-exceptions',
  visitor: {
    MemberExpression(path, state) {
      const { node } = path;
      const variable = state.facts.keyOf(node) === 'message' ? state.facts.scopes.variableOf(node.object) : undefined;
      const isCaught =
        variable?.scope.node.type === 'CatchClause' &&
        variable.identifier === variable.scope.node.param &&
        variable.writes.length === 0;
      if (!isCaught || isWritten(node, state) || state.plan.classes.hasAccessor('message')) return;
      if (!state.plan.exceptions.throwsOtherValues)
        return php.methodCall(state.lower(child(path, 'object')), 'getMessage');
      return state.plan.interop.isHostCalled
        ? runtimeCall('Dynamic', 'get', state.lower(child(path, 'object')), php.string('message'))
        : undefined;
    },
  },
}));
