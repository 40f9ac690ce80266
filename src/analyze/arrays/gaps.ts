// Writing past the end of an array leaves holes in JavaScript, and would break a PHP list.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Effects } from '../effects/effects.ts';
import * as Trait from '../points-to/traits.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Site } from '../points-to/graph.ts';
import {
  isCall,
  isMember,
  numberOf,
  someNode,
  unwrap,
  writtenKey,
  type Call,
  type Member,
} from '../../syntax/nodes.ts';

const isListed = ({ node }: Site) =>
  (node.type === 'ArrayExpression' && !node.elements.some((item) => item?.type === 'SpreadElement')) ||
  (node.type === 'NewExpression' && node.arguments.length !== 1);

/** Its length is that of other arrays, and says nothing of the positions that it is meant for. */
const isCopied = ({ node }: Site) =>
  node.type === 'ArrayExpression' ||
  (isCall(node) && isMember(node.callee) && /^(slice|concat|filter)$/.test(writtenKey(node.callee) ?? ''));

export class Gaps {
  private readonly pushedTo: Set<Site>;

  /** Marks the arrays that are filled out of order. The graph must be solved again after this. */
  constructor(
    private readonly flow: Flow,
    effects: Effects,
  ) {
    this.markShortenedMaps(effects);
    const pushes = flow.uses.mutations.filter(({ at }) => flow.callGraph.calls.get(at)?.builtins.has('Array.push'));
    this.pushedTo = new Set(pushes.flatMap(({ receiver }) => flow.cells.get(receiver)?.sites ?? []));
    for (const { receiver, at } of flow.uses.mutations) {
      if (isMember(at) && flow.keyOf(at) === 'length') this.markLengthened(at);
      if (
        !isMember(at) ||
        !at.computed ||
        this.isAtEnd(at) ||
        this.startOfCount(at) !== undefined ||
        flow.guards.isBelowLength(receiver, at.property)
      )
        continue;
      const position = numberOf(at.property);
      for (const site of flow.cells.get(receiver)?.sites ?? []) {
        if (site.kind !== 'array' || !isListed(site) || (this.pushedTo.has(site) && position === undefined)) continue;
        const isPast =
          position === undefined
            ? site.length === 0
            : position > site.length && !site.written.has(String(position - 1));
        if (isPast) flow.graph.add(site.anyKey, Trait.HOLE);
        site.hasLooseKeys ||=
          position === undefined
            ? isPast && flow.numbers.of(flow.cells.get(at.property)!).min < 0
            : !(position >= 0 && Number.isInteger(position));
      }
    }
  }

  /** `map` leaves a hole for each item that its callback has removed. */
  private markShortenedMaps(effects: Effects): void {
    for (const { receiver, at } of this.flow.uses.walks) {
      const result =
        this.flow.callGraph.calls.get(at)?.builtins.has('Array.map') && this.flow.heap.findSite(at, 'array');
      const isShortened = (site: Site) =>
        !site.hasEscaped && !site.shrinking.isEmpty && effects.mayChange((at as Call).arguments[0] ?? at, site);
      if (result && this.flow.cells.get(receiver)?.sites.some(isShortened))
        this.flow.graph.add(result.anyKey, Trait.HOLE);
    }
  }

  /** Most assignments to `length` shorten the array, so this goes by evidence of the opposite. */
  private markLengthened(length: Member): void {
    const [write] = this.flow.bindings.consumerOf(length);
    const { operator = '', right } = write as { operator?: string; right?: Node };
    for (const site of this.flow.cells.get(length.object)?.sites ?? []) {
      if (site.kind !== 'array') continue;
      const isFixed = operator === '=' && isListed(site) && !this.pushedTo.has(site);
      const wanted = right && (numberOf(right) ?? (site.length === 0 ? Infinity : 0));
      if (/^[+*]/.test(operator) || (isFixed && wanted! > site.length)) this.flow.graph.add(site.anyKey, Trait.HOLE);
    }
  }

  /** `list[list.length]` */
  isAtEnd({ object, property }: Pick<Member, 'object' | 'property'>): boolean {
    const index = unwrap(property);
    return isMember(index) && this.flow.keyOf(index) === 'length' && this.flow.guards.isSame(index.object, object);
  }

  /**
   * Whether a plain PHP assignment will do. Where that is not proven, it goes by evidence: few programs write past the
   * end of an array that was made to size, or that is built with `push` and read by index in the same function.
   */
  leavesNone(at: Member): boolean {
    const { guards, bindings, cells } = this.flow;
    const { sites = [], bits = Trait.UNKNOWN_ARRAY } = cells.get(at.object) ?? {};
    const index = unwrap(at.property);
    const position = numberOf(index) ?? this.startOfCount(at);
    if (this.isAtEnd(at) || guards.isBelowLength(at.object, index) || position === 0) return true;
    if (
      position !== undefined &&
      position > 0 &&
      !(bits & Trait.UNKNOWN_ARRAY) &&
      sites.every((site) => position <= site.length && site.shrinking.isEmpty)
    )
      return true;
    if (
      numberOf(index) !== undefined ||
      (index.type === 'BinaryExpression' &&
        index.operator === '+' &&
        this.isAtEnd({ object: at.object, property: index.left as t.Expression }))
    )
      return false;
    const listed = sites.filter(isListed);
    if (listed.length === 0 && !(bits & Trait.UNKNOWN_ARRAY) && !sites.some(isCopied)) return true;
    const isTrustingRead = (node: Node) => {
      if (!isMember(node) || !node.computed || bindings.isWritten(node) || !guards.isSame(node.object, at.object))
        return false;
      const [parent] = bindings.consumerOf(node);
      return (
        parent.type !== 'LogicalExpression' &&
        parent.type !== 'UnaryExpression' &&
        !isCall(parent) &&
        !(parent.type === 'BinaryExpression' && /^[=!]=/.test(parent.operator))
      );
    };
    return (
      listed.every((site) => site.length > 0 || this.pushedTo.has(site)) &&
      someNode(bindings.routineOf(at).node, isTrustingRead)
    );
  }

  /** Where `for (let i = 0; …; i++)` starts, if each round of it writes `list[i]`. */
  private startOfCount(at: Member): number | undefined {
    const { bindings } = this.flow;
    const counter = bindings.variableOf(at.property);
    const loop = counter?.scope.node;
    if (
      loop?.type !== 'ForStatement' ||
      counter!.writes.length !== 1 ||
      loop.update?.type !== 'UpdateExpression' ||
      loop.update.operator !== '++'
    )
      return undefined;
    const start = (counter!.declarations[0] as t.VariableDeclarator).init;
    const statement = bindings.parents.get(bindings.parents.get(at)!)!;
    const isEveryRound =
      statement === loop.body ||
      (bindings.parents.get(statement) === loop.body &&
        !someNode(loop.body, ({ type }) => type === 'ContinueStatement'));
    return start && isEveryRound ? numberOf(start) : undefined;
  }
}
