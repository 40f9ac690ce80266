// Strings, numbers, Math, RegExp, Date and typed arrays.
import type { Node } from '@babel/types';
import { iteratorOf } from './array-models.ts';
import * as Trait from './traits.ts';
import { textOf } from './expressions.ts';
import { Cell } from './graph.ts';
import { initialize } from './properties.ts';
import type { BuiltinCall, Model } from './models.ts';
import { binary, numeric } from './operators.ts';
import { unwrap } from '../../syntax/nodes.ts';

const text = (call: BuiltinCall, cell = call.receiver) =>
  call.flow.graph.derive([cell], ({ bits }) => Trait.ASCII | (bits & Trait.STRING));
const piece = (call: BuiltinCall, cell = call.receiver) =>
  call.flow.graph.derive([cell], ({ bits }) => Trait.pieceOf(bits));
const withArguments = (call: BuiltinCall, first: number) =>
  call.flow.graph.union(text(call), ...call.args.slice(first).map((cell) => textOf(call.flow, cell)));

function atPositions(call: BuiltinCall): Cell {
  call.flow.positions.push(...call.args);
  return piece(call);
}

/** A pattern without the `u` flag can cut a surrogate pair, and so can the empty string. */
function cutBy(call: BuiltinCall): Cell {
  const separator = call.argNode(0);
  return separator?.type === 'StringLiteral' && separator.value && !/\p{Cs}/u.test(separator.value)
    ? text(call)
    : piece(call);
}

