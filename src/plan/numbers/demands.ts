// Works back from the uses of numbers to the calculations that must be more careful than PHP's bare operator. In
// `const area = w * h; log(area - 1)` the subtraction can tell a wide integer from its double, so the product must be
// rounded. In `1 / (a * b)` the division can tell -0 from 0, so the product must keep its sign.
import type { Node } from '@babel/types';
import type { Flow } from '../../analyze/points-to/flow.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import { hasNumbers } from '../../analyze/points-to/number-traits.ts';
import type { Calculation, Use } from '../../analyze/points-to/numbers.ts';
import { isBitwise, isSelection } from '../../analyze/ranges/operators.ts';
import { isEmpty, sizeOf } from '../../analyze/ranges/range.ts';
import { isRounding, type Calculations } from './calculations.ts';
import { EXACT, type Integers } from './integers.ts';

/** The cells that a use depends on, each with that use. Code that the analysis does not follow has no node. */
export type Demand = ReadonlyMap<Cell, Node | undefined>;

/** What has been worked out before it is known which results must be rounded. */
interface Parts {
  calculations: Calculations;
  integers: Integers;
  assumedProducts: Set<Cell>;
  reachingPhp: Demand;
}

interface Path {
  admits(cell: Cell): boolean;
  passes(calculation: Calculation, index: number): boolean;
}

function traceBack({ numbers }: Flow, uses: Iterable<Partial<Use>>, { admits, passes }: Path): Demand {
  const found = new Map<Cell, Node | undefined>();
  const reach = (cell: Cell | undefined, at: Node | undefined) => {
    if (cell && hasNumbers(cell) && !found.has(cell) && admits(cell)) found.set(cell, at);
  };
  for (const { cell, at } of uses) reach(cell, at);
  for (const [cell, at] of found) {
    const calculation = numbers.calculations.get(cell);
    for (const input of cell.inputs ?? []) reach(input, at);
    calculation?.operands.forEach((operand, index) => passes(calculation, index) && reach(operand, at));
  }
  return found;
}

const inputsOf = ({ inputs = [] }: Cell) => inputs.map((cell) => ({ cell }));

/** The numbers that PHP code gets, as they were calculated. */
export function findReachingPhp(flow: Flow): Demand {
  return traceBack(flow, inputsOf(flow.boundary.exposed), {
    admits: () => true,
    passes: ({ operator }) => isSelection(operator) && !isRounding(operator),
  });
}

/** The terms of the running sums that are assumed to be small, and the factors of those terms that are products. */
export function findAssumedProducts({ numbers }: Flow): Set<Cell> {
  const isProduct = (cell: Cell | undefined): cell is Cell =>
    !!cell && numbers.calculations.get(cell)?.operator === '*';
  const terms = [...numbers.calculations.keys()].flatMap((cell) => numbers.ranges.termsOf(cell));
  const products = new Set(terms.map(({ node }) => node).filter(isProduct));
  for (const product of products)
    for (const factor of numbers.calculations.get(product)!.operands)
      if (isProduct(factor) && !numbers.of(factor).isLarge) products.add(factor);
  return products;
}

/** The wide integers that something can tell from their doubles. The runtime's functions cannot, and operators can. */
export function needingRounding(flow: Flow, parts: Parts): Demand {
  const { numbers } = flow;
  const { calculations, integers } = parts;
  const uses: Partial<Use>[] = [];
  for (const [cell, calculation] of numbers.calculations)
    for (const operand of tellingOperands(flow, parts, cell, calculation))
      uses.push({ cell: operand, at: calculation.node });
  const reachesLimit = (cell: Cell) => hasNumbers(cell) && sizeOf(integers.of(cell)) >= EXACT;
  for (const { at, cells } of comparisonsIn(flow))
    if (cells.every(reachesLimit)) uses.push(...cells.map((cell) => ({ cell, at })));
  return traceBack(flow, [...uses, ...numbers.lost, ...inputsOf(flow.boundary.escaped)], {
    admits: (cell) => integers.isWide(cell),
    passes: (calculation, index) => calculations.commutesWithRounding(calculation, index),
  });
}

/** PHP rounds an integer by itself where it meets a float, and so do `fdiv` and `fmod`. */
function tellingOperands({ numbers }: Flow, parts: Parts, cell: Cell, calculation: Calculation): Cell[] {
  const { calculations, integers, assumedProducts, reachingPhp } = parts;
  const { operator, operands } = calculation;
  if (!/^([-+*/]|\*\*)$/.test(operator) || !hasNumbers(cell) || assumedProducts.has(cell)) return [];
  if (calculations.reasonForRuntime(calculation) !== undefined || integers.operandsOf(cell).some(isEmpty)) return [];
  if (operator === '/' && numbers.asNumber(operands[1]).hasZero) return [];
  const terms = numbers.ranges.termsOf(cell).map(({ node }) => node);
  const telling = operands.filter(
    (operand, index) => !terms.includes(operand) && !calculations.commutesWithRounding(calculation, index),
  );
  const becomesFloat = (operand: Cell) =>
    /^[-+*]$/.test(numbers.calculations.get(operand)?.operator ?? '') &&
    integers.isWide(operand) &&
    !reachingPhp.has(operand);
  const first = telling.find(becomesFloat);
  return first ? [first] : telling;
}

function comparisonsIn({ cells, uses }: Flow): { at: Node; cells: Cell[] }[] {
  const orderings = [];
  for (const at of cells.keys())
    if (at.type === 'BinaryExpression' && /^[<>]=?$/.test(at.operator))
      orderings.push({ at, cells: [at.left, at.right].flatMap((side) => cells.get(side) ?? []) });
  return [...uses.comparisons, ...orderings];
}

/** The zeros whose sign something can tell, other than the console. */
export function needingSign(flow: Flow): Demand {
  const { numbers, heap, boundary } = flow;
  const uses: Partial<Use>[] = [...numbers.signUses, ...numbers.lost];
  for (const { operator, operands, node } of numbers.calculations.values()) {
    if (operator === '/') uses.push({ cell: operands[1], at: node });
    if (operator === '**' && numbers.asNumber(operands[1]).min < 0) uses.push({ cell: operands[0], at: node });
  }
  for (const { builtin, every, node } of heap.sites)
    if (builtin?.startsWith('Float')) uses.push({ cell: every, at: node });
  return signsOf(flow, [...uses, ...inputsOf(boundary.escaped)]);
}

/** The zeros that the console shows, alone or inside something. */
export function loggedSigns(flow: Flow): Demand {
  const uses = [...flow.numbers.logged];
  for (const { every, slots, node } of flow.printed)
    for (const cell of [every, ...(slots?.values() ?? [])]) uses.push({ cell, at: node });
  return signsOf(flow, uses);
}

function signsOf(flow: Flow, uses: Partial<Use>[]): Demand {
  return traceBack(flow, uses, {
    admits: (cell) => flow.numbers.of(cell).hasNegativeZero,
    passes: ({ operator }, index) => !isBitwise(operator) && !(operator === '%' && index === 1),
  });
}
