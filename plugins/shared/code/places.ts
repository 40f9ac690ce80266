// The simplest places: a PHP variable, and a value that cannot be assigned to.
import { php, type Expression, type Node, type Place, type State } from 'tusk-php/plugin';
import { orNull, stabilize } from './expressions.ts';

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
