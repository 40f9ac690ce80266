// What code at one point of a generated program may name, and where it may jump.
import { TYPES } from './grammar.js';

const OUTSIDE_A_FUNCTION = { canBreak: false, canContinue: false, canThrow: false, canAwait: false, canYield: false };

export class Scope {
  /** `{ name, type, isFixed, isNarrowed }`. A name may be a path, such as `this.size`. */
  variables = [];
  functions = [];
  /** `break` and `continue` statements with the labels in reach. */
  jumps = [];
  /** How many blocks are around this point. */
  depth = 0;
  /** How much deeper an expression may nest. */
  room = 2;
  /** The type that `return` takes here, if it is allowed. */
  result;

  constructor(choices) {
    Object.assign(this, OUTSIDE_A_FUNCTION, { choices, random: choices.random });
  }

  copy(changes) {
    return Object.assign(new Scope(this.choices), this, changes);
  }

  declare(variables) {
    const visible = this.variables.filter(({ name }) => !variables.some((variable) => variable.name === name));
    this.variables = [...visible, ...variables];
  }

  withRoom(room) {
    return this.copy({ room });
  }

  nested() {
    return this.withRoom(this.room - 1);
  }

  /** A block inside this one. */
  with(variables) {
    const scope = this.copy({ depth: this.depth + 1 });
    scope.declare(variables);
    return scope;
  }

  inFunction(parameters, result) {
    const variables = this.variables.filter(canBeCaptured);
    return this.copy({ ...OUTSIDE_A_FUNCTION, result, jumps: [], variables }).with(parameters);
  }
}

function canBeCaptured({ name, type, isFixed, isNarrowed }) {
  if (isNarrowed || name.startsWith('this.')) return false;
  // A function that could read a changing store of functions could reach itself, and never end.
  return !TYPES[type].holdsCode || (isFixed && type !== 'thunks');
}
