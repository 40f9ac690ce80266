// Estimates how large each number can get, to find where PHP's 64-bit integers would be more precise than a double.
// It goes by evidence: a length or a number from outside is taken to be of ordinary size, and a loop to run that often.
import { operationOf } from '../../syntax/compound-assignment.ts';
import * as Trait from './traits.ts';
import { ORDINARY, type Flow } from './flow.ts';
import type { Cell, Site } from './graph.ts';

export const LARGEST_EXACT = 2 ** 53;
export const INT32 = 2 ** 31;
const HUGE = 2 ** 70;
const LARGEST_POSITION = 2 ** 30;

const isNumeric = (cell: Cell) => (cell.bits & Trait.NUMBER) !== 0;

/** The cells that a cell's size depends on. A remainder is bounded by its divisor, whatever is divided. */
function sourcesOf(cell: Cell): Cell[] {
  const { operator, operands = [], limit } = cell.formula ?? {};
  const counted = limit ? [limit, operands[1]] : operator === '%' ? operands.slice(1) : operands;
  return [...(cell.inputs ?? []), ...counted].filter(isNumeric);
}

export function estimateMagnitudes(flow: Flow): void {
  const formulas = flow.graph.derived.filter((cell) => cell.formula && isNumeric(cell));
  const positions = reachedFrom(flow.positions, ['+', '-', '*', 'unary', 'max', 'round', 'floor']);
  const shown = new Set(flow.signObservers);
  for (const site of iterateSites(shown)) {
    flow.printed.add(site);
    for (const part of [site.every, ...(site.slots?.values() ?? [])]) shown.add(part);
  }
  const signed = reachedFrom(
    [...shown],
    ['*', '/', '%', 'unary-', 'unary+', 'unary', 'one', 'sqrt', 'max', 'round', 'floor'],
  );
  const roots = [
    ...formulas,
    ...formulas.flatMap((cell) => cell.formula!.operands),
    ...flow.characters.flatMap((cell) => cell.formula!.operands),
  ];
  const exact = reachedFrom(
    formulas
      .filter(({ formula }) => /^([%&|^]|<<|>>>?)$/.test(formula!.operator))
      .flatMap(({ formula }) => formula!.operands),
    ['+', '-', '*'],
  );
  const wereFloats = new Set(formulas.filter(({ bits }) => bits & Trait.FLOAT));
  const large = new Set<Cell>();
  for (const component of components(roots)) settle(component, positions, large);

  for (const cell of formulas)
    if (['|', '^', '<<', '>>', '&'].includes(cell.formula!.operator) && cell.magnitude >= INT32)
      flow.graph.add(cell, Trait.NEGATIVE);
  flow.graph.solve();

  const judge = (cell: Cell) => {
    const { operator, operands, node } = cell.formula!;
    // Amounts that feed on themselves have no bound that can be seen, but nothing says that they grow so large.
    const isAmount =
      cell.magnitude >= HUGE && wereFloats.has(cell) && !large.has(cell) && !(exact.has(cell) && operator === '*');
    const overflows = cell.magnitude >= LARGEST_EXACT && !isAmount && ['+', '-', '*', '**'].includes(operator);
    if (cell.magnitude >= LARGEST_EXACT && /round|floor/.test(operator) && !positions.has(cell))
      flow.graph.when(operands[0], Trait.FLOAT, () => flow.graph.add(cell, Trait.FLOAT));
    const showsSign =
      signed.has(cell) &&
      !(isAmount && operator === '*' && operands.some(isRate)) &&
      mayBeNegativeZero(operator, operands);
    if (cell.bits & Trait.INT && (overflows || showsSign)) {
      flow.inexact.add((node!.type === 'AssignmentExpression' && operationOf(node!)) || node!);
      flow.graph.add(cell, Trait.FLOAT | (cell.magnitude >= HUGE ? Trait.NON_FINITE : 0));
    }
  };
  // A negative zero is a float, and rounding keeps it. So those are judged when the floats are known.
  const isRounding = (cell: Cell) => /^(round|floor)$/.test(cell.formula!.operator);
  for (const cell of formulas) if (!isRounding(cell)) judge(cell);
  flow.graph.solve();
  for (const cell of formulas) if (isRounding(cell)) judge(cell);
  for (const cell of flow.characters) {
    const largest = Math.max(
      ...cell.formula!.operands.map((code) =>
        code.bits & Trait.NEGATIVE || !isNumeric(code) ? Infinity : code.magnitude,
      ),
    );
    flow.graph.add(cell, largest < 0x80 ? Trait.ASCII : largest < 0xd800 ? Trait.NON_ASCII : Trait.STRING);
  }
  flow.graph.solve();
}

