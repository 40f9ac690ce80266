// What rows cannot say about `Object` and `Reflect`, which reach properties by any name.
import { contains, unwrap } from '../../syntax/nodes.ts';
import { untracedAccess } from './boundary.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { rebind } from './function-models.ts';
import type { Cell } from './graph.ts';
import { copyProperties } from './patterns.ts';
import { write } from './properties.ts';

export function assign(call: BuiltinCall): Cell {
  const { flow, node } = call;
  const target = call.arg(0);
  for (const source of call.args.slice(Math.min(1, call.invocation.spreadFrom)))
    copyProperties(flow, node, source, (key, value) => write(flow, node, target, key, value));
  flow.uses.hiddenMutations.push({ cell: target, at: node });
  return call.itself(target, call.argNode(0));
}

/** With the prototype of a class, the result is an instance that no constructor has filled. */
export function create(call: BuiltinCall): Cell {
  const { flow } = call;
  const prototype = call.argNode(0);
  if (prototype && unwrap(prototype).type === 'NullLiteral' && call.args.length === 1)
    return flow.graph.holding(flow.heap.siteAt(call.node, 'object'));
  flow.graph.flow(call.given(0), flow.boundary.escaped);
  return flow.boundary.unknown;
}

/** The arguments escape, and any property of the first may be read. */
function openUp(call: BuiltinCall, isWritten: boolean): void {
  const { flow } = call;
  flow.graph.flow(call.kept(0), flow.boundary.escaped);
  flow.graph.flow(call.arg(0), flow.boundary.enumerated);
  untracedAccess(flow, 'reads', '*');
  if (isWritten) untracedAccess(flow, 'writes', '*');
}

/** The functions of a descriptor get the described object as `this`. */
function rebindIn(call: BuiltinCall, descriptors: Cell): void {
  rebind(call.flow, descriptors);
  call.flow.graph.onSite(descriptors, ({ kind, node, every }) => {
    if (kind === 'object' && node.type === 'ObjectExpression' && contains(call.node, node)) rebindIn(call, every);
  });
}

/** `Object.defineProperty`, `getOwnPropertyDescriptor` and their plurals. */
export function describe(call: BuiltinCall): Cell {
  openUp(call, true);
  if (call.args.length > 1) rebindIn(call, call.args.at(-1)!);
  return call.builtin.name.startsWith('Object.define') ? call.arg(0) : call.flow.boundary.unknown;
}

const WRITING = new Set(['Reflect.set', 'Reflect.deleteProperty', 'Reflect.defineProperty']);

export function reflect(call: BuiltinCall): Cell {
  const { flow, builtin, node } = call;
  openUp(call, WRITING.has(builtin.name));
  if (WRITING.has(builtin.name)) flow.uses.hiddenMutations.push({ cell: call.arg(0), at: node });
  if (builtin.name === 'Reflect.apply') rebind(flow, call.arg(0));
  // It can run a function, a constructor, a getter or a setter.
  flow.callGraph.invocation(node, []).isUntraced = true;
  return flow.boundary.unknown;
}
