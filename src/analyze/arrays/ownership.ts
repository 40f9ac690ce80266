// Decides which arrays can be PHP arrays. A PHP array is copied where JavaScript's is shared, and that only shows when
// one holder changes it and another looks. So a copy is harmless if it is
//   - a move: the variable that it comes from is not used again;
//   - a loan: the variable that gets it only reads it, and nothing changes the array meanwhile;
//   - a reference: a parameter that changes it, of a function whose every call is known.
// Any other copy marks both sides as aliased. An array that is changed through an aliased holder must be shared.
import type { Node } from '@babel/types';
import type { Effects } from '../effects/effects.ts';
import * as Trait from '../points-to/traits.ts';
import type { Callable } from '../points-to/call-graph.ts';
import type { Copy } from '../points-to/uses.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell, Site } from '../points-to/graph.ts';
import { placeOf } from '../points-to/properties.ts';
import { originsOf } from '../points-to/reads.ts';
import type { Variable } from '../scopes/model.ts';
import { contains, isCall, isLoop, isMember, parametersOf, someNode, targetOf, unwrap } from '../../syntax/nodes.ts';
import { CallGraph, changeOf, holdsArrays, isArray, type Change } from './changes.ts';
import type { Lifetimes } from './lifetimes.ts';

interface Sharing {
  at: Node;
  reason: string;
}

/** The form of an array that the runtime makes. */
export function fixedFormOf({ role, node }: Site): 'native' | 'shared' | undefined {
  if (role === 'match' || (role === 'array' && node.type === 'TemplateLiteral')) return 'shared';
  return /^(pair|inner|host[1-9]\d*)$/.test(role) ? 'native' : undefined;
}

/** A variable that is copied more often than this is not looked at closely. */
const MOST_MOVES = 50;

export class Ownership {
  /** The parameters that are passed by reference. */
  readonly references = new Set<Variable>();
  /** The variables, and the names of the properties, whose PHP array is changed in place. */
  readonly changed = new Set<Variable | string>();
  /** Why the arrays that the analysis does not follow must be shared, if they must. */
  others?: Sharing;
  readonly sharing = new Map<Site, Sharing>();
  readonly queues = new Set<Site>();
  private readonly copies: Copy[];
  private readonly copiesFrom = new Map<Variable, Copy[]>();
  private readonly changes: Change[] = [];
  private readonly mutated = new Set<Variable>();
  private readonly keepers = new Set<Variable>();
  private readonly callGraph: CallGraph;

  constructor(
    private readonly flow: Flow,
    private readonly lifetimes: Lifetimes,
    private readonly effects: Effects,
    private readonly mayReference: boolean,
  ) {
    this.callGraph = new CallGraph(flow);
    this.copies = flow.uses.copies.filter(({ cell }) => holdsArrays(cell)).flatMap((copy) => this.traced(copy));
    for (const copy of this.copies) {
      if (copy.variable && !this.copiesFrom.get(copy.variable)?.push(copy)) this.copiesFrom.set(copy.variable, [copy]);
    }
    for (const { receiver, at } of flow.uses.mutations) this.addChange(receiver, at);
    this.findReferences();
    this.markAliases();
    flow.graph.solve();
    this.shareWhatShows();
  }

  /** `list.sort()` is `list` itself; the result of any other call is a value of its own. */
  private traced(copy: Copy): Copy[] {
    if (!isCall(copy.at) || copy.holder) return [copy];
    const source = this.flow.uses.sameAs.get(copy.at);
    return (source ? originsOf(source) : []).flatMap((at) => {
      const variable = this.flow.bindings.resolved.get(at);
      const base = !variable && isMember(at) ? this.flow.cells.get(at.object) : undefined;
      return this.traced({ ...copy, at, variable, holder: base && { cell: base, key: this.flow.keyOf(at) } });
    });
  }

