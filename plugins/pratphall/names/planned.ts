// The preset's own plan: the choices that reach beyond one file, such as the name of each global. A part is made once,
// from the facts alone. It cannot see the file that is being lowered, so the order of the files does not change it.
import type { Plan, State } from 'tusk-php/plugin';

/** What of a `State` is the same in every file. */
export type Program = Pick<State, 'facts' | 'plan'>;

export function planned<Part>(make: (program: Program) => Part): (program: Program) => Part {
  const parts = new WeakMap<Plan, Part>();
  return ({ facts, plan }) => {
    if (!parts.has(plan)) parts.set(plan, make({ facts, plan }));
    return parts.get(plan)!;
  };
}
