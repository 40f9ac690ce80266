// What a variable, a global or a member gives when it is read.
import type * as t from '@babel/types';
import { globalNameOf } from '../declarations/globals.ts';
import type { Variable } from '../scopes/model.ts';
import { isMember, unwrap, type Member } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { callFunction, functionCell } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { fieldOf, initialize, isIndex, read } from './properties.ts';
import { globalValue } from './models.ts';
import { narrow, narrowMember, narrowVariable } from './trust.ts';
import { evaluate, keyOperand } from './expressions.ts';
import type { Node } from '@babel/types';
import { hostValue } from './boundary.ts';

export function variableValue(flow: Flow, variable: Variable): Cell {
  if (variable.isAmbient) return hostValue(flow);
  if (variable.kind !== 'module' && variable.kind !== 'namespace' && variable.kind !== 'enum')
    return flow.cellOf(variable);
  const cell = flow.cellOf(variable);
  if (!cell.isEmpty) return cell;
  const site = flow.heap.siteAt(variable.declarations[0] ?? variable.scope.node, 'object');
  if (variable.kind !== 'enum') site.accessors = new Map();
  flow.graph.addSite(cell, site);
  for (const [name, member] of variable.members!) {
    if (member.isTypeOnly) continue;
    initialize(flow, site, name, variableValue(flow, member));
    flow.graph.add(fieldOf(flow, site, name), Trait.ALIASED);
    if (member.kind === 'let' || member.kind === 'var') flow.graph.flow(fieldOf(flow, site, name), flow.cellOf(member));
    if (variable.kind === 'enum') initialize(flow, site, undefined, flow.constant(Trait.bitsOfString(name)));
  }
  return cell;
}

export function evaluateName(flow: Flow, node: t.Identifier | Member): Cell {
  const { graph } = flow;
  const variable = flow.bindings.resolved.get(node);
  if (variable?.name === 'arguments' && variable.declarations.length === 0) return graph.union(flow.cellOf(variable));
  if (variable) return readVariable(flow, variable, node);
  const global = globalNameOf(node, flow.bindings);
  if (global !== undefined && !(isMember(node) && node.computed)) return narrow(flow, globalValue(flow, global), node);

  const value = evaluateMember(flow, node as Member);
  return node.type === 'OptionalMemberExpression' ? inChain(flow, node, value, evaluate(flow, node.object)) : value;
}

/** A link of an optional chain is `undefined` where the value before it is nothing. */
export function inChain(flow: Flow, link: Node, value: Cell, before: Cell): Cell {
  const result = flow.graph.union(value);
  flow.chainValues.set(link, value);
  flow.graph.when(before, Trait.NULLISH, () => flow.graph.add(result, Trait.UNDEFINED | Trait.MISSING));
  return result;
}

function evaluateMember(flow: Flow, member: Member): Cell {
  const { graph } = flow;
  const base = evaluate(flow, member.object);
  const key = keyOperand(flow, member);
  const inherited = member.object.type === 'Super' ? superMember(flow, member, key) : undefined;
  const value = inherited ?? graph.union(read(flow, member, base, key));
  if (key === 'length') return readMember(flow, flow.positions.lengthIn(value, member), member);
  if (isIndex(key)) addMisses(flow, member, base, value);
  return readMember(flow, value, member);
}

/** Adds the `undefined` of a computed key or an index that finds nothing. */
function addMisses(flow: Flow, member: Member, base: Cell, value: Cell): void {
  const { graph, positions } = flow;
  const miss = () => graph.add(value, Trait.MISSING | Trait.UNDEFINED);
  const key = flow.keyOf(member);
  const names = key === undefined ? flow.typeOf(unwrap(member.property)).parts.map(({ literal }) => literal) : [];
  if (names.length > 0 && names.every((name) => typeof name === 'string')) {
    graph.onSite(base, (site) => names.every((name) => site.present.has(name) || site.info?.find(name)) || miss());
    graph.when(base, Trait.UNKNOWN_REFERENCE, () => graph.add(value, Trait.UNDEFINED));
    graph.when(evaluate(flow, member.property), Trait.NULLISH | Trait.UNTRUSTED, miss);
    return;
  }
  const position = /^\d+$/.test(key ?? '') ? Number(key) : Infinity;
  const { parts } = flow.typeOf(unwrap(member.object));
  const isInTuple = parts.every((part) => position < (part.tupleLength ?? 0) || part.kind === 'undefined');
  const distrust = () => positions.onMiss(member, base, miss);
  if (!isInTuple) return distrust();
  graph.when(base, Trait.UNTRUSTED, distrust);
  // The checker lets `pop` be called on a tuple.
  graph.onSite(base, (site) => graph.when(site.shrinking, Trait.UNTRACED, () => site.hasEscaped || distrust()));
}

function readVariable(flow: Flow, variable: Variable, node: Node): Cell {
  const all = variableValue(flow, variable);
  const version = flow.versions.at(node);
  const result = narrowVariable(flow, version ?? all, node);
  if (version) flow.graph.when(all, Trait.ALIASED, () => flow.graph.add(result, Trait.ALIASED));
  return result;
}

function readMember(flow: Flow, value: Cell, member: Member): Cell {
  const from = narrowMember(flow, value, member);
  const mask = flow.versions.at(member);
  if (!mask) return from;
  const to = flow.graph.intersect(from, mask, Trait.ALIASED);
  flow.intersections.push({ from, mask, to });
  return to;
}

function superMember(flow: Flow, member: Member, key: string | undefined): Cell | undefined {
  const owner = flow.bindings.thisOwnerOf(member).node as t.ClassMethod;
  const found = key === undefined ? undefined : flow.classes.around(member)?.base?.find(key, !!owner.static);
  if (found?.kind === 'method') return functionCell(flow, found.node);
  return found?.getter && flow.graph.union(callFunction(flow, member, found.getter, [], evaluate(flow, member.object)));
}