  private addChange(receiver: Node, at: Node): void {
    const change = changeOf(this.flow, receiver, at);
    if (!change) return;
    this.changes.push(change);
    if (change.variable) this.mutated.add(change.variable);
    const isPlace = change.root.type === 'Identifier' || isMember(change.root);
    // PHP cannot change an array through `a ? b : c` and the like.
    if (!isPlace && this.isHeld(change.root)) this.flow.graph.add(change.chain.at(-1)!, Trait.ALIASED);
  }

  private isHeld(node: Node): boolean {
    return originsOf(node).some((origin) => {
      const source = this.flow.uses.sameAs.get(origin);
      return !isCall(origin) || (source !== undefined && this.isHeld(source));
    });
  }

  /** The variables that get a copy. Undefined if it goes anywhere else too. */
  private receiversOf({ into, argument }: Copy): Variable[] | undefined {
    const targets = into ? [into] : [];
    if (argument) {
      if (argument.call.isUntraced) return undefined;
      for (const { node } of argument.call.targets) {
        const parameter = parametersOf(node)[argument.index];
        const isListed = parametersOf(node)
          .slice(0, argument.index + 1)
          .some(({ type }) => type === 'RestElement');
        if (isListed || argument.index >= argument.call.spreadFrom || this.flow.bindings.routines.get(node)?.arguments)
          return undefined;
        if (parameter) targets.push(targetOf(parameter));
      }
    } else if (!into) {
      return undefined;
    }
    // A pattern takes the array apart, and what it takes are copies of their own.
    const variables = targets
      .filter(({ type }) => !type.endsWith('Pattern'))
      .map((target) => this.flow.bindings.resolved.get(target));
    return variables.every((variable) => variable !== undefined) ? variables : undefined;
  }

  private canBorrow(variable: Variable): boolean {
    const { async, generator } = variable.routine.node as { async?: boolean; generator?: boolean };
    return !async && !generator && this.lifetimes.isLocal(variable);
  }

  private canBeReference(variable: Variable): boolean {
    const callable =
      variable.kind === 'parameter' ? this.flow.callGraph.callables.get(variable.routine.node) : undefined;
    if (
      !this.mayReference ||
      !callable ||
      callable.isUntraced ||
      variable.writes.length > 0 ||
      !this.canBorrow(variable)
    )
      return false;
    const isOwn = parametersOf(callable.node).some(
      (node) => node.type !== 'RestElement' && targetOf(node) === variable.identifier,
    );
    // A function with properties is an object in PHP, which passes its arguments on by value.
    const site = this.flow.heap.findSite(callable.node, 'function');
    const isObject =
      !!site && (site.written.size > 0 || site.isEnumerated || site.fields.has('name') || site.fields.has('length'));
    return isOwn && !isObject && this.hasPlainCalls(callable);
  }

  private hasPlainCalls({ node, callers }: Callable): boolean {
    if (node.type.startsWith('Class')) {
      const info = this.flow.classes.around(node)!;
      const key = this.flow.keyOf(node)!;
      const namesakes = info.root.family.filter((other) => other.members.has(key) || other.statics.has(key));
      if ((node as { kind?: string }).kind !== 'method' || namesakes.length > 1 || info.root.node.superClass)
        return false;
    } else if (
      node.type === 'ObjectMethod' ||
      (this.flow.bindings.routines.get(node)!.thisUses.length > 0 && node.type !== 'ArrowFunctionExpression')
    ) {
      return false;
    }
    return [...callers].every(
      (call) =>
        call.isDirect &&
        isCall(call.node) &&
        call.targets.size === 1 &&
        !call.isUntraced &&
        call.spreadFrom === Infinity,
    );
  }

  private isPlace({ at, argument }: Copy): boolean {
    const given =
      argument?.call.isDirect && isCall(argument.call.node) ? argument.call.node.arguments[argument.index] : undefined;
    return given !== undefined && unwrap(given) === at && !this.mayBeLeftOut(at, argument!);
  }

