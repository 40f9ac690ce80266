// Checks the claims that a path is left as it is, which let a test or an assignment speak for a later read:
//   if (this.next !== null) { this.advance(); this.next.value }      // fails if `advance` can assign `next`
import type { Node } from '@babel/types';
import { isMember, unwrap } from '../../syntax/nodes.ts';
import type { Step } from '../control-flow/graph.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Path } from '../points-to/paths.ts';
import type { Stable } from '../points-to/versions.ts';
import type { Effects } from './effects.ts';
import type { Hazard } from './hazard.ts';

export function checkStablePaths(flow: Flow, effects: Effects): boolean {
  const known = new Map<Path, Hazard[] | undefined>();
  const hazardsOf = (path: Path) => {
    if (!known.has(path)) {
      const isPlain = path.narrowedAt.every((source) => isStorage(flow, effects, source));
      known.set(
        path,
        isPlain ? [...new Set(path.narrowedAt.flatMap((source) => effects.changingPath(source)))] : undefined,
      );
    }
    return known.get(path);
  };
  return flow.stablePaths.check((claim) => {
    const hazards = hazardsOf(claim.path);
    return (
      !!hazards && (hazards.length === 0 || !stepsOf(flow, claim).some((step) => effects.happensAt(step, hazards)))
    );
  });
}

function stepsOf({ controlFlow }: Flow, { routine, span, path }: Stable): Step[] {
  if (span) return span.block.steps.slice(span.first, span.end);
  // The checker knows of the path's own assignments.
  const steps = controlFlow.graphOf(routine).blocks.flatMap((block) => block.steps);
  return steps.filter((step) => !step.isStore || (isMember(step.node) && !path.steps.get(step.block)?.includes(step)));
}

/** Reading it gives what was last stored in it: it is no accessor, and no property of a built-in that can change. */
function isStorage(flow: Flow, effects: Effects, wrapped: Node): boolean {
  const node = unwrap(wrapped);
  if (!isMember(node) || flow.bindings.resolved.has(node)) return true;
  const { sites = [] } = flow.cells.get(node.object) ?? {};
  const isBuiltin = sites.some((site) => site.builtin && !site.info?.find(flow.keyOf(node) ?? ''));
  const isTypedItem =
    flow.keyOf(node) === undefined &&
    flow
      .typeOf(unwrap(node.object))
      .parts.some(({ symbol }) => symbol?.origin === 'javascript' && /\dArray$|ClampedArray$/.test(symbol.name));
  return (
    !isBuiltin &&
    !isTypedItem &&
    !effects.runsCode(node) &&
    isStorage(flow, effects, node.object) &&
    (!node.computed || isStorage(flow, effects, node.property))
  );
}
