// One call of a built-in, and the steps of which rows and models are made. They note each new alias in `flow.uses`:
// `list.push(row)` keeps `row`, and `rows.slice()` copies the items of `rows`.
import type { Node } from '@babel/types';
import type { Builtin } from '../../builtins/row.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import type { Invocation } from './call-graph.ts';
import { callValue } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { noteCopy, copyOut } from './copies.ts';
import * as Trait from './traits.ts';

export class BuiltinCall {
  readonly node: Node;
  readonly args: Cell[];
  /** What its callbacks return. */
  readonly returned = new Cell();

  constructor(
    readonly flow: Flow,
    readonly invocation: Invocation,
    readonly builtin: Builtin,
    /** For `new`, the object being made. */
    readonly receiver: Cell,
  ) {
    this.node = invocation.node;
    this.args = invocation.args;
  }

  /** The node of the receiver, where the source spells out the call. */
  get receiverNode(): Node | undefined {
    const isSpelled = this.invocation.isDirect && this.builtin.receiver && isCall(this.node);
    const callee = isSpelled ? unwrap((this.node as { callee: Node }).callee) : undefined;
    return isMember(callee) ? callee.object : undefined;
  }

  mayOmit(index: number): boolean {
    return index >= Math.min(this.args.length, this.invocation.spreadFrom);
  }

  /** Those of the arguments from `first` to `last` that are given. What is spread can be at any later position. */
  given(first: number, last = Infinity): Cell {
    const { spreadFrom } = this.invocation;
    const cells = this.args.slice(Math.min(first, spreadFrom), last >= spreadFrom ? undefined : last + 1);
    return cells.length === 1 ? cells[0] : this.flow.graph.union(...cells);
  }

  arg(index: number): Cell {
    if (!this.mayOmit(index)) return this.args[index];
    if (this.invocation.spreadFrom === Infinity) return this.flow.constant(Trait.UNDEFINED);
    return this.flow.graph.union(this.given(index, index), this.flow.constant(Trait.MISSING));
  }

  argNode(index: number): Node | undefined {
    const isSpelled = this.invocation.isDirect && index < this.invocation.spreadFrom;
    return isSpelled ? (this.node as { arguments?: Node[] }).arguments?.[index] : undefined;
  }

  /** The arguments from `first` to `last`, which the built-in holds on to. */
  kept(first: number, last = Infinity): Cell {
    for (let index = first; index <= last && index < this.args.length; index++) {
      const node = this.argNode(index);
      if (node) noteCopy(this.flow, node);
    }
    return this.given(first, last);
  }

  /** Values that the built-in copies out of `container`. */
  copied(value: Cell, container = this.receiver): Cell {
    return copyOut(this.flow, this.node, value, { cell: container });
  }

  /** The result is this operand itself, as that of `list.sort()` is `list`. */
  itself(cell: Cell, node: Node | undefined): Cell {
    if (node) this.flow.uses.sameAs.set(this.node, node);
    return cell;
  }

  /** A call of the argument at `index`, to which the caller adds the arguments before it gives it to `callBack`. */
  invocationOf(index: number, args: Cell[] = []): Invocation {
    const { callGraph } = this.flow;
    const node = this.argNode(index);
    const invocation = callGraph.invocation(node ?? this.node, args);
    if (node) callGraph.callbacks.set(node, [...(callGraph.callbacks.get(node) ?? []), invocation]);
    return invocation;
  }

  callBack(index: number, invocation: Invocation, self = this.flow.constant(Trait.UNDEFINED)): Cell {
    return callValue(this.flow, invocation, this.arg(index), self);
  }

  /** The call changes its receiver, which is an array. */
  mutates(): void {
    const receiver = this.receiverNode;
    if (receiver) this.flow.uses.mutations.push({ receiver, at: this.node });
    else this.flow.uses.hiddenMutations.push({ cell: this.receiver, at: this.node });
  }

  /** Other code runs at `at` while the built-in is going through an operand. */
  walks(operand: Node | undefined, at = this.node): void {
    if (operand) this.flow.uses.walks.push({ receiver: operand, at });
  }

  array(items: Cell): Cell {
    return this.flow.heap.arrayOf(this.node, items);
  }

  make(name: string): Cell {
    return this.flow.graph.holding(this.flow.heap.builtinAt(this.node, name));
  }
}

/** Gives the result of a built-in that no row can describe. */
export type Model = (call: BuiltinCall) => Cell;
