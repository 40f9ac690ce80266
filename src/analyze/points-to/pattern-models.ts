// What rows cannot say about patterns: which groups a match has, and whether it can cut a surrogate pair.
import type { Node } from '@babel/types';
import { groupsOf, type Groups } from '../../builtins/pattern-groups.ts';
import { COUNT } from '../../builtins/sources.ts';
import { stringOf, unwrap } from '../../syntax/nodes.ts';
import type { BuiltinCall } from './builtin-call.ts';
import { numberWithin } from './builtin-numbers.ts';
import { textOf } from './operations.ts';
import { Cell } from './graph.ts';
import { convert } from './implicit-calls.ts';
import { initialize } from './properties.ts';
import * as Trait from './traits.ts';

const NO_GROUPS: Groups = { count: 0, names: new Map(), areCertain: true };

const whole = ({ flow }: BuiltinCall, text: Cell) =>
  flow.graph.derive([text], ({ bits }) => Trait.ASCII | (bits & Trait.STRING));
const piece = ({ flow }: BuiltinCall, text: Cell) => flow.graph.derive([text], ({ bits }) => Trait.pieceOf(bits));

function literalOf({ flow }: BuiltinCall, pattern: Node | undefined): Node | undefined {
  return pattern && unwrap(flow.bindings.variableOf(pattern)?.constantValue ?? pattern);
}

function groupsIn(call: BuiltinCall, pattern: Node | undefined): Groups | undefined {
  const literal = literalOf(call, pattern);
  return literal?.type === 'RegExpLiteral' ? groupsOf(literal) : undefined;
}

/** A pattern without the `u` flag can cut a surrogate pair, and so can the empty string. */
function cutBy(call: BuiltinCall): Cell {
  const separator = call.argNode(0) && stringOf(call.argNode(0)!);
  return separator && !/\p{Cs}/u.test(separator) ? whole(call, call.receiver) : piece(call, call.receiver);
}

function matchOf(call: BuiltinCall, subject: Cell, pattern: Node | undefined): Cell {
  const { flow, node } = call;
  const known = groupsIn(call, pattern);
  const site = flow.heap.siteAt(node, 'array', 'match');
  const group = flow.graph.union(piece(call, subject), flow.constant(known?.areCertain ? 0 : Trait.MISSING));
  const groups = flow.heap.siteAt(node, 'object', 'groups');
  site.length = 1 + (known?.areCertain ? known.count : 0);
  initialize(flow, groups, undefined, group);
  initialize(flow, site, '0', piece(call, subject));
  initialize(flow, site, 'index', numberWithin(flow, COUNT));
  initialize(flow, site, 'input', whole(call, subject));
  initialize(flow, site, 'groups', flow.graph.union(flow.graph.holding(groups), flow.constant(Trait.UNDEFINED)));
  // A group can be `undefined`, which the whole match cannot.
  flow.graph.flow(group, site.every);
  return flow.graph.holding(site);
}

export function exec(call: BuiltinCall): Cell {
  return matchOf(call, textOf(call.flow, call.arg(0)), call.receiverNode);
}

export function matchAll(call: BuiltinCall): Cell {
  return matchOf(call, call.receiver, call.argNode(0));
}

/** With the `g` flag it gives all the matched texts, and without it one match. */
export function match(call: BuiltinCall): Cell {
  const pattern = call.argNode(0);
  const isGlobal = pattern?.type === 'RegExpLiteral' ? pattern.flags.includes('g') : undefined;
  const all = isGlobal === false ? [] : [call.array(piece(call, call.receiver))];
  return call.flow.graph.union(...all, ...(isGlobal ? [] : [matchAll(call)]));
}

export function split(call: BuiltinCall): Cell {
  const { flow, node } = call;
  const separator = call.argNode(0);
  const parts = flow.graph.union(cutBy(call));
  if (!groupsIn(call, separator)?.areCertain) {
    flow.graph.onSite(call.arg(0), () => flow.graph.add(parts, Trait.MISSING));
    flow.graph.when(call.arg(0), Trait.UNKNOWN_OBJECT, () => flow.graph.add(parts, Trait.MISSING));
  }
  const array = call.array(parts);
  if (separator && stringOf(separator) && call.args.length === 1) flow.heap.siteAt(node, 'array').length = 1;
  return array;
}

/** A replacer gets the match, its groups, its position, the subject and the named groups. */
function callReplacer(call: BuiltinCall, found: Cell): Cell {
  const { flow } = call;
  const pattern = call.argNode(0);
  const known = pattern && stringOf(pattern) !== undefined ? NO_GROUPS : groupsIn(call, pattern);
  const group = flow.graph.union(found, flow.constant(known?.areCertain ? 0 : Trait.MISSING));
  const invocation = call.invocationOf(1, [found]);
  const anyOther = flow.graph.union(flow.boundary.unknown, found, flow.constant(Trait.MISSING));
  if (known)
    invocation.args.push(
      ...Array<Cell>(known.count).fill(group),
      numberWithin(flow, COUNT),
      whole(call, call.receiver),
    );
  else invocation.spreadFrom = 1;
  if (!known || known.names.size > 0) invocation.args.push(anyOther);
  return call.callBack(1, invocation);
}

export function replace(call: BuiltinCall): Cell {
  const { flow, node } = call;
  const found = cutBy(call);
  const given = flow.graph.flow(
    call.arg(1),
    new Cell(),
    (bits) => bits & ~Trait.UNKNOWN_FUNCTION,
    (site) => site.kind !== 'function',
  );
  const replacement = flow.graph.union(given, callReplacer(call, found));
  convert(flow, node, replacement);
  return flow.graph.union(found, textOf(flow, replacement));
}
