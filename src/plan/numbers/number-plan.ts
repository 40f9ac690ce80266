// The form of each number. A double is right for any; an `int` and PHP's bare operator are chosen where they give the same:
//   i * 8 + j, for indexes       → $i * 8 + $j
//   w * h + 1, for any numbers   → (float) $w * $h + 1
// What PHP code gets stays an `int` where PHP's own arithmetic would give one: Num::narrow((float) $w * $h + 1).
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import { hasNumbers, integersIn, traitsOfRange } from '../../analyze/points-to/number-traits.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { isSelection } from '../../analyze/ranges/operators.ts';
import { isEmpty } from '../../analyze/ranges/range.ts';
import { operationOf } from '../../syntax/compound-assignment.ts';
import { general, type Explanation } from '../explanation.ts';
import type { PlainForm } from '../plain-forms.ts';
import { Calculations, isArithmetic } from './calculations.ts';
import { Forms } from './forms.ts';
import { Methods, type Method } from './methods.ts';

interface Solution {
  version: number;
  results: Map<Node, Cell>;
  calculations: Calculations;
  methods: Methods;
  narrowed: Set<Cell>;
  forms: Forms;
}

export class NumberPlan {
  private solved?: Solution;

  /** @internal */
  constructor(
    private readonly analysis: Analysis,
    private readonly allows: (form: PlainForm) => boolean,
  ) {}

  /** How to do an operator, an update, a compound assignment, or a call of a function of `Math`. */
  methodOf(node: Node): Method {
    const cell = this.solution.results.get(node);
    return cell && hasNumbers(cell) ? this.solution.methods.of(cell).method : 'general';
  }

  /** Whether a result that floats have made goes to PHP code, and so must become an `int` where it is whole. */
  narrows(node: Node): boolean {
    return this.solution.narrowed.has(this.solution.results.get(node)!);
  }

  /** Whether PHP's operator is right as it stands, as `$n++` must be. */
  isBare(node: Node): boolean {
    return this.methodOf(node) === 'bare' && !this.narrows(node);
  }

  /** Whether an operand is the same before and after the other one is converted, which can run a `valueOf`. */
  isSteady(operand: Node): boolean {
    return this.solution.calculations.isSteady(operand);
  }

  /** @internal A cell's traits, with those of its numbers as PHP holds them. */
  traitsOf(cell: Cell): number {
    if (!hasNumbers(cell)) return cell.bits;
    const numbers = traitsOfRange(this.analysis.flow.numbers.of(cell), this.solution.forms.of(cell));
    return (cell.bits & ~Trait.NUMBER_BITS) | numbers;
  }

  /** @internal */
  explanations(): Explanation[] {
    if (!this.solved) return [];
    const { analysis } = this;
    return [...analysis.flow.numbers.calculations].flatMap(([cell, { node }]) => {
      const { method, reason } = node && hasNumbers(cell) ? this.solution.methods.of(cell) : {};
      const form = `This is calculated ${method === 'float' ? 'in floats' : 'by the runtime'}`;
      return node && reason ? [general(node, form, reason, { analysis })] : [];
    });
  }

  /** A node that a plugin puts in is added to the analysis, which then has a new version. */
  private get solution(): Solution {
    const { version } = this.analysis.flow.graph;
    if (this.solved?.version !== version) this.solved = this.solve(version);
    return this.solved;
  }

  private solve(version: number): Solution {
    const { flow, assumptions } = this.analysis;
    const calculations = new Calculations(flow, this.allows);
    const methods = new Methods(flow, calculations, assumptions.unsignedLoggedZeros);
    const unnarrowed = new Forms(flow.numbers, methods, () => false);
    const results = new Map<Node, Cell>();
    const narrowed = new Set<Cell>();
    for (const [cell, { operator, node }] of flow.numbers.calculations) {
      if (!node) continue;
      results.set(node, cell);
      if (node.type === 'AssignmentExpression') results.set(operationOf(node)!, cell);
      const mayNarrow = methods.reachingPhp.has(cell) && isArithmetic(operator) && !isSelection(operator);
      if (!mayNarrow || unnarrowed.of(cell) & Trait.INT) continue;
      if (!isEmpty(integersIn(methods.integers.of(cell)))) narrowed.add(cell);
    }
    const forms = narrowed.size > 0 ? new Forms(flow.numbers, methods, (cell) => narrowed.has(cell)) : unnarrowed;
    return { version, results, calculations, methods, narrowed, forms };
  }
}
