// What `Pct` needs to know of the preset that it works in.
import type { Expression, NamedType, Node, Path, State, Variable } from 'tusk-php/plugin';

export interface Dialect {
  /** The full PHP name of a type, if it has one. */
  className(type: NamedType, state: State): string | undefined;
  /** The full PHP name of a constant that PHP code elsewhere defines. */
  constantName(variable: Variable, state: State): string;
  /** A global variable that PHP code elsewhere defines. */
  globalVariable(name: string, at: Node, state: State): Expression;
  /** A value as PHP's own operators need it. */
  operand(path: Path, state: State): Expression;
  /** A `return` in a block of `Pct.try` or `Pct.declare` leaves the function around the call, not just the block. */
  returnsFromOuter: boolean;
}
