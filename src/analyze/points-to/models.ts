// Follows a call of a built-in by its row in the catalogue. One that has no row takes the safe meaning: its receiver and
// its arguments escape and may be changed, unknown code runs, and the result is anything.
import { builtinNamed, functionNamed, methodOf } from '../../builtins/catalogue.ts';
import { numberNamed } from '../../builtins/names.ts';
import type { Builtin } from '../../builtins/row.ts';
import { isCall, isMember } from '../../syntax/nodes.ts';
import { untracedAccess } from './boundary.ts';
import { BuiltinCall } from './builtin-call.ts';
import { applyEffects } from './builtin-effects.ts';
import { resultOf } from './builtin-sources.ts';
import type { Invocation } from './call-graph.ts';
import { callUntraced } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { noteCopy } from './copies.ts';
import * as Trait from './traits.ts';

export const hasModel = (name: string): boolean => builtinNamed(name)?.receiver !== undefined;

function rowOf(name: string, hasReceiver: boolean): Builtin | undefined {
  const [owner, key] = name.split('.');
  return hasReceiver && key !== undefined ? methodOf(owner, key) : functionNamed(name);
}

function assumeAnything(flow: Flow, invocation: Invocation, receiver: Cell | undefined): void {
  const { node, args, isDirect } = invocation;
  callUntraced(flow, invocation, receiver);
  untracedAccess(flow, 'reads', '*');
  untracedAccess(flow, 'writes', '*');
  for (const cell of receiver ? [receiver, ...args] : args) {
    flow.graph.flow(cell, flow.boundary.escaped);
    flow.graph.flow(cell, flow.boundary.enumerated);
    flow.uses.hiddenMutations.push({ cell, at: node });
  }
  const callee = isDirect && isCall(node) ? flow.calleeOf(node) : undefined;
  if (receiver && isMember(callee)) noteCopy(flow, callee.object);
}

/** An object that is not followed may be of a subclass, if an object that has escaped has a method of that name. */
function mayBeOverridden({ flow, invocation, builtin, receiver }: BuiltinCall): void {
  const namesakes = flow.boundary.methods.of(builtin.name.split('.')[1]);
  flow.graph.when(receiver, Trait.UNKNOWN_OBJECT, () =>
    flow.graph.when(namesakes, Trait.UNTRACED, () => callUntraced(flow, invocation, receiver)),
  );
}

/** `name` is `Math.max`, `new Map`, or with a receiver `Array.push`. The receiver of `new` is what `super()` fills. */
export function applyModel(flow: Flow, invocation: Invocation, name: string, receiver: Cell | undefined): void {
  if (invocation.builtins.has(name)) return;
  invocation.builtins.add(name);
  flow.callGraph.globals.add(name);
  const builtin = rowOf(name, receiver !== undefined);
  if (!builtin) return assumeAnything(flow, invocation, receiver);
  const isMade = builtin.php.form === 'new' && !receiver;
  const self = isMade ? flow.graph.holding(flow.heap.builtinAt(invocation.node, name.slice('new '.length))) : receiver;
  const call = new BuiltinCall(flow, invocation, builtin, self ?? new Cell());
  if (builtin.receiver && builtin.php.form !== 'static') mayBeOverridden(call);
  applyEffects(call);
  flow.graph.flow(resultOf(call), invocation.result);
}

/** A global that is read, not called. */
export function globalValue(flow: Flow, name: string): Cell {
  if (name === 'undefined') return flow.constant(Trait.UNDEFINED);
  flow.callGraph.globals.add(name);
  const value = numberNamed(name);
  return value === undefined ? flow.boundary.unknown : flow.numbers.literal(value);
}
