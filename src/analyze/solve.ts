// Runs the domains that depend on each other until none of them has anything to add. See points-to/assumptions.ts.
import { checkBounds } from './bounds/bounds.ts';
import { checkEarlyFields } from './effects/early-fields.ts';
import { Effects } from './effects/effects.ts';
import type { Flow } from './points-to/flow.ts';
import { checkWiderWrites } from './points-to/wider-writes.ts';
import { checkStablePaths } from './effects/stability.ts';

/** Checks one kind of claim against the flow as it is now, and says whether it withdrew any. */
type Check = (flow: Flow, effects: Effects) => boolean;

const CHECKS: Check[] = [
  checkStablePaths,
  ({ numbers }) => numbers.checkClaims(),
  checkBounds,
  checkWiderWrites,
  checkEarlyFields,
];

/** Gives the effects of the final flow. */
export function solve(flow: Flow): Effects {
  for (;;) {
    flow.graph.solve();
    const effects = new Effects(flow);
    const withdrawn = CHECKS.map((check) => check(flow, effects));
    if (!withdrawn.includes(true)) return effects;
  }
}
