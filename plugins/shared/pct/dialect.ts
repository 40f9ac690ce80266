// What `Pct` needs to know of the preset that it works in.
import {
  operandOf,
  php,
  type Expression,
  type NamedType,
  type Node,
  type Path,
  type State,
  type Variable,
} from 'tusk-php/plugin';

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

export const standardDialect: Dialect = {
  className(type, state) {
    if (typeof type === 'string') return state.plan.statics.globalClass(type);
    if (state.facts.typeNames.isExternal(type)) return state.plan.host.nameOf(type);
    const storage = state.plan.names.storageOf(type);
    return storage.kind === 'class' ? storage.name : undefined;
  },
  constantName: (variable, state) => state.plan.host.nameOf(variable),
  globalVariable: (name) => php.offset(php.variable('GLOBALS'), php.string(name)),
  operand: (path, state) => state.operations.toHost(operandOf(path, state)),
  returnsFromOuter: false,
};