  /** A reference to a missing property or item would make it. That shows only if the function can do without it. */
  private mayBeLeftOut(at: Node, { call, index }: NonNullable<Copy['argument']>): boolean {
    if (!isMember(at) || !((this.flow.cells.get(at)?.bits ?? 0) & (Trait.UNDEFINED | Trait.ABSENT))) return false;
    return [...call.targets].some(({ node }) => {
      const parameter = parametersOf(node)[index];
      const type = parameter && this.flow.checked.types.get(targetOf(parameter));
      return parameter?.type === 'AssignmentPattern' || !!type?.parts.some(({ kind }) => kind === 'undefined');
    });
  }

  private findReferences(): void {
    const passes = this.copies.filter((copy) => this.isPlace(copy) && this.receiversOf(copy)?.length === 1);
    const passesTo = new Map<Variable, Copy[]>();
    for (const pass of passes) {
      const [parameter] = this.receiversOf(pass)!;
      if (!passesTo.get(parameter)?.push(pass)) passesTo.set(parameter, [pass]);
    }
    // Passing an array to a function that changes it is changing it.
    for (const variable of this.mutated) {
      const isGivenPlaces =
        passesTo.has(variable) || this.flow.callGraph.callables.get(variable.routine.node)?.isExposed;
      if (!isGivenPlaces || !this.canBeReference(variable)) continue;
      this.references.add(variable);
      for (const { at } of passesTo.get(variable) ?? []) {
        const root = changeOf(this.flow, at, at)?.variable;
        if (root) this.mutated.add(root);
      }
    }
    for (let isChanging = true; isChanging;) {
      isChanging = false;
      for (const [variable, copies] of this.copiesFrom) {
        if (this.keepers.has(variable) || copies.every((copy) => this.isLoan(copy) || this.isReference(copy))) continue;
        this.keepers.add(variable);
        this.references.delete(variable);
        isChanging = true;
      }
    }
    for (const pass of passes) if (this.isReference(pass)) this.addChange(pass.at, pass.argument!.call.node);
  }

  private isReference(copy: Copy): boolean {
    const receivers = this.receiversOf(copy);
    return this.isPlace(copy) && receivers?.length === 1 && this.references.has(receivers[0]);
  }

  private isLoan(copy: Copy): boolean {
    const borrows = (variable: Variable) =>
      !this.mutated.has(variable) && !this.keepers.has(variable) && this.canBorrow(variable);
    return this.receiversOf(copy)?.every(borrows) ?? false;
  }

  private markAliases(): void {
    const { flow, lifetimes } = this;
    const kept = (copies: Copy[]) => copies.filter((copy) => !this.isLoan(copy) && !this.isReference(copy));
    for (const { holder, cell } of kept(this.copies)) {
      if (!holder) continue;
      flow.graph.add(cell, Trait.ALIASED);
      for (const site of holder.cell.sites) {
        const place = placeOf(flow, site, holder.key);
        for (const held of [place === site.every ? site.anyKey : place, ...(site.slots?.values() ?? [])])
          flow.graph.add(held, Trait.ALIASED);
      }
    }
    const changesOf = groupBy(this.changes, ({ variable }) => variable);
    for (const [variable, all] of this.copiesFrom) {
      const copies = kept(all);
      const changed = changesOf.get(variable) ?? [];
      const isFollowedBy = (uses: Node[]) =>
        copies.some(({ at }) => lifetimes.usesAfter(variable, at, uses).length > 0);
      // In `list.push(keep(list))`, the change comes last though it is written first.
      const isAround = ({ at }: Change) =>
        copies.some((copy) => contains(isCall(at) ? at : flow.bindings.parents.get(at)!, copy.at));
      if (copies.length === 0) continue;
      if (
        !lifetimes.isLocal(variable) ||
        copies.length > MOST_MOVES ||
        (changed.length > 0 && (isFollowedBy(changed.map(({ root }) => root)) || changed.some(isAround)))
      ) {
        flow.graph.add(flow.cellOf(variable), Trait.ALIASED);
        continue;
      }
      // A loan to another local may outlast the move.
      const isLent = all.some((copy) => !copy.argument && !copies.includes(copy));
      if (isLent || isFollowedBy(variable.references))
        for (const { cell } of copies) flow.graph.add(cell, Trait.ALIASED);
    }
  }