function* iterateSites(cells: Set<Cell>): Generator<Site> {
  for (const cell of cells) yield* cell.sites;
}

/** `a / b` or `1 - a / b`, which is seldom a negative integer. A product with a float keeps the sign of its zero. */
function isRate({ formula }: Cell): boolean {
  return formula?.operator === '/' || (/^[-+]$/.test(formula?.operator ?? '') && formula!.operands.some(isRate));
}

function mayBeNegativeZero(operator: string, [a, b]: Cell[]): boolean {
  const has = (cell: Cell, bit: number) => (cell.bits & bit) !== 0;
  if (operator === '*')
    return (has(a, Trait.ZERO) && has(b, Trait.NEGATIVE)) || (has(a, Trait.NEGATIVE) && has(b, Trait.ZERO));
  if (operator === '/') return has(a, Trait.ZERO) && has(b, Trait.NEGATIVE);
  if (operator === 'round') return has(a, Trait.NEGATIVE) && has(a, Trait.FLOAT);
  if (operator === 'floor')
    return has(a, Trait.NEGATIVE) && has(a, Trait.ZERO) && has(a, Trait.FLOAT) && a.formula?.operator !== '/';
  return operator === 'unary-' ? has(a, Trait.ZERO) : operator === '%' && has(a, Trait.NEGATIVE);
}

/** The cells whose numbers get to `ends`, unchanged or through the given operators. */
function reachedFrom(ends: Cell[], operators: string[]): Set<Cell> {
  const reached = new Set(ends.filter(isNumeric));
  for (const cell of reached) {
    const operands = cell.formula && operators.includes(cell.formula.operator) ? cell.formula.operands : [];
    for (const source of [...(cell.inputs ?? []), ...operands]) if (isNumeric(source)) reached.add(source);
  }
  return reached;
}

const isLargeFactor = ({ formula, magnitude }: Cell) => !formula && magnitude > 1000 && magnitude !== ORDINARY;

/** That of a literal, or of a power whose operands are literals. */
function writtenSize({ inputs, formula, magnitude }: Cell): number {
  if (!formula) return inputs ? 0 : magnitude;
  return formula.operator === '**' ? writtenSize(formula.operands[0]) ** writtenSize(formula.operands[1]) : 0;
}

function settle(component: Cell[], positions: Set<Cell>, large: Set<Cell>): void {
  // A large literal is evidence that outweighs being used as a position.
  const isLarge = (cell: Cell) => large.has(cell) || writtenSize(cell) >= LARGEST_POSITION;
  if (
    component.some(
      (cell) =>
        isLarge(cell) || (!/^([%&]|>>>?|one)$/.test(cell.formula?.operator ?? '') && sourcesOf(cell).some(isLarge)),
    )
  ) {
    for (const cell of component) {
      large.add(cell);
      positions.delete(cell);
    }
  }
  const members = component.length > 1 ? new Set(component) : undefined;
  for (let isGrowing = true; isGrowing;) {
    isGrowing = false;
    for (const cell of component) {
      let size = cell.formula ? sizeOf(cell, members) : 0;
      // Nobody steps through a list by squaring, or by a factor of thousands.
      const isSoaring =
        cell.formula?.operator === '*' &&
        !!members &&
        cell.formula.operands.every((operand) => members.has(operand) || isLargeFactor(operand));
      if (positions.has(cell) && !isSoaring && /^([-+*/]|round|floor|max)$/.test(cell.formula?.operator ?? ''))
        size = Math.min(size, LARGEST_POSITION);
      // In a cycle, sizes go up in powers of two, so that it ends soon.
      if (members && size > cell.magnitude)
        size =
          size < 2
            ? Math.ceil(size)
            : Math.max(2 ** Math.ceil(Math.log2(size + 1)) - 1, size > LARGEST_EXACT / 2 ? 2 * size : 0);
      for (const input of cell.inputs ?? []) if (isNumeric(input)) size = Math.max(size, input.magnitude);
      size = Math.min(size, HUGE);
      if (!(size > cell.magnitude)) continue;
      cell.magnitude = size;
      isGrowing = members !== undefined;
    }
  }
}

