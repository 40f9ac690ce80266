// All that a program does with arrays, sorted for the aliasing domain. None of it depends on the forms of the arrays.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { builtinNamed, changesOfArrayMethod } from '../../builtins/catalogue.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import type { Effects } from '../effects/effects.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import { STRING } from '../points-to/traits.ts';
import type { Copy as Recorded } from '../points-to/uses.ts';
import type { Variable } from '../scopes/model.ts';
import type { Closures } from './closures.ts';
import { findCopies, type Copy } from './copies.ts';
import { Operands, type Span } from './operands.ts';
import { changeTo, holdsArrays, nameOf, type Change, type PlaceName } from './places.ts';

/** An array that is read from a place, and the time for which the reader needs it. */
export interface Read {
  source: Node;
  cell: Cell;
  from: PlaceName;
  span: Span;
}

/** Something that is done to the arrays in a cell. */
export interface Event {
  cell: Cell;
  at: Node;
}

export class ArrayUses {
  readonly copies: Copy[];
  readonly changes: Change[];
  readonly reads: Read[] = [];
  /** Uses that are not on the whitelist. */
  readonly unlisted: Event[] = [];
  /** Changes that are not made in a place that the source names. */
  readonly indirectChanges: Event[];
  /** Calls such as `pop` whose result is used: the items that they give have left their array. */
  readonly removals: Event[];
  private readonly byReceiver = new Map<Variable, Copy[]>();

  constructor(
    readonly flow: Flow,
    readonly effects: Effects,
    readonly closures: Closures,
  ) {
    this.copies = findCopies(flow);
    for (const copy of this.copies)
      for (const receiver of copy.receivers ?? []) append(this.byReceiver, receiver, copy);
    const changes = flow.uses.mutations.map(({ receiver, at }) => changeTo(flow, receiver, at));
    this.changes = changes.filter(({ places }) => places.length > 0);
    this.removals = this.changes
      .filter(({ at }) => this.givesRemoved(at))
      .map(({ at, places: [{ cell }] }) => ({ at, cell }));
    this.indirectChanges = [...flow.uses.hiddenMutations, ...this.computedCalls(), ...this.detachedMethods()];
    this.findReads();
  }

  copiesTo(variable: Variable): Copy[] {
    return this.byReceiver.get(variable) ?? [];
  }

  /** Whether the place that is passed to a call can come to hold another array before the call is over. */
  mayLoseItsPlace({ source, argument }: Copy): boolean {
    const { call, index } = argument!;
    const later = (call.node as t.CallExpression).arguments.slice(index + 1);
    const hazards = this.effects.changingPath(source);
    const step = this.flow.controlFlow.stepOf(call.node)!;
    return this.effects.happensAt(step, hazards) || later.some((code) => this.mayReplace(code, source));
  }

  /** Whether the receiver of a change can come to stand for another array before the change is made. */
  isReplacedFirst({ at, places: [{ node }] }: Change): boolean {
    const [parent, child] = this.flow.bindings.consumerOf(at);
    const key = isMember(at) && at.computed ? [at.property] : [];
    const value = parent.type === 'AssignmentExpression' && parent.left === child ? [parent.right] : [];
    return (isCall(at) ? at.arguments : [...key, ...value]).some((code) => this.mayReplace(code, node));
  }

  private mayReplace(code: Node, place: Node): boolean {
    return !isFunction(unwrap(code)) && this.effects.happensIn(code, this.effects.changingPath(place));
  }

  private findReads(): void {
    const { flow } = this;
    const operands = new Operands(flow, new Set(this.copies.map(({ source }) => source)));
    const receivers = new Set(this.changes.flatMap(({ places }) => places.map(({ node }) => node)));
    for (const [source, cell] of flow.cells) {
      if (!holdsArrays(cell)) continue;
      if (source.type === 'ThisExpression') this.unlisted.push({ at: source, cell });
      const from = nameOf(flow, source);
      // A name that is only declared or assigned has no step that reads it.
      if (!from || !flow.controlFlow.stepOf(source)) continue;
      const span = operands.spanOf(source);
      if (!span) this.unlisted.push({ at: source, cell });
      else if (!receivers.has(source) || this.isPassedOn(source)) this.reads.push({ source, cell, from, span });
    }
  }

  /** The receiver of `sort` is also its result. */
  private isPassedOn(receiver: Node): boolean {
    const { bindings, uses } = this.flow;
    return uses.sameAs.has(bindings.consumerOf(bindings.consumerOf(receiver)[0])[0]);
  }

  private givesRemoved(at: Node): boolean {
    const builtins = [...(this.flow.callGraph.calls.get(at)?.builtins ?? [])];
    const isUsed = this.flow.bindings.consumerOf(at)[0].type !== 'ExpressionStatement';
    return isUsed && builtins.some((name) => builtinNamed(name)?.changes?.includes('shrinks'));
  }

  /** `list[name]()` can be any method. */
  private computedCalls(): Event[] {
    const { flow } = this;
    return [...flow.callGraph.calls.keys()].flatMap((at) => {
      const callee = flow.calleeOf(at);
      if (!isMember(callee) || flow.keyOf(callee) !== undefined) return [];
      const cell = flow.cells.get(callee.object);
      return holdsArrays(cell) && (flow.cells.get(callee.property)?.bits ?? 0) & STRING ? [{ at, cell }] : [];
    });
  }

  /** After `const add = [].push`, unknown code can change any array that it is given. */
  private detachedMethods(): Event[] {
    const { flow } = this;
    const isDetached = ({ at, container, variable }: Recorded) => {
      if (variable) return false;
      if (changesOfArrayMethod(container?.key ?? (isMember(at) ? (flow.keyOf(at) ?? '') : '')).length === 0)
        return false;
      // `Array.prototype` is no value that the analysis follows.
      return !container || holdsArrays(container.cell);
    };
    return flow.uses.copies.filter(isDetached).map(({ at }) => ({ at, cell: flow.boundary.unknown }));
  }
}

export function append<K, V>(groups: Map<K, V[]>, key: K, item: V): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item]);
}
