// A function as a value: a closure inside a `JsFunction`, which has its name, its length and its properties.
// `function () { return this.size; }` → `JsFunction::withThis(fn ($self) => $self->size)`.
import {
  arityOf,
  inferredName,
  localParameter,
  localVariable,
  php,
  runtimeCall,
  type Expression,
  type Node,
  type Path,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { partsOf, shortestClosure } from './bodies.ts';
import { thisFrom } from './this.ts';

function nameAndLength(fn: Node, { facts }: State): Expression[] {
  return [php.string(inferredName(fn, facts.scopes.consumerOf(fn)[0])), php.number(arityOf(fn))];
}

/** PHP code calls `($object->method)()`, which passes no `this`. */
function defaultThis(fn: Node, state: State): Statement[] {
  const { functions, locals } = state.plan;
  const source = functions.defaultThisIn(fn);
  return source
    ? [php.statement(php.assign(localVariable(locals.ofThis(fn)), thisFrom(source, fn, state), '??='))]
    : [];
}

export function closureOf(state: State, path: Path): Expression {
  const { node } = path;
  const { functions, locals } = state.plan;
  const isAccessor = node.type === 'ObjectMethod' && node.kind !== 'method';
  const hasSelf = isAccessor || functions.takesThis(node);
  const self = hasSelf ? [localParameter(locals.ofThis(node), php.parameter('self'))] : [];
  const { params, returnType, body } = partsOf(path, state, self);
  const closure = shortestClosure({ params, returnType, body: [...defaultThis(node, state), ...body] });
  return isAccessor ? closure : state.operations.functionValue(closure, node);
}

export function functionValue(state: State, closure: Expression, fn: Node): Expression {
  const { functions } = state.plan;
  const about = functions.isInspected(fn) ? nameAndLength(fn, state) : [];
  return runtimeCall('JsFunction', functions.takesThis(fn) ? 'withThis' : 'of', closure, ...about);
}

export function declaredFunctionValue(state: State, name: string, fn: Node): Expression {
  return runtimeCall('JsFunction', 'declared', php.string(name.slice(1)), ...nameAndLength(fn, state));
}