  private isInShared(chain: Cell[]): boolean {
    return chain.slice(1).some(({ sites }) => sites.some((site) => this.sharing.has(site)));
  }

  private shareSite(site: Site, why: Sharing): void {
    if (!this.sharing.has(site)) this.sharing.set(site, why);
  }

  private share(cell: Cell, at: Node, reason: string): void {
    for (const site of cell.sites)
      if (isArray(site) && fixedFormOf(site) !== 'shared') this.shareSite(site, { at, reason });
    if (cell.bits & Trait.UNKNOWN_ARRAY) this.others ??= { at, reason };
  }

  private shareWhatShows(): void {
    const { flow } = this;
    for (const { at, cells } of flow.uses.comparisons) {
      if (cells.every(holdsArrays)) for (const cell of cells) this.share(cell, at, 'it is compared by identity');
    }
    for (const { cell, at } of flow.uses.hiddenMutations) this.share(cell, at, 'it is changed indirectly');
    for (const { receiver, at } of flow.uses.mutations) {
      const cell = flow.cells.get(receiver);
      if (holdsArrays(cell) && this.effects.isRebound(receiver))
        this.share(cell, at, 'its holder may get another array before the change is made');
    }
    for (const copy of this.copies) {
      if (!this.isReference(copy) || !this.effects.mayReplace([copy.argument!.call.node], copy.at)) continue;
      // A reference would follow the holder to its new array.
      const [parameter] = this.receiversOf(copy)!;
      this.share(flow.cellOf(parameter), copy.at, 'its holder may get another array while the call changes this one');
      this.references.delete(parameter);
    }
    for (const site of flow.heap.sites) {
      const named = isArray(site) && [...site.written, ...site.present].find((key) => !/^(\d+|length|\*)$/.test(key));
      if (site.hasLooseKeys)
        this.shareSite(site, { at: site.node, reason: 'it may be written at a negative position' });
      if (named && !fixedFormOf(site) && !site.hasEscaped)
        this.shareSite(site, { at: site.node, reason: `it has the property "${named}"` });
    }
    for (const change of this.changes) this.shareQueue(change);
    // Inner arrays first: once one is shared, changing it leaves the arrays around it as they are.
    for (let depth = 0; this.changes.some(({ chain }) => chain.length > depth); depth++) {
      for (const { chain, at } of this.changes) {
        const cell = chain[depth];
        if (!cell || !chain.slice(0, depth).every((inner) => this.holdsNative(inner))) continue;
        if (cell.bits & Trait.ALIASED) this.share(cell, at, 'it is changed while it is also held elsewhere');
        else if (cell.bits & Trait.UNKNOWN_ARRAY) this.share(cell, at, 'it is changed where its origin is not known');
      }
    }
    const countInShared = () => this.changes.filter(({ chain }) => this.isInShared(chain)).length;
    let count;
    do {
      count = countInShared();
      this.shareLoans();
    } while (countInShared() > count);
    for (const site of this.others ? flow.heap.sites : []) {
      if (isArray(site) && site.hasEscaped && fixedFormOf(site) !== 'shared') this.shareSite(site, this.others!);
    }
    for (const { chain, root, variable } of this.changes) {
      if (chain.every((cell) => this.holdsNative(cell)))
        this.changed.add(variable ?? (isMember(root) ? (flow.keyOf(root) ?? '*') : ''));
    }
    for (const variable of this.references) if (!this.changed.has(variable)) this.references.delete(variable);
  }

