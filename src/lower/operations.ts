// The steps of lowering that are no node of their own, such as "convert this to a number". A plugin offers some under
// `operations`, and any plugin asks for one through `state.operations`. As with visitors, the first plugin that gives a
// result wins, so a plain form can stand in front of the general one, and no plugin need import another.
import type { Node } from '@babel/types';
import type { Expression } from '../php/nodes.ts';
import type { Value } from '../plan/value.ts';

/** A PHP expression, with what it can be at run time. */
export interface Operand {
  code: Expression;
  value: Value;
  /** Its source, if it has one. */
  node?: Node;
}

export interface Operations {
  /** The name of a property. */
  toKey(operand: Operand): Expression;
}

/** What a plugin offers: each function also gets `state`, last, and may give nothing to pass the turn on. */
export type OfferedOperations<State> = {
  [Name in keyof Operations]?: (
    ...args: [...Parameters<Operations[Name]>, state: State]
  ) => ReturnType<Operations[Name]> | undefined | false;
};

/** No plugin gave a result. The dispatcher reports that at the node that is being lowered. */
export class MissingOperation extends Error {
  constructor(readonly operation: string) {
    super(`no plugin offers the operation "${operation}"`);
  }
}

type Offer = (...args: unknown[]) => unknown;

export function operationsOf<State>(plugins: { operations?: OfferedOperations<State> }[], state: State): Operations {
  const bound = (name: string): Offer => {
    const offers = plugins.flatMap(({ operations }) => (operations as Record<string, Offer>)?.[name] ?? []);
    return (...args) => {
      for (const offer of offers) {
        const result = offer(...args, state);
        if (result) return result;
      }
      throw new MissingOperation(name);
    };
  };
  // An operation that no plugin offers must still fail by name, so each is bound when it is first asked for.
  const known: Record<string, Offer> = {};
  return new Proxy(known, { get: (_, name: string) => (known[name] ??= bound(name)) }) as unknown as Operations;
}
