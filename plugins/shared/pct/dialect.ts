// What `Pct` needs to know of the preset that it works in.
import { php, type Expression, type Node, type Path, type State, type Variable } from 'tusk-php/plugin';
import { globalClass } from '../../standard/classes/references.ts';
import { forHost } from '../../standard/library/php-library.ts';
import { homesOf } from '../../standard/modules/homes.ts';
import { ambientName } from '../../standard/modules/host-names.ts';
import { isExternal, type NamedType } from './markers.ts';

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
    if (typeof type === 'string') return globalClass(type);
    if (isExternal(type, state)) return ambientName(type, state);
    const home = homesOf(state).of(type);
    return home.kind === 'class' ? home.name : undefined;
  },
  constantName: ambientName,
  globalVariable: (name) => php.offset(php.variable('GLOBALS'), php.string(name)),
  operand: forHost,
  returnsFromOuter: false,
};
