// An array whose first item is taken again and again is a `Queue`, because `array_shift` moves all the other items:
//   while (todo.length > 0) visit(todo.shift());
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Change } from '../../analyze/aliasing/places.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { isLoop } from '../../syntax/nodes.ts';

/** The arrays that can be queues, each with a call of `shift`. PHP code gives and gets only lists. */
export function findQueues(analysis: Analysis): Map<Site, Node> {
  const isOwn = (site: Site) => site.kind === 'array' && site.role === 'array' && !site.isExposed;
  const shifts = analysis.arrayUses.changes.filter(
    (change) =>
      analysis.flow.callGraph.calls.get(change.at)?.builtins.has('Array.shift') && isRepeated(change, analysis),
  );
  return new Map(shifts.flatMap(({ at, places }) => places[0].cell.sites.filter(isOwn).map((site) => [site, at])));
}

function isRepeated({ at, places }: Change, { closures, bindings }: Analysis): boolean {
  const { name } = places.at(-1)!;
  if (typeof name !== 'object' || !closures.isBrieflyCaptured(name)) return true;
  let node: Node | undefined = at;
  while (node && node !== name.scope.node && !isLoop(node)) node = bindings.parents.get(node);
  return !!node && node !== name.scope.node;
}
