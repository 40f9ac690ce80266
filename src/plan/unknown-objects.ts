// Why a member is found at run time, through `Dynamic`: the analysis does not follow the object. One value from
// `JSON.parse` can cause a hundred such accesses, so the reason is given once, where the value comes in.
import { isFunction, type Node } from '@babel/types';
import type { Analysis } from '../analyze/analysis.ts';
import { Origins } from '../analyze/points-to/origins.ts';
import { isCall } from '../syntax/nodes.ts';
import { lineOf, type Explanation } from './explanation.ts';

function causeOf(origin: Node, { bindings, flow }: Analysis): string {
  if (isCall(origin)) return 'what this call gives is not followed';
  const { node } = bindings.routineOf(origin);
  const isParameter = isFunction(node) && origin.end! <= node.body.start!;
  const callable = isParameter ? flow.callGraph.callables.get(node) : undefined;
  if (callable?.isUntraced) return 'its function is called in ways that are not followed';
  return callable?.isExposed ? 'PHP code can pass any value of its type' : 'this value is not followed';
}

/** `objects` are the expressions whose members went through `Dynamic`. */
export function explainUnknownObjects(objects: readonly Node[], analysis: Analysis): Explanation[] {
  if (objects.length === 0) return [];
  const origins = new Origins(analysis.flow);
  const byOrigin = new Map<Node, Node[]>();
  for (const object of objects) {
    const origin = origins.of(object);
    if (origin && !byOrigin.get(origin)?.push(object)) byOrigin.set(origin, [object]);
  }
  return Array.from(byOrigin, ([origin, [first, ...more]]) => {
    const line = lineOf(first, analysis.bindings.routineOf(first).file.name);
    const uses = more.length > 0 ? `${more.length + 1} uses, first at ${line}` : line;
    const message = `The members of this are found at run time (${uses}), because ${causeOf(origin, analysis)}.`;
    return { at: origin, code: 'GENERAL', message };
  });
}
