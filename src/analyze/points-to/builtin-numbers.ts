// The numbers that built-ins give: those whose range is in their row, and those that follow from the arguments.
import { LONGEST, type NumberRange } from '../../builtins/sources.ts';
import type { BuiltinCall, Model } from './builtin-call.ts';
import { ORDINARY, type Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import { binary, numeric } from './operators.ts';
import * as Trait from './traits.ts';

export function numberWithin(flow: Flow, { min, max, isInteger, mayBeNaN }: NumberRange): Cell {
  const size = Math.max(-min, max);
  const bits =
    Trait.INT |
    (isInteger ? 0 : Trait.FLOAT) |
    (min < 0 ? Trait.NEGATIVE : 0) |
    (min <= 0 ? Trait.ZERO : 0) |
    (mayBeNaN ? Trait.FLOAT | Trait.NON_FINITE : 0);
  return flow.constant(bits, size === LONGEST || size > 2 ** 43 ? ORDINARY : size);
}

/** A constant such as `Number.MAX_VALUE` is a limit to compare with, not something that sums start from. */
export function exactly(flow: Flow, value: number): Cell {
  const size = Math.min(Math.abs(value) || 0, Number.isSafeInteger(value) ? Infinity : ORDINARY);
  return flow.constant(Trait.bitsOfNumber(value), size);
}

/** The built-in tells 0 from -0. */
export function observeSign(flow: Flow, cell: Cell): void {
  flow.signObservers.push(cell);
}

/** The console shows the numbers in a cell. */
export const logNumbers = observeSign;

/** A function of numbers, whose size `magnitudes.ts` works out from `operator`. */
function math(operator: string, compute: (bits: number) => number): Model {
  return ({ flow, args, node, invocation }) => {
    if (args.length === 0) return flow.constant(Trait.ANY_NUMBER);
    const empty = invocation.spreadFrom < Infinity ? Trait.FLOAT | Trait.NON_FINITE | Trait.NEGATIVE : 0;
    const result = flow.graph.derive(args, (...cells) =>
      compute(cells.reduce((bits, cell) => bits | numeric(cell), empty) & Trait.NUMBER_BITS),
    );
    flow.graph.add(result, empty);
    result.formula = { operator, operands: args, node };
    return result;
  };
}

function rounded(bits: number): number {
  if (!(bits & Trait.FLOAT)) return bits;
  const staysFloat = bits & Trait.NON_FINITE || (bits & Trait.INTEGER_NAN && bits & Trait.NEGATIVE);
  return (bits & ~Trait.FLOAT) | Trait.COUNT | (staysFloat ? Trait.FLOAT : 0);
}

function largest(call: BuiltinCall): Cell {
  const result = math('max', (bits) => bits & ~(Trait.NEGATIVE | Trait.ZERO))(call);
  if (call.args.length === 0) return result;
  const sign = (...cells: Cell[]) => {
    const all = cells.reduce(
      (bits, cell) => bits & (numeric(cell) | (numeric(cell) & Trait.NEGATIVE ? Trait.ZERO : 0)),
      Trait.NEGATIVE | Trait.ZERO,
    );
    return call.invocation.spreadFrom < Infinity ? Trait.NEGATIVE | Trait.ZERO : all;
  };
  return call.flow.graph.flow(call.flow.graph.derive(call.args, sign), result);
}

function codeUnit(call: BuiltinCall): Cell {
  const { flow, receiverNode } = call;
  const index = call.argNode(0);
  const code = flow.graph.union(flow.constant(Trait.COUNT, 0xffff));
  flow.positions.push(...call.args);
  if (receiverNode && index && flow.guards.isBelowLength(receiverNode, index))
    flow.graph.when(call.arg(0), Trait.NEGATIVE | Trait.FLOAT, () => flow.graph.add(code, Trait.INTEGER_NAN));
  else flow.graph.add(code, Trait.INTEGER_NAN);
  return code;
}

function characters({ flow, args }: BuiltinCall): Cell {
  const result = flow.graph.cell(Trait.ASCII);
  result.formula = { operator: 'character', operands: args };
  flow.characters.push(result);
  return result;
}

const COMPUTED: Record<string, Model> = {
  'String.charCodeAt': codeUnit,
  'String.fromCharCode': characters,
  'String.fromCodePoint': characters,
  Number: math('max', (bits) => bits || Trait.ANY_NUMBER),
  'Math.floor': math('floor', rounded),
  'Math.ceil': math('round', rounded),
  'Math.round': math('round', rounded),
  'Math.trunc': math('round', rounded),
  'Math.abs': math('max', (bits) => bits & ~Trait.NEGATIVE),
  'Math.min': math('max', (bits) => bits),
  'Math.max': largest,
  'Math.sign': math(
    'one',
    (bits) => (bits & Trait.NON_FINITE ? Trait.ANY_NUMBER : Trait.WHOLE) | (bits & (Trait.INTEGER_NAN | Trait.FLOAT)),
  ),
  'Math.sqrt': math(
    'sqrt',
    (bits) =>
      Trait.FLOAT |
      (bits & (Trait.ZERO | Trait.NON_FINITE | Trait.INTEGER_NAN)) |
      (bits & Trait.NEGATIVE ? Trait.NON_FINITE : 0),
  ),
  'Math.pow': (call) => binary(call.flow, call.node, '**', call.arg(0), call.arg(1)),
};

/** As a callback, a function of `Math` is the runtime's, whatever its arguments are. */
export function computed(call: BuiltinCall): Cell {
  const { name } = call.builtin;
  return name.startsWith('Math.') && !call.invocation.isDirect
    ? call.flow.constant(Trait.ANY_NUMBER)
    : COMPUTED[name](call);
}
