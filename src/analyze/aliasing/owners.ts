// Finds the values that have more than one owner. A kept copy is a move, and makes no second owner, if it comes from a
// confined variable that is not used again:
//   const a = []; box.list = a;            a move
//   const a = []; box.list = a; log(a);    the copy and the later `a` are aliased, as is all that they flow to
import type { Step } from '../control-flow/graph.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import type { Site } from '../points-to/site.ts';
import { ALIASED } from '../points-to/traits.ts';
import type { Variable } from '../scopes/model.ts';
import { append, type ArrayUses } from './array-uses.ts';
import type { Copy } from './copies.ts';
import { Lifetime } from './lifetime.ts';
import type { Passing } from './passing.ts';
import { holdsArrays, type Change } from './places.ts';

export class Owners {
  private readonly flow: Flow;
  private readonly aliased = new Set<Cell>();
  private readonly lifetimes = new Map<Variable, Lifetime>();
  private readonly changesIn = new Map<Variable, Change[]>();
  private readonly keptFrom = new Map<Variable, Copy[]>();
  /** The results of `structuredClone`, which have the sites of the original and an owner of their own. */
  private readonly clones: Set<Cell>;

  constructor(
    private readonly uses: ArrayUses,
    passing: Passing,
  ) {
    this.flow = uses.flow;
    const calls = [...this.flow.callGraph.calls.values()];
    this.clones = new Set(calls.filter(({ builtins }) => builtins.has('structuredClone')).map(({ result }) => result));
    for (const change of passing.changes) {
      const { name } = change.places.at(-1)!;
      if (typeof name === 'object') append(this.changesIn, name, change);
    }
    for (const copy of uses.copies.filter((each) => passing.isKept(each))) {
      if (typeof copy.from === 'object') append(this.keptFrom, copy.from, copy);
      else this.keepFromContainer(copy);
    }
    for (const [variable, copies] of this.keptFrom) this.keepFromVariable(variable, copies);
  }

  isAliased(cell: Cell): boolean {
    return (cell.bits & ALIASED) !== 0 || this.aliased.has(cell);
  }

  /** The value in a cell has another owner, wherever it goes from there. */
  alias(start: Cell | undefined): void {
    const pending = [start];
    for (const cell of pending) {
      if (!holdsArrays(cell) || this.aliased.has(cell) || this.clones.has(cell)) continue;
      this.aliased.add(cell);
      for (const { to } of cell.edges ?? []) pending.push(to);
    }
  }

  /** What a site holds under a key, or under any, has another owner. */
  aliasContents(site: Site, key?: string): void {
    const owner = key !== undefined && site.kind === 'class' ? site.info!.find(key, true)?.owner : undefined;
    const { fields, anyKey, every, slots } = (owner && this.flow.heap.findSite(owner.node, 'class')) ?? site;
    const field = key !== undefined && (site.kind !== 'array' || site.present.has(key)) && fields.get(key);
    for (const cell of field ? [field] : [anyKey, every, ...fields.values()]) this.alias(cell);
    for (const cell of slots?.values() ?? []) this.alias(cell);
  }

  lifetimeOf(variable: Variable): Lifetime {
    let lifetime = this.lifetimes.get(variable);
    if (!lifetime) {
      lifetime = new Lifetime(this.flow, this.uses.closures, variable, this.changesIn.get(variable) ?? []);
      this.lifetimes.set(variable, lifetime);
    }
    return lifetime;
  }

  changesMadeIn(variable: Variable): readonly Change[] {
    return this.changesIn.get(variable) ?? [];
  }

  copiesKeptFrom(variable: Variable): readonly Copy[] {
    return this.keptFrom.get(variable) ?? [];
  }

  /** The step after which a copy exists. */
  stepOf({ at }: Pick<Copy, 'at'>): Step | undefined {
    return this.flow.controlFlow.storeOf(at) ?? this.flow.controlFlow.stepOf(at);
  }

  private keepFromContainer({ cell, container }: Copy): void {
    this.alias(cell);
    for (const site of container?.cell.sites ?? []) this.aliasContents(site, container!.key);
  }

  private keepFromVariable(variable: Variable, copies: Copy[]): void {
    const { bindings, cells } = this.flow;
    const steps = copies.map((copy) => bindings.routineOf(copy.at) === variable.routine && this.stepOf(copy));
    if (!this.uses.closures.isConfined(variable) || !steps.every((step) => !!step)) {
      for (const cell of [this.flow.cellOf(variable), ...copies.map((copy) => copy.cell)]) this.alias(cell);
      for (const name of variable.references) this.alias(cells.get(name));
      return;
    }
    const lifetime = this.lifetimeOf(variable);
    for (const [index, { cell }] of copies.entries()) if (lifetime.isUsedAfter(steps[index])) this.alias(cell);
    for (const { name } of lifetime.usesAfter(steps)) this.alias(cells.get(name!));
  }
}
