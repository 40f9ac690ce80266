import {
  definePlugin,
  localOf,
  parametersOf,
  targetOf,
  walkPhp,
  type Node,
  type Php,
  type State,
  type Variable,
} from 'tusk-php/plugin';
import { homesOf } from '../standard/modules/homes.ts';

function referencesOf(node: Node, state: State): (Variable | undefined)[] {
  const { scopes } = state.facts;
  return parametersOf(node)
    .map((parameter) => scopes.resolved.get(targetOf(parameter)))
    .map((variable) => (variable && state.plan.arrays.isByReference(variable) ? variable : undefined));
}

/** `(list)` → `(array &$list)` where a function changes its array, and every call of it is known. */
export default definePlugin(() => ({
  name: 'by-ref',
  isOptimization: true,
  plainForms: ['byReference'],
  visitor: {
    Function({ node }, state) {
      const locals = referencesOf(node, state).flatMap((variable) =>
        variable ? [homesOf(state).localOf(variable)] : [],
      );
      if (locals.length === 0) return;
      const lowered = state.next<Php.Node | Php.Node[]>();
      for (const root of [lowered].flat()) {
        walkPhp(root, (part) => {
          if (part.kind === 'parameter' && locals.includes(localOf(part.name)!)) part.byref = true;
        });
      }
      return lowered;
    },
  },
}));