/** How many groups a pattern has, if each of them takes part in every match. */
function certainGroups({ flow }: BuiltinCall, pattern: Node | undefined): number | undefined {
  const literal = pattern && unwrap(flow.bindings.variableOf(pattern)?.constantValue ?? pattern);
  const outline =
    literal?.type === 'RegExpLiteral' && !literal.flags.includes('v')
      ? literal.pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, 'x')
      : '|';
  return /\||\)[?*{]|\(\?<?!/.test(outline) ? undefined : (outline.match(/\((?!\?)|\(\?<(?!=)/g)?.length ?? 0);
}

function matchOf(call: BuiltinCall, subject: Cell): Cell {
  const { flow, node } = call;
  const count = certainGroups(call, call.name.startsWith('RegExp') ? call.receiverNode : call.argNode(0));
  const site = flow.heap.siteAt(node, 'array', 'match');
  const group = flow.graph.union(piece(call, subject), flow.constant(count === undefined ? Trait.STALE : 0));
  const groups = flow.heap.siteAt(node, 'object', 'groups');
  site.length = 1 + (count ?? 0);
  initialize(flow, groups, undefined, group);
  initialize(flow, site, '0', piece(call, subject));
  initialize(flow, site, 'index', flow.constant(Trait.COUNT));
  initialize(flow, site, 'input', text(call, subject));
  initialize(flow, site, 'groups', flow.graph.union(flow.graph.holding(groups), flow.constant(Trait.UNDEFINED)));
  // A group can be `undefined`, which the whole match cannot.
  flow.graph.flow(group, site.every);
  return flow.graph.holding(site);
}

const orNull = (call: BuiltinCall, cell: Cell) => call.flow.graph.union(cell, call.flow.constant(Trait.NULL));

/** A function of numbers, whose size `magnitudes.ts` works out from `operator`. */
function math(operator: string, compute: (bits: number) => number): Model {
  return ({ flow, args, node, invocation }) => {
    if (args.length === 0) return Trait.ANY_NUMBER;
    const empty = invocation.spreadFrom < Infinity ? Trait.FLOAT | Trait.NON_FINITE | Trait.NEGATIVE : 0;
    const result = flow.graph.derive(args, (...cells) =>
      compute(cells.reduce((bits, cell) => bits | numeric(cell), empty) & Trait.NUMBER_BITS),
    );
    flow.graph.add(result, empty);
    result.formula = { operator, operands: args, node };
    return result;
  };
}

const rounded = (bits: number) =>
  bits & Trait.FLOAT
    ? (bits & ~Trait.FLOAT) |
      Trait.COUNT |
      (bits & Trait.NON_FINITE || (bits & Trait.INTEGER_NAN && bits & Trait.NEGATIVE) ? Trait.FLOAT : 0)
    : bits;

export const primitiveModels = (): Record<string, Model> => ({
  'String.charAt slice substring substr': atPositions,
  'String.at': (call) => call.flow.graph.union(atPositions(call), call.flow.constant(Trait.UNDEFINED)),
  'String.charCodeAt'(call) {
    const { flow, receiverNode } = call;
    const index = call.argNode(0);
    const code = flow.graph.union(flow.constant(Trait.COUNT, 0xffff));
    flow.positions.push(...call.args);
    if (receiverNode && index && flow.guards.isBelowLength(receiverNode, index))
      flow.graph.when(call.arg(0), Trait.NEGATIVE | Trait.FLOAT, () => flow.graph.add(code, Trait.INTEGER_NAN));
    else flow.graph.add(code, Trait.INTEGER_NAN);
    return code;
  },
  'String.codePointAt': (call) => call.flow.constant(Trait.COUNT | Trait.UNDEFINED, 0x10ffff),
  'String.indexOf lastIndexOf search localeCompare': () => Trait.WHOLE,
  'String.includes startsWith endsWith isWellFormed': () => Trait.BOOLEAN,
  'String.trim trimStart trimEnd trimLeft trimRight toString valueOf toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase normalize repeat':
    (call) => text(call),
  'String.concat': (call) => withArguments(call, 0),
  'String.padStart padEnd': (call) =>
    call.flow.graph.union(text(call), ...call.args.slice(1).map((cell) => piece(call, cell))),
  'String.split'(call) {
    const separator = call.argNode(0);
    const hasGroups =
      separator?.type !== 'StringLiteral' &&
      !(separator?.type === 'RegExpLiteral' && !/\((?!\?[:=!]|\?<[=!])/.test(separator.pattern));
    const parts = call.flow.graph.union(cutBy(call));
    if (hasGroups) call.flow.graph.onSite(call.arg(0), () => call.flow.graph.add(parts, Trait.STALE));
    const array = call.array(parts);
    if (separator?.type === 'StringLiteral' && separator.value && call.args.length === 1)
      call.flow.heap.siteAt(call.node, 'array').length = 1;
    return array;
  },
  'String.replace replaceAll'(call) {
    const { graph } = call.flow;
    const found = cutBy(call);
    const later = graph.union(call.flow.boundary.unknown, found, call.flow.constant(Trait.STALE));
    const count = certainGroups(call, call.argNode(0));
    const rest =
      count === undefined
        ? []
        : [...Array.from({ length: count }, () => found), call.flow.constant(Trait.COUNT), text(call)];
    const replaced = call.callback(1, [found, ...rest, ...Array.from({ length: 12 }, () => later)]);
    const given = graph.flow(
      call.arg(1),
      new Cell(),
      (bits) => bits & ~Trait.UNKNOWN_FUNCTION,
      (site) => site.kind !== 'function',
    );
    // Whatever a pattern cuts in two is joined again, unless something is put between.
    return graph.union(found, textOf(call.flow, replaced), textOf(call.flow, given));
  },
  'String.match'(call) {
    const pattern = call.argNode(0);
    const isGlobal = pattern?.type === 'RegExpLiteral' ? pattern.flags.includes('g') : undefined;
    const all = isGlobal === false ? [] : [call.array(piece(call))];
    return orNull(call, call.flow.graph.union(...all, ...(isGlobal ? [] : [matchOf(call, call.receiver)])));
  },
  'String.matchAll': (call) => iteratorOf(call, matchOf(call, call.receiver)),
  'String.@@iterator': (call) => iteratorOf(call, text(call)),
  'String.fromCharCode fromCodePoint'(call) {
    const result = call.flow.graph.cell(Trait.ASCII);
    result.formula = { operator: 'character', operands: call.args };
    call.flow.characters.push(result);
    return result;
  },
  String: (call) => textOf(call.flow, call.arg(0)),
  'RegExp.exec': (call) => orNull(call, matchOf(call, textOf(call.flow, call.arg(0)))),
  'RegExp.test': () => Trait.BOOLEAN,
  'new RegExp Date': (call) => call.receiver,
  RegExp: (call) => call.make('RegExp'),
  'encodeURIComponent encodeURI btoa escape': () => Trait.ASCII,

  'Number.toString toFixed toPrecision toExponential': () => Trait.ASCII,
  'BigInt.toString': () => Trait.ASCII,
  'Boolean isNaN isFinite': () => Trait.BOOLEAN,
  'Number.isInteger isSafeInteger isFinite isNaN': () => Trait.BOOLEAN,
  Number: math('max', (bits) => bits || Trait.ANY_NUMBER),
  BigInt: () => Trait.BIGINT,
  Symbol: () => Trait.SYMBOL,
  'Math.floor': math('floor', rounded),
  'Math.ceil round trunc': math('round', rounded),
  'Math.abs': math('max', (bits) => bits & ~Trait.NEGATIVE),
  'Math.min': math('max', (bits) => bits),
  'Math.max'(call) {
    const result = math('max', (bits) => bits & ~(Trait.NEGATIVE | Trait.ZERO))(call);
    if (typeof result === 'number') return result;
    const sign = (...cells: Cell[]) => {
      const all = cells.reduce(
        (bits, cell) => bits & (numeric(cell) | (numeric(cell) & Trait.NEGATIVE ? Trait.ZERO : 0)),
        Trait.NEGATIVE | Trait.ZERO,
      );
      return call.invocation.spreadFrom < Infinity ? Trait.NEGATIVE | Trait.ZERO : all;
    };
    return call.flow.graph.flow(call.flow.graph.derive(call.args, sign), result);
  },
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
  'Math.random': (call) => call.flow.constant(Trait.FLOAT | Trait.ZERO, 1),
  'Math.imul': (call) => call.flow.constant(Trait.WHOLE, 2 ** 31),
  'Math.clz32': (call) => call.flow.constant(Trait.COUNT, 32),
  'Math.*': () => Trait.ANY_NUMBER,
  'Date.now': (call) => call.flow.constant(Trait.INT, 2 ** 41),
  'Date.toISOString toJSON toUTCString toDateString': () => Trait.ASCII,
  'new TypedArray': (call) => call.receiver,
});
