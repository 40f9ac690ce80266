// A variable node can stand for a local that has no PHP name yet. The link stage names it, and works out which
// closures capture it and how, so a plugin can move code into or out of a closure without minding either.
import type { Expression, Identifier, Node, Parameter, Variable } from './nodes.ts';

export interface Local {
  /** The name that it gets if that is free. */
  name: string;
  /** Each round of a loop has a variable of its own, as with `let`. */
  isPerIteration?: boolean;
  /** How closures capture it. By default, by reference only where a copy would miss a change. */
  capture?: 'value' | 'reference';
  /** Other code knows it by name, so it is never renamed. */
  isFixed?: boolean;
}

const LOCAL = Symbol('local');
const WRITTEN = Symbol('written');
const TRANSIENT = Symbol('transient');

interface Marks {
  [LOCAL]?: Local;
  [WRITTEN]?: boolean;
  [TRANSIENT]?: boolean;
}

export function localVariable(local: Local): Variable {
  return { kind: 'variable', name: local.name, curly: false, [LOCAL]: local } as Variable;
}

export function localParameter(local: Local, parameter: Parameter): Parameter {
  return { ...parameter, name: { kind: 'identifier', name: local.name, [LOCAL]: local } as Identifier };
}

export function localOf(node: Node): Local | undefined {
  return (node as Marks)[LOCAL];
}

/** Marks an argument that the callee takes by reference. */
export function passedByReference<T extends Expression>(argument: T): T {
  return Object.assign(argument, { [WRITTEN]: true });
}

export function isPassedByReference(node: Node): boolean {
  return (node as Marks)[WRITTEN] ?? false;
}

/** Marks a closure that does not escape the call that it is passed to, as with `array_map`. */
export function transient<T extends Expression>(closure: T): T {
  return Object.assign(closure, { [TRANSIENT]: true });
}

export function isTransient(node: Node): boolean {
  return (node as Marks)[TRANSIENT] ?? false;
}
