// What an index can do: read nothing, leave a hole, or name a property. Each is ruled out by a claim, such as "`i` is
// within `list`", which the bounds domain checks. A claim that fails adds the `undefined` or the hole that it kept out.
import type { Node } from '@babel/types';
import { presentParts } from '../../check/static-type.ts';
import { isCall, isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import { Assumptions } from './assumptions.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import * as Trait from './traits.ts';

/** An index into a list, at the step of a node. */
export interface Position {
  at: Node;
  isStore: boolean;
  list: Node;
  index: Node | number;
  /** What is evaluated between the list and the step. */
  since: Node[];
}

export interface Claim extends Position {
  /**
   * The index is whole and: not negative (`natural`), below the length (`within`), or at most the length (`reachable`).
   * `keepsItems` says that the step does not shorten the list.
   */
  kind: 'natural' | 'within' | 'reachable' | 'keepsItems';
}

const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+\w*Array$/;
const SEARCHES = ['Array.find', 'Array.findIndex', 'Array.findLast', 'Array.findLastIndex'];
const isTypedArray = ({ kind, builtin }: Site) => kind === 'builtin' && TYPED_ARRAY.test(builtin!);

export class Positions {
  readonly claims = new Assumptions<Claim>();
  /** The writes to an item or to `length` that may leave a hole or make a property, and each `delete` of an item. */
  readonly gaps = new Set<Node>();
  /** The writes to an item that may make the array longer. */
  readonly growing = new Set<Node>();
  /** Has `HOLE` if an array of unknown origin can have holes, and `NEGATIVE` if it can have keys that are no indexes. */
  readonly unknown = new Cell();
  private readonly seen = new Set<object>();
  private hasNews = false;

  constructor(private readonly flow: Flow) {}

  /** Runs `miss` unless the position is proven to be in its list. */
  assumeWithin(position: Position, miss: () => void): void {
    if (typeof position.index !== 'number' || position.index < 0)
      this.claims.assume({ ...position, kind: 'natural' }, miss);
    this.claims.assume({ ...position, kind: 'within' }, miss);
  }

  /** Runs `miss` if `list[index]` may find nothing. */
  onMiss(member: Member, base: Cell, miss: () => void): void {
    const { graph } = this.flow;
    const position = positionOf(this.flow, member, false);
    let isClaimed = false;
    const claim = () => {
      if (!isClaimed) this.assumeWithin(position, miss);
      isClaimed = true;
    };
    graph.when(base, Trait.STRING | Trait.UNKNOWN_REFERENCE, claim);
    graph.when(base, Trait.UNKNOWN_ARRAY, () => graph.when(this.unknown, Trait.HOLE, miss));
    graph.onSite(base, (site) => {
      if (site.kind === 'array' || isTypedArray(site)) claim();
      else if (!site.present.has(String(position.index))) miss();
    });
  }

  /** What `list.length` gives. That it is not zero matters to a calculation, such as `sum / list.length`. */
  lengthIn(value: Cell, member: Member): Cell {
    const { graph, bindings } = this.flow;
    const [user] = bindings.consumerOf(member);
    if (user.type === 'BinaryExpression' && /^[<>=!]=*$/.test(user.operator)) return value;
    const length = graph.flow(value, new Cell(), (bits) => (bits === Trait.COUNT ? Trait.INT : bits));
    const position = { at: member, isStore: false, list: member.object, index: 0, since: [] };
    this.assumeWithin(position, () => graph.flow(value, length));
    return length;
  }

  /** Makes the claims for the changes to arrays that have been found since the last time. True if that adds values. */
  claimChanges(): boolean {
    const { uses, cells, callGraph, heap } = this.flow;
    this.hasNews = false;
    for (const { receiver, at } of uses.mutations)
      if (this.isNew(at, cells.get(receiver))) this.claimWrite(at, cells.get(receiver)!);
    for (const change of uses.hiddenMutations) {
      const names = [...(callGraph.calls.get(change.at)?.builtins ?? [])];
      const writesAnyKey = names.some((name) => /^(Object|Reflect)\./.test(name));
      if (writesAnyKey && this.isNew(change, change.cell)) this.mark(change.cell, Trait.HOLE | Trait.NEGATIVE);
    }
    for (const [at, { builtins }] of callGraph.calls) {
      if (builtins.has('Array.map')) this.claimMap(at);
      if (SEARCHES.some((name) => builtins.has(name))) this.claimSearch(at);
    }
    for (const site of this.unknown.bits ? heap.sites : [])
      if (site.kind === 'array' && site.hasEscaped) this.markSite(site, this.unknown.bits);
    return this.hasNews;
  }

  private isNew(change: object, cell: Cell | undefined): boolean {
    const hasArrays =
      !!cell && (!!(cell.bits & Trait.UNKNOWN_ARRAY) || cell.sites.some(({ kind }) => kind === 'array'));
    return hasArrays && this.seen.size < this.seen.add(change).size;
  }

  private claimWrite(at: Node, base: Cell): void {
    const { flow, claims } = this;
    const member = at.type === 'UnaryExpression' ? unwrap(at.argument) : at;
    if (!isMember(member)) return;
    const key = flow.keyOf(member);
    const fail = (traits: number) => () => {
      this.gaps.add(member);
      this.growing.add(member);
      this.mark(base, traits);
    };
    if (key === 'length') return this.claimLength(member, fail(Trait.HOLE));
    if (key !== undefined && String(Number(key)) !== key) return;
    if (member !== at) return fail(Trait.HOLE)();
    const position = positionOf(flow, member, true);
    claims.assume({ ...position, kind: 'within' }, () => this.growing.add(member));
    if (flow.promises.indexesInBounds && isOnlyArrays(base)) return;
    claims.assume({ ...position, kind: 'natural' }, fail(Trait.NEGATIVE));
    claims.assume({ ...position, kind: 'reachable' }, fail(Trait.HOLE));
  }

  /** A length that is no greater than the old one leaves no hole. */
  private claimLength(member: Member, fail: () => void): void {
    const [write] = this.flow.bindings.consumerOf(member);
    const { operator, right } = write as { operator?: string; right?: Node };
    if (operator === '--') return;
    if (operator !== '=' && operator !== '-=') return fail();
    const position = { at: member, isStore: true, list: member.object, index: right!, since: [right!] };
    this.claims.assume({ ...position, kind: operator === '=' ? 'reachable' : 'natural' }, fail);
  }

  /** `map` leaves a hole for each item that its callback has removed. */
  private claimMap(at: Node): void {
    const callee = isCall(at) ? unwrap(at.callee) : undefined;
    const result = this.flow.heap.findSite(at, 'array');
    if (!isMember(callee) || !result || !this.isNew(result, this.flow.cells.get(callee.object))) return;
    const position = { at, isStore: false, list: callee.object, index: 0, since: [] };
    this.claims.assume({ ...position, kind: 'keepsItems' }, () => this.markSite(result, Trait.HOLE));
  }

  /** `find` and its kin visit the items that their callback has removed, as they do holes. */
  private claimSearch(at: Node): void {
    const callee = isCall(at) ? unwrap(at.callee) : undefined;
    const list = isMember(callee) ? this.flow.cells.get(callee.object) : undefined;
    if (!isMember(callee) || !this.isNew(callee, list)) return;
    const position = { at, isStore: false, list: callee.object, index: 0, since: [] };
    this.claims.assume({ ...position, kind: 'keepsItems' }, () => this.mark(list!, Trait.HOLE));
  }

  private mark(base: Cell, traits: number): void {
    const { graph } = this.flow;
    graph.onSite(base, (site) => site.kind === 'array' && this.markSite(site, traits));
    graph.when(base, Trait.UNKNOWN_ARRAY, () => graph.add(this.unknown, traits));
    this.hasNews = true;
  }

  private markSite(site: Site, traits: number): void {
    this.hasNews ||= !!(traits & Trait.HOLE & ~site.anyKey.bits) || (!!(traits & Trait.NEGATIVE) && !site.hasLooseKeys);
    site.hasLooseKeys ||= (traits & Trait.NEGATIVE) !== 0;
    this.flow.graph.add(site.anyKey, traits & Trait.HOLE);
  }
}

function positionOf(flow: Flow, member: Member, isStore: boolean): Position {
  const key = flow.keyOf(member);
  const [parent, child] = flow.bindings.consumerOf(member);
  const value = isStore && parent.type === 'AssignmentExpression' && parent.left === child ? [parent.right] : [];
  const index = key === undefined ? member.property : Number(key);
  return { at: member, isStore, list: member.object, index, since: [member.property, ...value] };
}

export const isOnlyArrays = (cell: Cell | undefined): boolean =>
  !!cell &&
  !(cell.bits & (Trait.PRIMITIVE | Trait.UNKNOWN_OBJECT | Trait.UNKNOWN_FUNCTION)) &&
  cell.sites.every(({ kind }) => kind === 'array');

/** It is an array, a typed array or a string, so each index from 0 up to its `length` is in it. */
export function hasLength(flow: Flow, node: Node): boolean {
  const cell = flow.cells.get(node);
  if (!cell || cell.bits & ((Trait.PRIMITIVE & ~Trait.STRING) | Trait.UNKNOWN_FUNCTION)) return false;
  if (!cell.sites.every((site) => site.kind === 'array' || isTypedArray(site))) return false;
  if (!(cell.bits & Trait.UNKNOWN_OBJECT)) return true;
  const parts = cell.bits & Trait.UNTRUSTED ? [] : presentParts(flow.typeOf(unwrap(node)));
  return (
    parts.length > 0 && parts.every(({ symbol }) => symbol?.origin === 'javascript' && TYPED_ARRAY.test(symbol.name))
  );
}

/** Besides, a number finds nothing in it that is no item. */
export function hasOnlyItems(flow: Flow, node: Node): boolean {
  const { bits, sites } = flow.cells.get(node) ?? new Cell();
  const isLoose = sites.some(({ hasLooseKeys }) => hasLooseKeys);
  return (
    hasLength(flow, node) && !isLoose && !(bits & Trait.UNKNOWN_ARRAY && flow.positions.unknown.bits & Trait.NEGATIVE)
  );
}
