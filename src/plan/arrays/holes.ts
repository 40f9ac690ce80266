// How each array that can have holes holds them. A hole reads as `undefined`, and only a few uses tell the two apart:
//   - if none of those is reached, a hole is simply PHP's null;
//   - if one is, null still does where the array has no other null, and the use is handed `Sparse::of($list)`;
//   - otherwise the array must be a `JsArray` whenever it has a hole.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Invocation } from '../../analyze/points-to/call-graph.ts';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import type { Site } from '../../analyze/points-to/site.ts';
import { isOnlyArrays } from '../../analyze/points-to/positions.ts';
import { HOLE, NULLISH, UNKNOWN_ARRAY } from '../../analyze/points-to/traits.ts';
import { builtinNamed } from '../../builtins/catalogue.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';

export const hasHoles = ({ kind, every }: Site): boolean => kind === 'array' && (every.bits & HOLE) !== 0;

const hasOtherNulls = ({ kind, every }: Site) => kind === 'array' && (every.bits & NULLISH & ~HOLE) !== 0;

export class Holes {
  /** The sites whose holes something can tell from `undefined`, each with such a use. */
  readonly observed = new Map<Site, Node>();
  /** Those of them for which null will not do. */
  readonly exact = new Map<Site, Node>();
  /** The expressions whose keys are listed or shown, and which can be handed over in another form for that. */
  readonly listed = new Set<Node>();

  constructor(private readonly flow: Flow) {
    const sparse = flow.heap.sites.filter(hasHoles);
    if (sparse.length === 0) return;
    for (const site of sparse) if (site.hasEscaped) this.needExact([site], site.node);
    for (const call of flow.callGraph.invocations) this.addCall(call);
    this.addListings();
  }

  private addCall(call: Invocation): void {
    for (const name of call.builtins) {
      if (name.startsWith('console.')) this.addShown(call);
      else if (builtinNamed(name)?.mindsHoles) this.addMethod(call, name);
    }
  }

  private addMethod(call: Invocation, name: string): void {
    const { flow } = this;
    const { node, args } = call;
    const receiver = this.receiverOf(call, name);
    if (name === 'Array.splice' && flow.bindings.consumerOf(node)[0].type === 'ExpressionStatement') return;
    const operands = [...(receiver ? [receiver] : []), ...(!receiver || name === 'Array.concat' ? args : [])];
    const result = flow.heap.findSite(node, 'array');
    // The runtime picks the method here, and gives what has holes as a `JsArray`.
    const isDynamic = !isOnlyArrays(receiver) || call.spreadFrom < Infinity;
    if (isDynamic && result) this.needExact([result], node);
    for (const cell of operands) {
      if (isDynamic || name === 'Array.splice') this.needExact(cell.sites, node);
      else this.observe(cell, node);
    }
    if (name === 'Array.flat') this.needExact(sitesInside(operands), node);
    if (name === 'Array.flatMap') this.needExact(this.returnedBy(args[0]), node);
  }

  /** Undefined where the method is borrowed, as in `Array.prototype.map.call(list, f)`. */
  private receiverOf({ node, isDirect }: Invocation, name: string): Cell | undefined {
    const callee = isDirect && isCall(node) ? unwrap(node.callee) : undefined;
    return isMember(callee) && `Array.${this.flow.keyOf(callee)}` === name
      ? this.flow.cells.get(callee.object)
      : undefined;
  }

  private returnedBy(callback: Cell | undefined): Site[] {
    return (callback?.sites ?? []).flatMap(({ node }) => this.flow.callGraph.callables.get(node)?.result.sites ?? []);
  }

  private addShown({ node, args, isDirect, spreadFrom }: Invocation): void {
    this.needExact(sitesInside(args), node);
    args.forEach((cell, index) => {
      if (isDirect && isCall(node) && index < spreadFrom) this.list(node.arguments[index]);
      else this.needExact(cell.sites, node);
    });
  }

  /** `for…in`, `in`, `Object.keys` and their kin. */
  private addListings(): void {
    const { cells, boundary, bindings } = this.flow;
    const remaining = new Set(boundary.enumerated.inputs?.filter(({ sites }) => sites.some(hasHoles)));
    for (const [node, cell] of remaining.size > 0 ? cells : []) {
      if (!remaining.has(cell) || !this.isListedAt(node, bindings.parents.get(node)!)) continue;
      this.list(node);
      remaining.delete(cell);
    }
    for (const { sites } of remaining) for (const site of sites) this.needExact([site], site.node);
  }

  private isListedAt(node: Node, user: Node): boolean {
    if (user.type === 'ForInStatement' || user.type === 'BinaryExpression') return user.right === node;
    const builtins = [...(this.flow.callGraph.calls.get(user)?.builtins ?? [])];
    const lists = builtins.some((name) => /^Object\.(keys|values|entries|hasOwn)$/.test(name));
    return lists && (user as t.CallExpression).arguments[0] === node;
  }

  private list(node: Node): void {
    this.listed.add(node);
    this.observe(this.flow.cells.get(node)!, node);
  }

  /** The use cannot tell which site a PHP list is of, so all of them must mean the same by null. */
  private observe({ bits, sites }: Cell, at: Node): void {
    if (bits & UNKNOWN_ARRAY || sites.some(hasOtherNulls)) this.needExact(sites, at);
    for (const site of sites) if (hasHoles(site) && !this.observed.has(site)) this.observed.set(site, at);
  }

  private needExact(sites: Iterable<Site>, at: Node): void {
    for (const site of sites) {
      if (!hasHoles(site) || this.exact.has(site)) continue;
      this.exact.set(site, at);
      this.observed.set(site, at);
    }
  }
}

/** All that the objects and arrays in some cells hold, to any depth. */
function sitesInside(cells: readonly Cell[]): Set<Site> {
  const partsOf = ({ every, slots }: Site) => [every, ...(slots?.values() ?? [])].flatMap(({ sites }) => sites);
  const found = new Set(cells.flatMap(({ sites }) => sites).flatMap(partsOf));
  for (const site of found) for (const part of partsOf(site)) found.add(part);
  return found;
}
