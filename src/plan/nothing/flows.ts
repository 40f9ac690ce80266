// The flows of `null`. Cells between which a `null` can pass unchanged form one flow, and all hold it in the same form.
// A flow ends at the read of a variable or member, or at a call, since the PHP can convert the value there.
import type { Node } from '@babel/types';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { isCall, isMember } from '../../syntax/nodes.ts';

export const UNDEFINED = Trait.UNDEFINED | Trait.ABSENT;
export const hasNull = (cell: Cell | undefined): cell is Cell => !!cell && (cell.bits & Trait.NULL) !== 0;
export const hasBoth = ({ bits }: Cell): boolean => (bits & Trait.NULL) !== 0 && (bits & UNDEFINED) !== 0;

export class NullFlows {
  /** All that can hold `null`. */
  readonly cells = new Set<Cell>();
  /** The cells at which a flow starts, with their nodes. Their inputs are the flow that ends there. */
  readonly conversionPoints = new Map<Cell, Node>();
  private readonly parents = new Map<Cell, Cell>();
  private readonly outside: Set<Cell>;
  /** The cells that gather what exposed objects hold under one name. */
  private readonly byName: Set<Cell>;
  /** For a read of an object that is not followed, the flows that it may draw on. They need not have one form. */
  private readonly farSources = new Map<Cell, Cell[]>();

  constructor(private readonly flow: Flow) {
    const { kept, host, exposed, enumerated, serialized, stringified } = flow.boundary;
    this.outside = new Set([host, exposed, enumerated, serialized, stringified]);
    this.byName = new Set([...kept.entries()].filter(([name]) => name !== '*').map(([, cell]) => cell));
    for (const [node, cell] of flow.cells) {
      if (!hasNull(cell)) continue;
      this.cells.add(cell);
      if (!flow.isGeneral && this.canConvert(node, cell)) this.conversionPoints.set(cell, node);
    }
    for (const cell of this.cells)
      for (const next of [...this.sourcesOf(cell), ...this.targetsOf(cell)]) this.cells.add(next);
    for (const [cell, read] of flow.boundary.keptReads) this.separate(cell, flow.cells.get(read));
    this.connect();
  }

  /** One cell that stands for the whole flow. */
  flowOf(cell: Cell): Cell {
    let root = cell;
    while (this.parents.has(root)) root = this.parents.get(root)!;
    for (let next, each = cell; each !== root; each = next) {
      next = this.parents.get(each)!;
      this.parents.set(each, root);
    }
    return root;
  }

  join(first: Cell, second: Cell): void {
    const [a, b] = [this.flowOf(first), this.flowOf(second)];
    if (a !== b) this.parents.set(b, a);
  }

  sourcesOf(cell: Cell): Cell[] {
    const inputs = [...(cell.inputs ?? []), ...(this.farSources.get(cell) ?? [])];
    return inputs.filter((input) => hasNull(input) && !this.outside.has(input));
  }

  /** `read` has no `null` if its type rules that out, and else is a point at which each source can be converted. */
  private separate(given: Cell, read: Cell | undefined): void {
    if (!read || (hasNull(read) && !this.conversionPoints.has(read))) return;
    this.outside.add(given);
    const sources = given.inputs!.flatMap((source) => (this.byName.has(source) ? (source.inputs ?? []) : [source]));
    this.farSources.set(read, [...(this.farSources.get(read) ?? []), ...sources]);
  }

  private targetsOf({ edges = [], bits }: Cell): Cell[] {
    const carrying = edges.filter(({ to, mapBits }) => hasNull(to) && (mapBits?.(bits) ?? bits) & Trait.NULL);
    return carrying.map(({ to }) => to).filter((to) => !this.outside.has(to));
  }

  private connect(): void {
    // A cell that gathers fields would join them all, though nothing reads it.
    const gathering = [...this.flow.heap.sites.map(({ every }) => every), ...this.byName];
    const unread = new Set(gathering.filter((cell) => !this.targetsOf(cell).length));
    const firstSources = new Map<Cell, Cell>();
    for (const cell of this.cells) {
      if (this.outside.has(cell)) continue;
      for (const target of this.targetsOf(cell)) {
        if (unread.has(target)) continue;
        if (this.conversionPoints.has(target) && !firstSources.has(target)) firstSources.set(target, cell);
        this.join(firstSources.get(target) ?? target, cell);
      }
    }
  }

  /** PHP needs the variable itself, and no call around it, where that is assigned or its array may be changed. */
  private canConvert(node: Node, cell: Cell): boolean {
    const { bindings, versions } = this.flow;
    if (node.type === 'ObjectProperty') return true;
    const isRead = node.type === 'Identifier' || isMember(node) || isCall(node) || node.type === 'AwaitExpression';
    if (!isRead || versions.isTarget(node)) return false;
    const [user, used] = bindings.consumerOf(node);
    if (isMember(user)) return user.object !== used;
    const holdsArrays = cell.bits & Trait.UNKNOWN_ARRAY || cell.sites.some(({ kind }) => kind === 'array');
    return !isCall(user) || (user.callee !== used && !(holdsArrays && this.mayBeReference(user)));
  }

  private mayBeReference(call: Node): boolean {
    const { targets, isUntraced } = this.flow.callGraph.calls.get(call) ?? {};
    return targets?.size === 1 && !isUntraced;
  }
}
