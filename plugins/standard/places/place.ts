// Finds the place that an expression names: a variable for `a`, a static property for `A.b`, and a member for `a.b`.
import {
  child,
  heldDuring,
  inner,
  isMember,
  operandOf,
  type Access,
  type Path,
  type Place,
  type State,
} from 'tusk-php/plugin';
import { isAssignable } from '../../shared/code/expressions.ts';
import { fixedPlace, plainPlace } from '../../shared/code/places.ts';

export function placeOf(wrapped: Path, state: State, access: Access = {}): Place {
  const path = inner(wrapped);
  const { node } = path;
  const { facts } = state;
  const variable = facts.scopes.resolved.get(node);
  if (variable || !isMember(node) || /^[^_]/.test(facts.globalNameOf(node) ?? '')) {
    const code =
      variable && !variable.isAmbient ? state.operations.variable(variable, node) : state.lower(path, 'place');
    return isAssignable(code) ? plainPlace(code, state) : fixedPlace(code, node, state);
  }
  if (state.plan.statics.accessOf(node)) return state.operations.staticPlace(node);
  const name = facts.keyOf(node);
  const object = state.operations.receiver(child(path, 'object'), name, !access.isRead);
  const key = name ?? operandOf(child(path, 'property'), state);
  const held = typeof key !== 'string' && access.later ? heldDuring(key, access.later, state) : key;
  return state.operations.member(object, held, node, access);
}
