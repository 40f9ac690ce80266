// What JavaScript's built-ins do with their arguments. One that has no model gives an unknown value of its declared
// type, and lets its arguments escape.
import type { Node } from '@babel/types';
import { numberNamed } from '../../builtins/names.ts';
import { CHANGING_METHODS, isActive, isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import { arrayModels } from './array-models.ts';
import * as Trait from './traits.ts';
import { callValue } from './calls.ts';
import { collectionModels } from './collection-models.ts';
import { ORDINARY, type Flow } from './flow.ts';
import type { Invocation } from './call-graph.ts';
import { Cell } from './graph.ts';
import { objectModels } from './object-models.ts';
import { primitiveModels } from './primitive-models.ts';
import { keep, lend } from './reads.ts';
import { globalNameOf } from '../declarations/classes.ts';

/** One use of a built-in. */
export class BuiltinCall {
  readonly node: Node;
  readonly args: Cell[];

  constructor(
    readonly flow: Flow,
    readonly invocation: Invocation,
    readonly name: string,
    /** For `new`, the object being made. */
    readonly receiver: Cell,
  ) {
    this.node = invocation.node;
    this.args = invocation.args;
  }

  /** The node of the receiver, where the source spells out the call. */
  get receiverNode(): Node | undefined {
    const callee = this.invocation.isDirect && isCall(this.node) ? unwrap(this.node.callee) : undefined;
    return isMember(callee) ? callee.object : undefined;
  }

  arg(index: number): Cell {
    return this.args[Math.min(index, this.invocation.spreadFrom)] ?? this.flow.constant(Trait.UNDEFINED);
  }

  argNode(index: number): Node | undefined {
    return this.invocation.isDirect ? (this.node as { arguments?: Node[] }).arguments?.[index] : undefined;
  }

  /** The arguments from `first` on, which the built-in stores. */
  kept(first: number, last = Infinity): Cell {
    for (let index = first; index <= last && index < this.args.length; index++) {
      const node = this.argNode(index);
      if (node) keep(this.flow, node);
    }
    return this.flow.graph.union(...this.args.slice(Math.min(first, this.invocation.spreadFrom), last + 1));
  }

  /** Values that the built-in copies out of `holder`. */
  copied(value: Cell, holder = this.receiver): Cell {
    return lend(this.flow, this.node, value, { cell: holder });
  }

  /** Calls an argument. The first `lent` of `args` are read out of the receiver. */
  callback(index: number, args: Cell[], lent: number[] = []): Cell {
    const call = this.flow.callGraph.invocation(this.argNode(index) ?? this.node, []);
    const builtin = this.argNode(index) && globalNameOf(this.argNode(index)!, this.flow.bindings);
    if (builtin && /^(String|Number|Boolean)$/.test(builtin)) {
      call.args.push(args[0]);
      applyModel(this.flow, call, builtin, undefined);
      return call.result;
    }
    if (builtin && /^(parse(Int|Float)|Math\.\w+)$/.test(builtin)) return this.flow.constant(Trait.ANY_NUMBER);
    const where = (position: number) => ({ argument: { call, index: position } });
    call.args.push(
      ...args.map((cell, position) =>
        lent.includes(position) ? lend(this.flow, this.node, cell, { cell: this.receiver }, where(position)) : cell,
      ),
    );
    return callValue(this.flow, call, this.arg(index), this.args[index + 1]);
  }

  /** The built-in sees its receiver and its arguments as they are after the last argument has been evaluated. */
  lendOperands(): void {
    const written = this.invocation.isDirect && isCall(this.node) ? this.node.arguments : [];
    const last = written.findLastIndex(isActive);
    if (last < 0 || CHANGING_METHODS.test(this.name.replace('Array.', ''))) return;
    for (const receiver of [this.receiverNode, ...written.slice(0, last)])
      if (receiver) this.flow.uses.walks.push({ receiver, at: this.node });
  }

  mutates(): void {
    const receiver = this.receiverNode;
    if (receiver) this.flow.uses.mutations.push({ receiver, at: this.node });
    else this.flow.uses.hiddenMutations.push({ cell: this.receiver, at: this.node });
  }

  array(items: Cell): Cell {
    return this.flow.heap.arrayOf(this.node, items);
  }

  make(name: string): Cell {
    return this.flow.graph.holding(this.flow.heap.builtinAt(this.node, name));
  }
}

/** Gives the result, as a cell or as bits. */
export type Model = (call: BuiltinCall) => Cell | number;

let table: Map<string, Model> | undefined;

function modelOf(name: string): Model | undefined {
  table ??= new Map(
    [arrayModels, collectionModels, objectModels, primitiveModels].flatMap((models) =>
      Object.entries(models()).flatMap(([names, model]) => {
        const [, owner = '', members] = /^(new |\w+\.)?(.*)$/.exec(names)!;
        return members.split(' ').map((member): [string, Model] => [owner + member, model]);
      }),
    ),
  );
  const general = name
    .replace(/^(new )?Weak(Map|Set)\b/, '$1$2')
    .replace(/^(new )?(Big)?(Int|Uint|Float)\d+\w*Array\b/, '$1TypedArray');
  return table.get(general) ?? table.get(general.replace(/\..*/, '.*'));
}

export function hasModel(name: string): boolean {
  return modelOf(name) !== undefined;
}

export function applyModel(flow: Flow, invocation: Invocation, name: string, receiver: Cell | undefined): void {
  if (invocation.builtins.has(name)) return;
  invocation.builtins.add(name);
  const isNew = name.startsWith('new ');
  const made =
    receiver ??
    (isNew && name !== 'new Array'
      ? flow.graph.holding(flow.heap.builtinAt(invocation.node, name.slice(4)))
      : new Cell());
  const call = new BuiltinCall(flow, invocation, name, made);
  const model = modelOf(name);
  if (/^(Map|Set)\.(set|add|delete|clear)$/.test(name))
    flow.uses.collectionChanges.push({ cell: made, at: invocation.node });
  call.lendOperands();
  if (!model) flow.graph.flow(call.kept(0), flow.boundary.escaped);
  const result = model ? model(call) : isNew ? made : flow.boundary.unknown;
  flow.graph.flow(typeof result === 'number' ? flow.constant(result) : result, invocation.result);
}

/** A global that is read, not called. */
export function globalValue(flow: Flow, name: string): Cell {
  if (name === 'undefined') return flow.constant(Trait.UNDEFINED);
  const value = numberNamed(name);
  // Such a number is a limit to compare with, not something that sums start from.
  return typeof value === 'number'
    ? flow.constant(
        Trait.bitsOfNumber(value),
        Math.min(Math.abs(value) || 0, Number.isSafeInteger(value) ? Infinity : ORDINARY),
      )
    : flow.boundary.unknown;
}
