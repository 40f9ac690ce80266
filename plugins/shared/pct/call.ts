// What each member of `Pct` is given, and how it reports a wrong use.
import { unwrap, type Expression, type Node, type Path, type State, type Statement } from 'tusk-php/plugin';
import type { Dialect } from './dialect.ts';

/** One call of a member of `Pct`. */
export interface PctCall {
  path: Path;
  name: string;
  args: Path[];
  state: State;
  dialect: Dialect;
}

export type PctMembers = Record<string, (call: PctCall) => Expression | Statement[]>;

/** `try` for a call of `Pct.try`. */
export function pctMemberOf(wrapped: Node | null | undefined, state: Pick<State, 'facts'>): string | undefined {
  const node = wrapped && unwrap(wrapped);
  return node?.type === 'CallExpression'
    ? /^Pct\.(\w+)$/.exec(state.facts.globalNameOf(node.callee) ?? '')?.[1]
    : undefined;
}

export function misuse({ name, state }: PctCall, at: Path, problem: string, hint?: string): Expression {
  return state.error(at, `Pct.${name} ${problem}.`, { code: 'PRATPHALL', hint });
}
