// Anything that can be read and assigned. Reads, assignments, updates and patterns all go through this.
import { child, inner, isMember, php, type Expression, type Node, type Path, type State } from 'tusk-php/plugin';
import { staticPlace } from '../classes/statics.ts';
import { variableCode } from '../modules/variables.ts';
import { isAssignable, orNull, stabilize } from '../../shared/code/expressions.ts';
import { heldDuring, operandOf } from '../values/operand.ts';
import { memberPlace } from './members.ts';
import { receiverOf } from './receivers.ts';

export interface Place {
  /** Its value, which is null where there is none. */
  get(): Expression;
  /** Assigns, and gives the value. */
  set(value: Expression): Expression;
  /** Assigns in a better way that gives nothing. */
  store?(value: Expression): Expression;
  remove?(): Expression;
  /** The PHP variable, item or property that it is, if plain assignment works. */
  variable?: Expression;
  /** `unset` removes it. */
  isPlainProperty?: boolean;
  /** The same place in a form that can be used twice. What must run first goes to `setup`. */
  stable(setup: Expression[]): Place;
}

export interface Access {
  /** The code that runs between finding the place and assigning to it. */
  later?: Node;
  /** It is read before it is written. */
  isUpdate?: boolean;
  isRead?: boolean;
}

export function plainPlace(variable: Expression, state: State, isThere = true): Place {
  return {
    variable,
    get: () => (isThere ? variable : orNull(variable)),
    set: (value) => php.assign(variable, value),
    stable: (setup) => plainPlace(stabilize(variable, setup, state), state, isThere),
  };
}

/** A place that can only be read. */
export function fixedPlace(value: Expression, at: Node, state: State): Place {
  const place: Place = {
    get: () => value,
    set: () =>
      state.error(at, 'This cannot be assigned to in PHP.', {
        code: 'UNSUPPORTED',
        hint: 'Keep the value in a variable or in an object of your own.',
      }),
    stable: () => place,
  };
  return place;
}

export function placeOf(wrapped: Path, state: State, access: Access = {}): Place {
  const path = inner(wrapped);
  const { node } = path;
  const { facts } = state;
  const variable = facts.scopes.resolved.get(node);
  if (variable || !isMember(node) || /^[^_]/.test(facts.globalNameOf(node) ?? '')) {
    const code = variable && !variable.isAmbient ? variableCode(variable, node, state) : state.lower(path, 'place');
    return isAssignable(code) ? plainPlace(code, state) : fixedPlace(code, node, state);
  }
  const name = facts.keyOf(node);
  const known = name === undefined ? undefined : staticPlace(node, name, state);
  if (known) return known;
  const object = receiverOf(child(path, 'object'), state, name, !access.isRead);
  const key = name ?? operandOf(child(path, 'property'), state);
  const held = typeof key !== 'string' && access.later ? heldDuring(key, access.later, state) : key;
  return memberPlace(object, held, node, state, access);
}
