// The forms of nothing. `undefined` is always PHP's `null`. JavaScript's `null` is that too, unless it is in a flow
// where both arrive and something tells them apart. There it is tagged: it is the enum case `JsNull::Value`.
//   function name(user: User | null) { return user === null ? '' : user.name }     // `?User`, and `$user === null`
//   function kind(x: string | null | undefined) { return x === null ? 1 : 2 }      // `$x === JsNull::Value`
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { givesNull } from '../../builtins/catalogue.ts';
import { isActive, isCall, isMember } from '../../syntax/nodes.ts';
import type { Explanation, Reason } from '../explanation.ts';
import { Demands, type Context } from './demands.ts';
import { hasBoth, hasNull, NullFlows, UNDEFINED } from './flows.ts';
import { ownNothing } from './origins.ts';
import { tellsByPresence } from './presence.ts';
import { ITEMS, mayHaveContents, PrintedValues } from './printing.ts';

/**
 * What is done to a value as it is read, to give it the form of the flow that it enters.
 * - `tag`: PHP's `null` stands for JavaScript's here, and becomes the case.
 * - `untag`: the case becomes PHP's `null`.
 * - `tagIfPresent`: a property, or an entry of a Map, that is there and holds PHP's `null` gives the case, and one that is absent does not.
 * - `tagResult`: a call of a method that may be a built-in such as `exec` asks for the case.
 */
export type NullConversion = 'tag' | 'untag' | 'tagIfPresent' | 'tagResult';

export class NothingPlan {
  private readonly context: Context;
  private readonly demands: Demands;
  /** By flow. */
  private readonly tagged = new Map<Cell, Reason>();
  private readonly fromPhp = new Set<Cell>();

  /** @internal With `isAlwaysTagged`, every `null` takes the general form. */
  constructor(
    private readonly analysis: Analysis,
    private readonly isAlwaysTagged: boolean,
  ) {
    const { flow } = analysis;
    const flows = new NullFlows(flow);
    const has = { null: ownNothing(flow, flows, Trait.NULL), undefined: ownNothing(flow, flows, UNDEFINED) };
    this.context = { analysis, flows, has, printed: new PrintedValues(flow) };
    this.demands = new Demands(this.context);
    for (const cell of flows.cells)
      if (cell.bits & Trait.UNTRACED || cell.inputs?.includes(flow.boundary.host)) this.fromPhp.add(flows.flowOf(cell));
    this.spread();
  }

  /** @internal The kinds of nothing in a cell, as the PHP holds them. */
  traitsOf(cell: Cell): number {
    const bits = cell.bits & Trait.NULLISH;
    if (!(bits & Trait.NULL)) return bits;
    if (this.isTagged(cell)) return (bits & ~Trait.NULL) | Trait.TAGGED_NULL;
    const takenFor = this.demands.takenFor.get(cell);
    if (takenFor === 'null') return bits & ~UNDEFINED;
    const { has } = this.context;
    return takenFor || (has.undefined(cell) && !has.null(cell)) ? bits & ~Trait.NULL : bits;
  }

  /** Whether the only `undefined` that a value can be is PHP's `null` from PHP code, which also passes for `null`. */
  isUndefinedOnlyFromPhp(node: Node): boolean {
    const cell = this.analysis.flow.cells.get(node);
    return !!cell && hasBoth(cell) && !this.context.has.undefined(cell);
  }

  /** Whether the only nothing that a read finds, before it is converted, is the case. */
  findsOnlyTagged(node: Node): boolean {
    const cell = this.analysis.flow.cells.get(node);
    return hasNull(cell) && !hasBoth(cell) && this.conversionAt(node) === 'untag' && this.arrivesTagged(cell);
  }

  /** Whether a `null` literal, or the `null`s that a call of `JSON.parse` makes, are the case. */
  isMadeTagged(node: Node): boolean {
    const { heap, cells } = this.analysis.flow;
    const cell = node.type === 'NullLiteral' ? cells.get(node) : heap.findSite(node, 'json')?.anyKey;
    return hasNull(cell) && this.isTagged(cell);
  }

  /** `node` is the read of a variable or member, a call, an `await`, or the property of a pattern. */
  conversionAt(node: Node): NullConversion | undefined {
    const cell = this.analysis.flow.cells.get(node);
    if (!hasNull(cell)) return undefined;
    const isPoint = this.context.flows.conversionPoints.get(cell) === node;
    if (!this.isTagged(cell)) return isPoint && this.hasTaggedSource(cell) ? 'untag' : undefined;
    const fromCall = isCall(node) ? this.conversionOfCall(node) : undefined;
    if (!isPoint) return fromCall;
    if (this.isOnlyNull(node, cell)) return this.arrivesTagged(cell) ? fromCall : 'tag';
    return tellsByPresence(node, this.context) ? 'tagIfPresent' : fromCall;
  }

