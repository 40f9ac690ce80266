// A call of a built-in → the runtime's method that its row in the catalogue names: `text.at(1)` → `Str::at($text, 1)`.
// This finds the row, and asks the operation `builtin` for the PHP, so that a plain form can stand in front.
import {
  PROTOTYPES,
  child,
  definePlugin,
  functionNamed,
  isMember,
  methodOf,
  namesFunction,
  type Member,
  type Path,
  type Prototype,
  type State,
} from 'tusk-php/plugin';
import { byName } from '../../shared/code/builtins.ts';
import { calleeOf } from '../../shared/code/calls.ts';
import { conversionForms } from './conversions.ts';
import { functionForms } from './functions.ts';
import { objectForms } from './objects.ts';
import { outputForms } from './output.ts';
import { methodAt, prototypeOf } from './receivers.ts';
import { refusalOf } from './refusals.ts';
import { patternForms } from './regexps.ts';
import { callRuntime } from './runtime-calls.ts';
import { Use } from './use.ts';

const specialForm = byName({ ...conversionForms, ...functionForms, ...objectForms, ...outputForms, ...patternForms });

function callMethod(path: Path, callee: Path<Member>, state: State) {
  const key = state.facts.keyOf(callee);
  if (key === undefined || callee.node.object.type === 'Super') return undefined;
  const method = methodAt(path.node, callee.node, key, state);
  if (method) return state.operations.builtin(new Use(path, method, state, child(callee, 'object')));
  const owner = prototypeOf(state.facts.valueOf(callee.node.object).present) as Prototype;
  const isRefused = owner !== 'Function' && PROTOTYPES[owner]?.has(key) && !methodOf(owner, key);
  return isRefused ? state.error(callee, ...refusalOf(`${owner}.${key}`)) : undefined;
}

function callFunction(path: Path, name: string, state: State) {
  const builtin = functionNamed(name);
  return builtin ? state.operations.builtin(new Use(path, builtin, state)) : state.error(path, ...refusalOf(name));
}

export default definePlugin(() => ({
  name: 'built-ins',
  operations: { builtin: (state, use) => specialForm(state, use) || callRuntime(use, state) },
  visitor: {
    NewExpression(path, state) {
      const name = state.facts.globalNameOf(calleeOf(path));
      return name === undefined ? undefined : callFunction(path, `new ${name}`, state);
    },
    'CallExpression|OptionalCallExpression|TaggedTemplateExpression'(path: Path, state: State) {
      const callee = calleeOf(path);
      const name = state.facts.globalNameOf(callee);
      if (name !== undefined && (namesFunction(name) || !isMember(callee.node))) return callFunction(path, name, state);
      const isMethod = isMember(callee.node) && !state.facts.scopes.resolved.has(callee.node);
      return isMethod ? callMethod(path, callee as Path<Member>, state) : undefined;
    },
  },
}));
