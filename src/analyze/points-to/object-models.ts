// Object, Function, JSON, errors and the console.
import { CHANGING_METHODS, contains, isMember, unwrap } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { untracedAccess } from './boundary.ts';
import { callValue } from './calls.ts';
import { Cell } from './graph.ts';
import { aliased, initialize, itemsOf, iterate, pairOf, read, valuesOf, write } from './properties.ts';
import type { BuiltinCall, Model } from './models.ts';
import { copyProperties } from './patterns.ts';
import { keysOf } from './statements.ts';

function keys(call: BuiltinCall): Cell {
  call.flow.graph.flow(call.arg(0), call.flow.boundary.enumerated);
  return keysOf(call.flow, call.arg(0));
}

const values = (call: BuiltinCall) => call.copied(valuesOf(call.flow, call.node, call.arg(0)), call.arg(0));

function firstArgument(call: BuiltinCall): Cell {
  const node = call.argNode(0);
  if (node) call.flow.uses.sameAs.set(call.node, node);
  return call.arg(0);
}

function rebind(call: BuiltinCall): void {
  call.flow.graph.onSite(call.receiver, (site) => {
    if (site.kind !== 'function') return;
    const callable = call.flow.callGraph.callableOf(site.node);
    const method = call.receiverNode && unwrap(call.receiverNode);
    const given = call.argNode(0);
    // `a.m.bind(a)` gives the method the `this` that it has anyway.
    if (!(isMember(method) && given && call.flow.guards.isSame(method.object, given))) callable.isRebound = true;
    call.flow.graph.flow(call.arg(0), callable.self);
  });
}

/** `Array.prototype.push.call(list, …)` and the like reach a built-in that the analysis does not see. */
function callThrough(call: BuiltinCall, args: Cell[], spreadFrom: number): Cell {
  rebind(call);
  const method = call.receiverNode && unwrap(call.receiverNode);
  if (isMember(method) && CHANGING_METHODS.test(call.flow.keyOf(method) ?? ''))
    call.flow.uses.hiddenMutations.push({ cell: call.arg(0), at: call.node });
  const inner = call.flow.callGraph.invocation(call.node, args);
  inner.spreadFrom = spreadFrom;
  return callValue(call.flow, inner, call.receiver, call.arg(0));
}

const makeError: Model = (call) => {
  const { flow } = call;
  flow.graph.flow(read(flow, call.node, call.arg(1), 'cause'), flow.boundary.escaped);
  return call.name.startsWith('new ') ? call.receiver : call.make(call.name);
};

const ERRORS = 'Error TypeError RangeError SyntaxError ReferenceError EvalError URIError';

