// A function as a value: a closure, inside a `JsFunction` where the plan makes it an object.
// `function () { return this.size; }` → `JsFunction::withThis(fn ($self) => $self->size)`.
import {
  arityOf,
  inferredName,
  localParameter,
  php,
  runtimeCall,
  transient,
  type Expression,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { partsOf, shortestClosure } from './bodies.ts';

export function closureOf(state: State, path: Path): Expression {
  const { node } = path;
  const { functions, locals } = state.plan;
  const isAccessor = node.type === 'ObjectMethod' && node.kind !== 'method';
  const hasSelf = isAccessor || functions.takesThis(node);
  const self = hasSelf ? [localParameter(locals.ofThis(node), php.parameter('self'))] : [];
  const { params, returnType, body } = partsOf(path, state, self);
  const closure = shortestClosure({ params, returnType, body });
  if (isAccessor) return closure;
  if (!functions.isObject(node)) return functions.isTransient(node) ? transient(closure) : closure;
  const name = inferredName(node, state.facts.scopes.consumerOf(node)[0]);
  const about = functions.isInspected(node) ? [php.string(name), php.number(arityOf(node))] : [];
  return runtimeCall('JsFunction', hasSelf ? 'withThis' : 'of', closure, ...about);
}
