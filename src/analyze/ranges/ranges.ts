// The range of every number in a program, from an equation for each place that holds one.
//
// One thing is assumed, where `smallSums` is on: a counter or a running sum of whole numbers stays below 2⁵³, and so does
// a sum of such. That covers `n++` and `sum += term`. It does not cover a sum that feeds both of its operands, as in
// `x += x` or Fibonacci's rule, nor one of numbers that the program itself makes large.
import { square } from './arithmetic.ts';
import { Components } from './components.ts';
import { Fixpoint } from './fixpoint.ts';
import { calculate, isBitwise, isSelection } from './operators.ts';
import { NONE, SAFE, changed, hasInfinity, includes, join, sizeOf, type Range } from './range.ts';
import { widen } from './widening.ts';

export interface Operand<Node> {
  /** Where its numbers are, if it has any. */
  node?: Node;
  /** What its other values convert to, such as the NaN of `undefined`. */
  converted: Range;
}

export interface Formula<Node> {
  /** A name that `calculate` knows. */
  operator: string;
  operands: Operand<Node>[];
  /** It is written as `n++` or `sum += term`. */
  isUpdate?: boolean;
  /** It is `x * x`. */
  isSquare?: boolean;
}

export interface Filter<Node> {
  /** What it is compared with. */
  other?: Operand<Node>;
  apply(subject: Range, other: Range): Range;
}

/** A place holds its own numbers, those of its inputs and those of its formula, as far as they pass its filter. */
export interface Equation<Node> {
  own: Range;
  inputs: readonly Node[];
  formula?: Formula<Node>;
  filter?: Filter<Node>;
}

type ValueOf<Node> = (node: Node) => Range;

export const nodesOf = <Node>(operands: (Operand<Node> | undefined)[] = []): Node[] =>
  operands.flatMap((operand) => operand?.node ?? []);

const rangeOf = <Node>({ node, converted }: Operand<Node>, valueOf: ValueOf<Node>) =>
  node ? join(valueOf(node), converted) : converted;

export class Ranges<Node> {
  private readonly solution: Fixpoint<Node, Range>;
  private readonly feedback = new Components<Node>((node) => this.feedersOf(node));

  constructor(
    readonly equationOf: (node: Node) => Equation<Node>,
    private readonly smallSums: boolean,
  ) {
    this.solution = new Fixpoint<Node, Range>({
      bottom: NONE,
      join,
      includes,
      sourcesOf(node) {
        const { inputs, formula, filter } = equationOf(node);
        return formula || filter ? [...inputs, ...nodesOf([...(formula?.operands ?? []), filter?.other])] : inputs;
      },
      evaluate: (node, valueOf) => this.evaluate(node, valueOf),
      widening: {
        grows: (node) => !isSelection(equationOf(node).formula?.operator ?? 'Number'),
        widen: (node, old, next) => this.widen(node, old, next),
      },
    });
  }

  readonly of = (node: Node): Range => this.solution.of(node);

  readonly ofOperand = (operand: Operand<Node>): Range => rangeOf(operand, this.of);

  /** Whether the assumption covers this sum, so that its whole results stay below 2⁵³. */
  isAssumedSmall(node: Node): boolean {
    const operands = this.equationOf(node).formula?.operands ?? [];
    return this.covers(node, operands.map(this.ofOperand));
  }

  /** The operands that a covered running sum adds to itself. */
  termsOf(node: Node): Operand<Node>[] {
    if (this.kindOfSum(node) !== 'running' || !this.isAssumedSmall(node)) return [];
    const [left, right] = this.equationOf(node).formula!.operands;
    return [this.feeds(node, right) ? left : right];
  }

  private evaluate(node: Node, valueOf: ValueOf<Node>): Range {
    const { own, inputs, formula, filter } = this.equationOf(node);
    let held = formula ? join(own, this.resultOf(node, formula, valueOf)) : own;
    for (const input of inputs) held = join(held, valueOf(input));
    return filter ? filter.apply(held, filter.other ? rangeOf(filter.other, valueOf) : NONE) : held;
  }

  private resultOf(node: Node, formula: Formula<Node>, valueOf: ValueOf<Node>): Range {
    const operands = formula.operands.map((operand) => rangeOf(operand, valueOf));
    const result = formula.isSquare ? square(operands[0]) : calculate(formula.operator, operands);
    if (sizeOf(result) <= SAFE || !this.covers(node, operands)) return result;
    if (result.hasFraction || operands.some(hasInfinity) || operands.every((operand) => sizeOf(operand) > SAFE))
      return result;
    return changed(result, { min: Math.max(result.min, -SAFE), max: Math.min(result.max, SAFE), isLarge: false });
  }

  private widen(node: Node, old: Range, next: Range): Range {
    const wider = widen(old, next);
    const feedsItself = this.equationOf(node).formula!.operands.some((operand) => this.feeds(node, operand));
    const soars = feedsItself && !this.kindOfSum(node) && sizeOf(wider) > sizeOf(next);
    return soars ? changed(wider, { isLarge: true }) : wider;
  }

  private covers(node: Node, operands: Range[]): boolean {
    const kind = this.kindOfSum(node);
    if (!kind || operands.some(({ isLarge }) => isLarge)) return false;
    return kind === 'running' || operands.every((operand) => sizeOf(operand) <= SAFE);
  }

  /** Nothing, for what the assumption can never cover. */
  private kindOfSum(node: Node): 'running' | 'single' | undefined {
    const { formula } = this.equationOf(node);
    if (!this.smallSums || (formula?.operator !== '+' && formula?.operator !== '-')) return undefined;
    const fed = formula.operands.filter((operand) => this.feeds(node, operand)).length;
    if (fed === 2) return undefined;
    return fed === 1 || formula.isUpdate ? 'running' : 'single';
  }

  /** Whether a result comes back as this operand of its own formula. */
  private feeds(result: Node, { node }: Operand<Node>): boolean {
    return node !== undefined && this.feedback.of(result) === this.feedback.of(node);
  }

  /** The places whose size this one's follows from. */
  private feedersOf(node: Node): readonly Node[] {
    const { inputs, formula } = this.equationOf(node);
    if (!formula || isBitwise(formula.operator)) return inputs;
    return [...inputs, ...nodesOf(formula.operator === '%' ? formula.operands.slice(1) : formula.operands)];
  }
}