  /** The keys, at any depth of the values that are printed, under which PHP's `null` is `undefined`. See `Console::inspect`. */
  undefinedKeysIn(nodes: readonly Node[], format: 'console' | 'json'): string[] {
    const cells = nodes.flatMap((node) => this.analysis.flow.cells.get(node) ?? []);
    if (!cells.some(mayHaveContents)) return [];
    const { contents, hasUnknown } = this.context.printed.of(cells);
    const parts = [...contents].filter(([key]) => format === 'console' || key !== ITEMS);
    const keys = parts.filter(([, held]) => held.some(this.context.has.undefined)).map(([key]) => key);
    const hasPlainNull =
      (hasUnknown && hasNull(this.analysis.flow.boundary.host)) ||
      parts.some(([, held]) => held.some((each) => hasNull(each) && !this.isTagged(each)));
    const isAll = keys.includes('*') || (keys.length > 3 && !hasPlainNull);
    return [...(isAll ? ['*'] : keys.toSorted()), ...(format === 'json' ? this.serializerKeys() : [])];
  }

  /** Whether evaluating `later` can change what the console would show of a value. */
  mayLookDifferentAfter(node: Node, later: Node): boolean {
    const { flow, effects } = this.analysis;
    if (!(isActive(later) || effects.runsCode(later)) || !flow.cells.has(node)) return false;
    const { hasUnknown, sites } = this.context.printed.of([flow.cells.get(node)!]);
    return hasUnknown || [...sites].some((site) => effects.mayChange(later, site));
  }

  /** @internal */
  explanations(): Explanation[] {
    const reasons = new Map(
      Array.from(this.isAlwaysTagged ? [] : this.tagged.values(), (reason) => [reason.at, reason]),
    );
    return Array.from(reasons.values(), ({ at, text }) => ({
      at,
      code: 'GENERAL',
      message: `A null is JsNull::Value, because ${text}.`,
    }));
  }

  private serializerKeys(): string[] {
    const { boundary, callGraph } = this.analysis.flow;
    const mayOmit = boundary.serializers.sites.some(
      ({ node }) => callGraph.callables.get(node)!.result.bits & UNDEFINED,
    );
    return mayOmit ? ['()'] : [];
  }

  private isTagged(cell: Cell): boolean {
    return this.isAlwaysTagged || this.tagged.has(this.context.flows.flowOf(cell));
  }

  /** A flow that ends at a tagged one must be tagged too, unless its `null` can be told for what it is there. */
  private spread(): void {
    const { flows } = this.context;
    const points = new Map<Cell, [Cell, Node][]>();
    for (const point of flows.conversionPoints)
      if (!points.get(flows.flowOf(point[0]))?.push(point)) points.set(flows.flowOf(point[0]), [point]);
    for (const [cell, reason] of this.demands.reasons) this.tagged.set(flows.flowOf(cell), reason);
    for (const [root, reason] of this.tagged) {
      for (const [cell, node] of points.get(root) ?? []) {
        if (this.isOnlyNull(node, cell) || tellsByPresence(node, this.context)) continue;
        for (const source of flows.sourcesOf(cell))
          if (!this.tagged.has(flows.flowOf(source))) this.tagged.set(flows.flowOf(source), reason);
      }
    }
  }

  private hasTaggedSource(cell: Cell): boolean {
    return this.context.flows.sourcesOf(cell).some((source) => this.isTagged(source));
  }

  private arrivesTagged(cell: Cell): boolean {
    const { flows } = this.context;
    const sources = flows.sourcesOf(cell);
    return sources.length > 0 && sources.every((each) => this.isTagged(each) && !this.fromPhp.has(flows.flowOf(each)));
  }

  /** The conversion is inside an optional chain, so the `undefined` of a chain that is cut short does not count. */
  private isOnlyNull(node: Node, cell: Cell): boolean {
    return !((this.analysis.flow.chainValues.get(node) ?? cell).bits & UNDEFINED);
  }

  private conversionOfCall(node: Node): NullConversion | undefined {
    const { builtins, isUntraced } = this.analysis.flow.callGraph.calls.get(node) ?? {};
    if (builtins?.has('PHP')) {
      const { isAny, parts } = this.analysis.typeOf(node);
      return (isAny || parts.some(({ kind }) => kind === 'null')) && !isUntraced ? 'tag' : undefined;
    }
    const callee = this.analysis.flow.calleeOf(node);
    return isMember(callee) && (builtins?.size || isUntraced) && givesNull(this.analysis.keyOf(callee))
      ? 'tagResult'
      : undefined;
  }
}
