// A call that is proven to reach one built-in, such as `list.map(f)` on an array or `Math.max(a, b)`. The operation
// `builtin` gets one. Its parts are lowered once, so an offer may look at their PHP and still pass the turn on.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Builtin } from '../builtins/row.ts';
import type { Argument, Expression } from '../php/nodes.ts';
import type { Value } from '../plan/value.ts';
import type { Operand } from './operations.ts';

export interface BuiltinUse {
  readonly path: NodePath;
  /** Its row in the catalogue, whose `name` is `Array.map`, `Math.max` or `new Map`. */
  readonly builtin: Builtin;
  /** The last part of the name: `map`. */
  readonly key: string;
  /** For a method, the path of the receiver. */
  readonly object?: NodePath;
  readonly receiver: Operand;
  /** The paths of the arguments. */
  readonly paths: readonly NodePath[];
  /** The number of arguments. It is NaN if one is spread, so that every comparison fails. */
  readonly count: number;
  readonly result: Value;
  node(index: number): Node;
  value(index: number): Value;
  arg(index: number): Operand;
  code(index: number): Expression;
  /** All the arguments as they are, spread ones too. */
  readonly args: Argument[];
}