function sizeOf(cell: Cell, cycle: Set<Cell> | undefined): number {
  const { operator, operands } = cell.formula!;
  const sizes = operands.map((operand) =>
    isNumeric(operand) ? operand.magnitude : operand.bits & (Trait.BOOLEAN | Trait.NULLISH) ? 1 : ORDINARY,
  );
  const [a, b] = sizes;
  if (cell.formula!.limit && isNumeric(cell.formula!.limit)) return cell.formula!.limit.magnitude + b;
  const isSigned = (index: number) => (operands[index].bits & Trait.NEGATIVE) !== 0 || sizes[index] >= INT32;
  // A literal is the only cell whose size is also its least value.
  const literal = operands[1] && !operands[1].inputs && !operands[1].formula && b < ORDINARY ? b : undefined;
  const allOnes = (size: number) => 2 ** Math.ceil(Math.log2(size + 1)) - 1;
  switch (operator) {
    case '+':
    case '-': {
      const fedBack = operands.map((operand) => cycle?.has(operand) ?? false);
      if (operator === '-' && !((operands[0].bits | operands[1].bits) & Trait.NEGATIVE)) return Math.max(a, b);
      if (fedBack[0] === fedBack[1] || Math.max(a, b) > LARGEST_EXACT / 2) return a + b;
      const [sum, step] = fedBack[0] ? [a, b] : [b, a];
      // One that starts at the edge of 32 bits crosses it.
      return Math.max(sum, total(step), sum + step >= INT32 ? INT32 : 0);
    }
    case '*':
      return a * b;
    case '/':
      return a / (literal || 1);
    case '%':
      return b;
    case '**':
      return a <= 1 ? 1 : a ** b;
    case '&':
      return isSigned(0) && isSigned(1) ? INT32 : Math.min(isSigned(0) ? Infinity : a, isSigned(1) ? Infinity : b);
    case '|':
    case '^':
      return isSigned(0) || isSigned(1) ? INT32 : allOnes(Math.max(a, b));
    case '<<':
      return Math.min(a * 2 ** (operands[1].bits & Trait.NEGATIVE ? 31 : Math.min(b, 31)), INT32);
    case '>>':
      return a >= INT32 ? INT32 : a / 2 ** ((literal ?? 0) % 32);
    case '>>>':
      return (isSigned(0) ? 2 ** 32 - 1 : a) / 2 ** ((literal ?? 0) % 32);
    case 'unary~':
      return Math.min(a + 1, INT32);
    case 'sqrt':
      return Math.sqrt(a);
    case 'one':
      return 1;
    default:
      return Math.max(0, ...sizes);
  }
}

/** The sum of many steps. One of steps that are not huge themselves is taken to stay exact. */
function total(step: number): number {
  return step < 2 ** 48 ? Math.max(step, Math.min((step * ORDINARY) / 2, 2 ** 44)) : step * ORDINARY;
}

/** Tarjan's strongly connected components, sources first, without recursion. */
function components(roots: Cell[]): Cell[][] {
  const found: Cell[][] = [];
  const order = new Map<Cell, number>();
  const open: Cell[] = [];
  for (const root of roots) {
    if (order.has(root)) continue;
    const frames: { cell: Cell; sources: Cell[]; low: number }[] = [];
    const enter = (cell: Cell) => {
      order.set(cell, open.length);
      frames.push({ cell, sources: sourcesOf(cell), low: open.push(cell) - 1 });
    };
    enter(root);
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const source = frame.sources.pop();
      if (source) {
        if (order.has(source)) frame.low = Math.min(frame.low, order.get(source)!);
        else enter(source);
        continue;
      }
      frames.pop();
      if (frame.low < order.get(frame.cell)!) {
        frames.at(-1)!.low = Math.min(frames.at(-1)!.low, frame.low);
        continue;
      }
      const component = open.splice(frame.low).toReversed();
      for (const cell of component) order.set(cell, Infinity);
      found.push(component);
    }
  }
  return found;
}