export const objectModels = (): Record<string, Model> => ({
  'Object.keys getOwnPropertyNames': (call) => call.array(keys(call)),
  'Object.values': (call) => call.array(values(call)),
  'Object.entries': (call) => call.array(pairOf(call.flow, call.node, keys(call), values(call))),
  'Object.fromEntries'(call) {
    const { flow, node } = call;
    const site = flow.heap.siteAt(node, 'object');
    const pairs = iterate(flow, node, call.arg(0));
    initialize(flow, site, undefined, aliased(flow, call.copied(read(flow, node, pairs, '1'), pairs)));
    return flow.graph.holding(site);
  },
  'Object.groupBy'(call) {
    const { flow, node } = call;
    const site = flow.heap.siteAt(node, 'object');
    const items = aliased(flow, iterate(flow, node, call.arg(0)));
    call.callback(1, [items, flow.constant(Trait.COUNT)]);
    initialize(flow, site, undefined, flow.heap.arrayOf(node, items, 'group'));
    return flow.graph.holding(site);
  },
  'Object.assign'(call) {
    const { flow, node } = call;
    for (const source of call.args.slice(Math.min(1, call.invocation.spreadFrom))) {
      copyProperties(flow, node, source, (key, value) => write(flow, node, call.arg(0), key, value));
    }
    flow.uses.hiddenMutations.push({ cell: call.arg(0), at: node });
    return firstArgument(call);
  },
  'Object.create'(call) {
    const { flow, node } = call;
    const prototype = call.argNode(0);
    // With the prototype of a class it is an instance that no constructor has filled.
    if (!prototype || unwrap(prototype).type !== 'NullLiteral' || call.args.length > 1) {
      for (const argument of call.args) flow.graph.flow(argument, flow.boundary.escaped);
      return flow.boundary.unknown;
    }
    return flow.graph.holding(flow.heap.siteAt(node, 'object'));
  },
  'Object.freeze seal preventExtensions': firstArgument,
  'Object.isFrozen isSealed isExtensible isPrototypeOf': () => Trait.BOOLEAN,
  'Object.hasOwn': (call) => (keys(call), Trait.BOOLEAN),
  'Object.hasOwnProperty propertyIsEnumerable': (call) => (
    call.flow.graph.flow(call.receiver, call.flow.boundary.enumerated),
    Trait.BOOLEAN
  ),
  'Object.toString toLocaleString': () => Trait.ANY_STRING,
  'Object.valueOf': (call) => call.receiver,
  'Object.is'(call) {
    call.flow.uses.comparisons.push({ at: call.node, cells: [call.arg(0), call.arg(1)] });
    call.flow.signObservers.push(...call.args);
    return Trait.BOOLEAN;
  },
  'Object.defineProperty defineProperties getOwnPropertyDescriptor getOwnPropertyDescriptors'(call) {
    call.flow.graph.flow(call.kept(0), call.flow.boundary.escaped);
    call.flow.graph.flow(call.arg(0), call.flow.boundary.enumerated);
    // The functions of a descriptor get the described object as `this`.
    const rebindIn = (cell: Cell) =>
      call.flow.graph.onSite(cell, (site) =>
        site.kind === 'function'
          ? (call.flow.callGraph.callableOf(site.node).isRebound = true)
          : site.kind === 'object' &&
            site.node.type === 'ObjectExpression' &&
            contains(call.node, site.node) &&
            rebindIn(site.every),
      );
    if (call.args.length > 1) rebindIn(call.args.at(-1)!);
    untracedAccess(call.flow, 'reads', '*');
    untracedAccess(call.flow, 'writes', '*');
    return call.name.includes('define') ? call.arg(0) : call.flow.boundary.unknown;
  },

  'Reflect.*'(call) {
    call.flow.graph.flow(call.kept(0), call.flow.boundary.escaped);
    call.flow.graph.flow(call.arg(0), call.flow.boundary.enumerated);
    untracedAccess(call.flow, 'reads', '*');
    if (/set|de(lete|fine)/.test(call.name)) untracedAccess(call.flow, 'writes', '*');
    if (call.name === 'Reflect.apply')
      call.flow.graph.onSite(
        call.arg(0),
        (site) => site.kind === 'function' && (call.flow.callGraph.callableOf(site.node).isRebound = true),
      );
    return call.flow.boundary.unknown;
  },

  'Function.call': (call) =>
    callThrough(
      call,
      call.args.slice(1).map((_, i) => call.kept(i + 1, i + 1)),
      Math.max(call.invocation.spreadFrom - 1, 0),
    ),
  'Function.apply': (call) => callThrough(call, [call.copied(itemsOf(call.flow, call.arg(1)), call.arg(1))], 0),
  'Function.bind'(call) {
    rebind(call);
    if (call.args.length <= 1) return call.receiver;
    call.flow.graph.flow(call.flow.graph.union(call.receiver, call.kept(1)), call.flow.boundary.escaped);
    return Trait.UNKNOWN_FUNCTION;
  },

  'JSON.parse'(call) {
    const { flow } = call;
    flow.graph.add(flow.boundary.unknown, Trait.NULL);
    flow.graph.flow(call.callback(1, [flow.constant(Trait.ANY_STRING), flow.boundary.unknown]), flow.boundary.escaped);
    return flow.boundary.unknown;
  },
  'JSON.stringify'(call) {
    const { flow } = call;
    flow.graph.flow(call.arg(0), flow.boundary.serialized);
    flow.graph.onSite(call.arg(1), (site) => {
      if (site.kind !== 'function') return;
      flow.graph.flow(call.arg(0), flow.boundary.escaped);
      untracedAccess(flow, 'reads', '*');
      flow.graph.flow(
        call.callback(1, [flow.constant(Trait.ANY_STRING), flow.boundary.unknown]),
        flow.boundary.serialized,
      );
    });
    const mayBeAbsent = (cell: Cell) =>
      cell.bits & (Trait.UNKNOWN_FUNCTION | Trait.SYMBOL | Trait.UNDEFINED | Trait.ABSENT) ||
      cell.sites.some(({ kind }) => kind === 'function');
    return flow.graph.derive([call.arg(0)], (cell) => Trait.ANY_STRING | (mayBeAbsent(cell) ? Trait.MISSING : 0));
  },
  'console.*'(call) {
    for (const argument of call.args) call.flow.graph.flow(argument, call.flow.boundary.serialized);
    call.flow.signObservers.push(...call.args);
    return Trait.UNDEFINED;
  },
  structuredClone(call) {
    // The copy is like the original in every way that the analysis minds, but is not followed apart from it.
    call.flow.graph.flow(call.arg(0), call.flow.boundary.serialized);
    return call.flow.graph.flow(call.arg(0), new Cell(), (bits) => bits & ~Trait.ALIASED);
  },
  [`new ${ERRORS}`]: makeError,
  [ERRORS]: makeError,
});
