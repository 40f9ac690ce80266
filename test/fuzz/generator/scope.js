import { TYPES } from './types.js';

/** What code at one point of a generated program may name, and where it may jump. */
export class Scope {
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
  canBreak = false;
  canContinue = false;
  canThrow = false;

  copy(changes) {
    return Object.assign(new Scope(), this, changes);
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
    // A function that could read a changing store of functions could reach itself, and never end.
    const isSafe = ({ name, type, isFixed }) =>
      !name.startsWith('this.') && (!TYPES[type].holdsCode || (isFixed && type !== 'thunks'));
    const changes = { result, jumps: [], canBreak: false, canContinue: false, canThrow: false };
    return this.copy({ ...changes, variables: this.variables.filter(isSafe) }).with(parameters);
  }
}
