import type { Cell, State, Value } from 'tusk-php/plugin';

/** All that some cells hold. */
export const valueIn = (cells: (Cell | undefined)[], state: State): Value => state.plan.values.inAll(cells);