  private holdsNative(cell: Cell): boolean {
    return (
      (cell.bits & Trait.UNKNOWN_ARRAY) !== 0 ||
      cell.sites.some(
        (site) => isArray(site) && (fixedFormOf(site) ?? (this.sharing.has(site) ? 'shared' : 'native')) === 'native',
      )
    );
  }

  /** Taking the first item again and again is what a queue does. */
  private shareQueue({ at, chain, variable }: Change): void {
    const builtins = this.flow.callGraph.calls.get(at)?.builtins;
    if (!builtins?.has('Array.shift')) return;
    let isRepeated = !variable || !this.lifetimes.isLocal(variable);
    for (
      let node: Node | undefined = at;
      node && variable && node !== variable.scope.node;
      node = this.flow.bindings.parents.get(node)
    ) {
      isRepeated ||= isLoop(node);
    }
    for (const site of isRepeated ? chain[0].sites : []) {
      if (!isArray(site) || fixedFormOf(site) || site.isExposed || site.node.type === 'Identifier') continue;
      this.shareSite(site, {
        at,
        reason: 'it is a queue, and taking the first item of a PHP array moves all the others',
      });
      this.queues.add(site);
    }
  }

  /** A loan is a copy, which misses the changes that are made while it lasts. */
  private shareLoans(): void {
    const { flow, lifetimes } = this;
    const changesTo = new Map<Site, Change[]>();
    for (const change of this.changes) {
      for (const site of change.chain.flatMap((cell) => cell.sites))
        if (!changesTo.get(site)?.push(change)) changesTo.set(site, [change]);
    }
    const check = (cell: Cell, source: Node, [start, end]: [number, number]) => {
      // A name in a pattern stands for the copy, and does not say where that came from.
      const isTarget = flow.bindings.resolved.get(source)?.identifier === source || flow.bindings.isWritten(source);
      const lender = isTarget ? undefined : changeOf(flow, source, source)?.variable;
      const file = source.loc?.filename;
      const isDuring = (node: Node) => node.end! > start && node.end! <= end && node.loc?.filename === file;
      for (const site of cell.sites) {
        const hit = (this.sharing.has(site) ? [] : (changesTo.get(site) ?? [])).find(
          ({ at, variable, root, chain }) => {
            // An array inside a shared list can be changed under any name for that list.
            const isLocal = variable !== undefined && lifetimes.isLocal(variable) && !this.isInShared(chain);
            if (isLocal)
              return (
                isDuring(at) && root !== source && (!lender || lender === variable || this.references.has(variable))
              );
            if (root.type !== 'Identifier' && !isMember(root)) return false;
            return isDuring(at) || this.callGraph.mayRunIn(flow.bindings.routineOf(at), { file, start, end });
          },
        );
        if (hit && isArray(site) && !fixedFormOf(site))
          this.shareSite(site, { at: hit.at, reason: 'it is changed while another name for it is in use' });
      }
    };
    for (const { receiver, at } of flow.uses.walks) {
      const cell = flow.cells.get(receiver);
      const isPaused = () => someNode(at, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression');
      const variable = flow.bindings.variableOf(receiver);
      if (!holdsArrays(cell) || !cell.sites.some((site) => changesTo.has(site))) continue;
      for (const source of originsOf(receiver).filter((origin) => !isCall(origin))) {
        const isEndless = !(variable && lifetimes.isLocal(variable)) && isPaused();
        check(cell, source, isEndless ? [-1, Infinity] : [Math.max(at.start!, receiver.end!), at.end!]);
      }
    }
    for (const copy of this.copies) {
      if (!copy.cell.sites.some((site) => changesTo.has(site)) || !this.isLoan(copy)) continue;
      const call = copy.argument?.call.node;
      for (const variable of this.receiversOf(copy)!) {
        check(copy.cell, copy.at, call ? [call.start!, call.end!] : lifetimes.spanOf(variable, copy.at));
      }
    }
  }
}

function groupBy<T, K>(items: T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}
