// Checks the claims that points-to/positions.ts makes about indexes and lengths, by turning each into goals:
//   for (let i = 1; i < list.length; i++) list[i - 1]      i − 1 ≥ 0,  and  list.length − (i − 1) − 1 ≥ 0
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { canComplete, parametersOf, someNode } from '../../syntax/nodes.ts';
import { Closures, isSuspendable } from '../aliasing/closures.ts';
import type { Effects } from '../effects/effects.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Cell } from '../points-to/graph.ts';
import { hasLength, type Claim } from '../points-to/positions.ts';
import { Goal, MARGIN, type Then } from './goal.ts';
import { addLength, type ResultLength } from './lengths.ts';
import { Prover } from './prover.ts';
import { Substitution } from './substitution.ts';
import { isNumeric, Terms } from './terms.ts';

export function checkBounds(flow: Flow, effects: Effects): boolean {
  const bounds = new Bounds(flow, effects);
  const hasNews = flow.positions.claimChanges();
  return flow.positions.claims.check((claim) => bounds.proves(claim)) || hasNews;
}

/** For a sum of whole numbers that is to be at least `least`. */
const atLeast = (least: number) => Goal.EMPTY.plus(1 - MARGIN - least);

class Bounds {
  private readonly terms: Terms;
  private readonly closures: Closures;
  private readonly known = new Map<Node, Map<Cell | undefined, ResultLength[]>>();
  private depth = 0;

  constructor(
    private readonly flow: Flow,
    private readonly effects: Effects,
  ) {
    this.terms = new Terms(flow, effects);
    this.closures = new Closures(flow);
  }

  proves({ kind, at, isStore, list, index, since }: Claim): boolean {
    const { controlFlow, cells } = this.flow;
    const step = isStore ? controlFlow.storeOf(at) : controlFlow.stepOf(at);
    if (!step) return false;
    if (kind === 'keepsItems') {
      const hazards = this.effects.hazards.shrinking(cells.get(list)!).filter(({ isWritten }) => isWritten);
      return !this.effects.happensAt(step, hazards);
    }
    const into = new Substitution({ ...this.prover(true).placeAt(step), since });
    const { prove } = into.point;
    const addIndex = (goal: Goal, factor: number, then: Then) =>
      typeof index === 'number' ? then(goal.plus(factor * index)) : into.addOperand(goal, factor, index, then);
    if (typeof index === 'number' ? !Number.isInteger(index) : !into.isInteger(index)) return false;
    if (kind === 'natural') return this.isNatural(index) || addIndex(atLeast(0), 1, prove);
    return addIndex(atLeast(kind === 'within' ? 1 : 0), -1, (goal) => this.addCurrentLength(into, goal, list));
  }

  private isNatural(index: Node | number): boolean {
    return typeof index !== 'number' && this.flow.numbers.isIndex(this.flow.cells.get(index)!);
  }

  /** The length that counts is the one at the step, whatever has been done to the array since it was evaluated. */
  private addCurrentLength(into: Substitution, goal: Goal, list: Node): boolean {
    const { since, prove } = into.point;
    const happens = (hazards: Parameters<Effects['happensIn']>[1]) =>
      since.some((code) => this.effects.happensIn(code, hazards));
    const cell = this.flow.cells.get(list)!;
    const measure = { goal, factor: 1, node: list, rows: [] };
    const path = this.terms.pathOf(list);
    const isCurrent = path && hasLength(this.flow, list) && !happens(this.terms.replacing(path));
    if (isCurrent && prove(goal.with(this.terms.length(path, [cell]), 1))) return true;
    const isRowOrValue = !path || !!path.base;
    const earlier = new Substitution({ ...into.point, since: [list, ...since] });
    return isRowOrValue && !happens(this.effects.hazards.shrinking(cell)) && addLength(earlier, measure, prove);
  }

  private prover(leavesRoutines: boolean): Prover {
    return new Prover({ terms: this.terms, closures: this.closures, results: this.lengthsOfResult }, leavesRoutines);
  }

  /** Tries each parameter as the length of what a function returns. A recursive call finds nothing yet. */
  private readonly lengthsOfResult = (routine: Node, rows: readonly Cell[]): ResultLength[] => {
    const byRows = this.known.get(routine) ?? new Map<Cell | undefined, ResultLength[]>();
    const key = rows.at(-1);
    if (byRows.has(key)) return byRows.get(key)!;
    this.known.set(routine, byRows.set(key, []));
    const returned = this.depth < DEEPEST ? returnedBy(routine as t.Function) : [];
    this.depth++;
    const found = (returned.length > 0 ? parametersOf(routine) : []).flatMap((parameter, argument) =>
      this.lengthFrom(parameter, returned, rows).map((length) => ({ ...length, argument })),
    );
    this.depth--;
    byRows.set(key, found);
    return found;
  };

  private lengthFrom(parameter: Node, returned: Node[], rows: readonly Cell[]): Omit<ResultLength, 'argument'>[] {
    const path = parameter.type === 'Identifier' ? this.terms.pathOf(parameter) : undefined;
    if (!path || path.variable!.writes.length > 0) return [];
    const cell = this.flow.cellOf(path.variable!);
    const isLength = !isNumeric(cell);
    if (isLength && !hasLength(this.flow, parameter)) return [];
    const term = isLength ? this.terms.length(path, [cell]) : this.terms.number(path, cell);
    const holdsFor = (extra: number) => (node: Node) => {
      const step = this.flow.controlFlow.stepOf(node);
      const into = step && new Substitution({ ...this.prover(false).placeAt(step, true), since: [node] });
      const goal = Goal.EMPTY.plus(-extra).with(term, -1);
      return !!into && addLength(into, { goal, factor: 1, node, rows }, into.point.prove);
    };
    const extra = [1, 0].find((each) => returned.every(holdsFor(each)));
    return extra === undefined ? [] : [{ isLength, extra }];
  }
}

/** How many functions that call each other for their result are looked into. Each uses the stack. */
const DEEPEST = 4;

/** The expressions that a function returns, if it always returns one, and nothing runs after that. */
function returnedBy(routine: t.Function): Node[] {
  if (isSuspendable(routine) || !routine.body) return [];
  if (routine.body.type !== 'BlockStatement') return [routine.body];
  const found: Node[] = [];
  const isUnclear = (node: Node) => {
    if (node.type === 'ReturnStatement' && node.argument) found.push(node.argument);
    return node.type === 'TryStatement' || (node.type === 'ReturnStatement' && !node.argument);
  };
  return canComplete(routine.body) || someNode(routine.body, isUnclear, isFunction) ? [] : found;
}
