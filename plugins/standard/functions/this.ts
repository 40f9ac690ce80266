// `this` in a class is `$this`. In an object literal it is a variable that holds the object, and anywhere else it
// is an argument that the runtime passes: `{ size() { return this.n; } }` → `$self = (object) ['size' => fn () => $self->n]`.
import {
  definePlugin,
  localVariable,
  php,
  type Expression,
  type Node,
  type Path,
  type State,
  type ThisSource,
} from 'tusk-php/plugin';
import { classValue } from '../../shared/code/calls.ts';

export function thisFrom(source: ThisSource, at: Node, state: State): Expression {
  return source.kind === 'variable'
    ? state.operations.variable(source.variable, at)
    : localVariable(state.plan.locals.ofThis(source.owner));
}

function lowerThis({ node }: Path, state: State): Expression {
  const { facts, plan } = state;
  const owner = facts.scopes.thisOwnerOf(node).node;
  if (owner.type === 'Program') return php.nullValue();
  const source = plan.functions.thisIn(owner);
  if (!source) return facts.classes.isInStaticCode(node) ? classValue('static') : php.variable('this');
  if (node.type === 'Super')
    return state.error(node, 'An object literal has no base in PHP.', { code: 'UNSUPPORTED', hint: 'Use a class.' });
  return thisFrom(source, node, state);
}

export default definePlugin(() => ({
  name: 'this',
  visitor: {
    'ThisExpression|Super': lowerThis,
    ObjectExpression({ node }, state) {
      const { functions, locals } = state.plan;
      return functions.isThisOfMethods(node) && php.assign(localVariable(locals.ofThis(node)), state.next());
    },
  },
}));
