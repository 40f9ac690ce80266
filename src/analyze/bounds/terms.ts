// The quantities that goals speak of: the number in a variable or property (`i`, `this.pos`), the length of what is in
// one (`list.length`), and the least length of the rows of one (`grid[any].length`). Each knows the writes that change it.
import type { Node } from '@babel/types';
import { isMember, unwrap } from '../../syntax/nodes.ts';
import type { Effects } from '../effects/effects.ts';
import type { Hazard } from '../effects/hazard.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import * as Trait from '../points-to/traits.ts';
import { LENGTH } from '../ranges/range.ts';
import type { Variable } from '../scopes/model.ts';

/** A variable or `this`, or a member of another path. */
export interface Path {
  id: string;
  variable?: Variable;
  base?: Path;
  /** The name of a member, or the variable that holds its index. */
  key?: string | Path;
  /** What `base` can be. */
  objects?: Cell;
}

export interface Term {
  id: string;
  /** As `id`, but it tells apart what was known about the term at different nodes. */
  version: string;
  path: Path;
  /** For a length: what the path holds, then its rows, and so on to what is measured. For a number, nothing. */
  levels: readonly Cell[];
  /** What is measured or counted. */
  cell: Cell;
  min: number;
  max: number;
  isWhole: boolean;
}

const NOT_NUMBERS = (Trait.PRIMITIVE & ~Trait.NUMBER) | Trait.NULL | Trait.UNKNOWN_REFERENCE;

/** It is a number or `undefined`, so that no comparison of it is one of strings, and no sum joins strings. */
export const isNumeric = (cell: Cell | undefined): cell is Cell =>
  !!cell && cell.sites.length === 0 && !(cell.bits & NOT_NUMBERS);

export const startsWith = (path: Path, start: Path): boolean =>
  path.id === start.id || (!!path.base && startsWith(path.base, start));

/** The variables and `this` that a path depends on. */
export function rootsOf(path: Path): Path[] {
  return path.base ? [...rootsOf(path.base), ...(typeof path.key === 'object' ? [path.key] : [])] : [path];
}

const memberOf = (base: Path, key: string | Path, objects: Cell): Path => ({
  id: `${base.id}${typeof key === 'string' ? `.${JSON.stringify(key)}` : `[${key.id}]`}`,
  base,
  key,
  objects,
});

export class Terms {
  private readonly serials = new Map<object, number>();
  private readonly hazards = new Map<string, Hazard[]>();

  constructor(
    readonly flow: Flow,
    readonly effects: Effects,
  ) {}

  /** Undefined for anything but plain storage: a getter, or a property of a built-in, can give a new value each time. */
  pathOf(wrapped: Node): Path | undefined {
    const { bindings, cells } = this.flow;
    const node = unwrap(wrapped);
    const variable = bindings.resolved.get(node);
    if (variable) return variable.owner || variable.isAmbient ? undefined : { id: this.serialOf(variable), variable };
    if (node.type === 'ThisExpression') return { id: `this${this.serialOf(bindings.thisOwnerOf(node))}` };
    if (!isMember(node)) return undefined;
    const [base, objects] = [this.pathOf(node.object), cells.get(node.object)];
    const key = this.flow.keyOf(node) ?? this.pathOf(node.property);
    const isStorage = objects?.sites.every(({ builtin }) => !builtin) && !this.effects.runsCode(node);
    const isSimple = typeof key === 'string' ? key !== 'length' : key?.variable;
    return base && isStorage && isSimple ? memberOf(base, key!, objects!) : undefined;
  }

  number(path: Path, cell: Cell): Term {
    const { min, max, hasFraction } = this.flow.numbers.of(cell);
    const version = `${path.id}@${this.serialOf(cell)}`;
    return { id: path.id, version, path, levels: [], cell, min, max, isWhole: !hasFraction };
  }

  length(path: Path, levels: readonly Cell[]): Term {
    const cell = levels.at(-1)!;
    const id = `${path.id}${'[]'.repeat(levels.length - 1)}#`;
    const version = `${id}@${levels.map((level) => this.serialOf(level)).join('/')}`;
    return { id, version, path, levels, cell, min: leastLengthOf(cell), max: LENGTH.max, isWhole: true };
  }

  /** The same term, where its path starts with `to` in the place of `from`. */
  moved({ path, levels, cell }: Term, from: Path, to: Path): Term {
    const move = (part: Path): Path =>
      part.id === from.id ? to : memberOf(move(part.base!), part.key!, part.objects!);
    return levels.length > 0 ? this.length(move(path), levels) : this.number(move(path), cell);
  }

  /** The writes that can make a path stand for something else. */
  replacing({ variable, base, key, objects }: Path): Hazard[] {
    const { hazards } = this.effects;
    if (!base) return variable ? hazards.assigning(variable) : [];
    const own =
      typeof key === 'string'
        ? hazards.writing(objects!, key)
        : [...hazards.writing(objects!), ...this.replacing(key!)];
    return [...own, ...this.replacing(base)];
  }

  /** The writes that can lower a term, if `factor` is positive, or else raise it. */
  spoiling(term: Term, factor: number): Hazard[] {
    const key = `${factor > 0}${term.version}`;
    if (!this.hazards.has(key)) {
      const { hazards } = this.effects;
      const rows = term.levels.slice(0, -1).flatMap((level) => hazards.writing(level));
      const resizing = factor > 0 ? hazards.shrinking(term.cell) : hazards.growing(term.cell);
      const isArray = term.levels.length > 0 && (term.cell.sites.length > 0 || term.cell.bits & Trait.UNKNOWN_ARRAY);
      this.hazards.set(key, [...this.replacing(term.path), ...rows, ...(isArray ? resizing : [])]);
    }
    return this.hazards.get(key)!;
  }

  /** The writes that can change a term either way. */
  changing(term: Term): Hazard[] {
    return [...this.spoiling(term, 1), ...this.spoiling(term, -1)];
  }

  private serialOf(thing: object): string {
    if (!this.serials.has(thing)) this.serials.set(thing, this.serials.size);
    return String(this.serials.get(thing));
  }
}

/** The length that the arrays in a cell are made with, if nothing can shorten them. */
export function leastLengthOf({ bits, sites }: Cell): number {
  if (bits & (Trait.STRING | Trait.UNKNOWN_REFERENCE)) return 0;
  return Math.min(LENGTH.max, ...sites.map((site) => (site.shrinking.isEmpty ? site.length : 0)));
}
