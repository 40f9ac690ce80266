// Connects arguments with parameters, and results with calls.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import type { ClassInfo } from '../declarations/class-info.ts';
import { parametersOf } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { escapeBy, hostValue } from './boundary.ts';
import type { Callable, Invocation } from './call-graph.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import type { Site } from './site.ts';
import { applyModel } from './models.ts';
import { inheritTrust } from './trust.ts';

export function functionCell(flow: Flow, node: Node): Cell {
  return flow.graph.holding(flow.heap.siteAt(node, 'function'));
}

export function classSite(flow: Flow, info: ClassInfo): Site {
  return Object.assign(flow.heap.siteAt(info.node, 'class'), { info });
}

export function constructorOf(info: ClassInfo): t.ClassMethod | undefined {
  return info.constructorNode ?? (info.base && constructorOf(info.base));
}

/** The site of a class's instances, which all of its methods then have as a possible `this`. */
export function instantiate(flow: Flow, info: ClassInfo): Site {
  const known = flow.heap.findSite(info.node, 'instance');
  if (known) return known;
  const site = Object.assign(flow.heap.siteAt(info.node, 'instance'), { info, builtin: info.root.globalBase });
  for (const { node } of info.lineage) {
    for (const member of node.body.body) {
      const isCode =
        flow.bindings.routines.has(member) && member.type !== 'StaticBlock' && !(member as t.ClassMethod).static;
      if (isCode) flow.graph.addSite(flow.callGraph.callableOf(member).self, site);
    }
  }
  // PHP code calls the methods of a class that extends or implements its own.
  if (info.root.ambientBase || (site.builtin && !isJavaScriptGlobal(site.builtin)))
    flow.graph.addSite(flow.boundary.exposed, site);
  return site;
}

function connect(flow: Flow, call: Invocation, target: Callable, self: Cell | undefined): void {
  const { graph } = flow;
  if (self && !target.node.type.startsWith('Class')) graph.flow(self, target.self);
  if (call.targets.has(target)) return;
  call.targets.add(target);
  target.callers.add(call);
  for (const parameter of target.parameters) inheritTrust(flow, call.callee, parameter);
  const parameters = parametersOf(target.node);
  const restAt = parameters.at(-1)?.type === 'RestElement' ? parameters.length - 1 : Infinity;
  call.args.forEach((argument, position) => {
    const first = Math.min(position, call.spreadFrom, restAt);
    const reached = target.parameters.slice(first, position >= call.spreadFrom ? undefined : first + 1);
    for (const parameter of reached) graph.flow(argument, parameter);
    if (target.allArguments) graph.flow(argument, target.allArguments);
  });
  target.fewestArguments = Math.min(target.fewestArguments, call.args.length, call.spreadFrom);
  flow.callGraph.omit(target, Math.min(call.args.length, call.spreadFrom), call.spreadFrom < Infinity);
  graph.flow(target.result, call.result);
}

export function callUntraced(flow: Flow, call: Invocation, self?: Cell): void {
  if (call.isUntraced) return;
  call.isUntraced = true;
  const { graph, boundary } = flow;
  for (const argument of self ? [self, ...call.args] : call.args) escapeBy(flow, argument, 'arguments');
  // What is not trusted may be any function, even a built-in that stores its arguments.
  inheritTrust(flow, call.callee, boundary.arguments);
  if (call.args.length > 0) inheritTrust(flow, call.callee, boundary.escaped);
  inheritTrust(flow, boundary.results, graph.flow(boundary.unknown, call.result));
}

/** A call of code that PHP defines. It takes copies of arrays, and may call what it is given. */
export function callHost(flow: Flow, call: Invocation): Cell {
  call.builtins.add('PHP');
  for (const argument of call.args) flow.graph.flow(argument, flow.boundary.exposed);
  return flow.graph.flow(hostValue(flow), call.result);
}

export function callValue(flow: Flow, call: Invocation, callee: Cell, self?: Cell): Cell {
  inheritTrust(flow, inheritTrust(flow, callee, call.callee), call.result);
  flow.graph.onSite(
    callee,
    (site) => site.kind === 'function' && connect(flow, call, flow.callGraph.callableOf(site.node), self),
  );
  flow.graph.when(callee, Trait.UNKNOWN_FUNCTION, () => callUntraced(flow, call, self));
  return call.result;
}

/** A call that the source does not spell out, such as that of a getter. */
export function callFunction(flow: Flow, at: Node, routine: Node, args: Cell[], self: Cell): Cell {
  const call = flow.callGraph.invocation(at, args);
  connect(flow, call, flow.callGraph.callableOf(routine), self);
  return call.result;
}

/** Runs the constructor of a class, or of the built-in at the root of it, on `instance`. */
export function callConstructor(
  flow: Flow,
  call: Invocation,
  info: ClassInfo | undefined,
  root: ClassInfo,
  instance: Cell,
): void {
  const constructor = info && constructorOf(info);
  if (constructor) connect(flow, call, flow.callGraph.callableOf(constructor), undefined);
  else if (root.globalBase && isJavaScriptGlobal(root.globalBase))
    applyModel(flow, call, `new ${root.globalBase}`, instance);
  else if (root.node.superClass) callHost(flow, call);
}

export function construct(flow: Flow, call: Invocation, callee: Cell): Cell {
  const { graph } = flow;
  const result = inheritTrust(flow, inheritTrust(flow, callee, call.callee), new Cell());
  graph.onSite(callee, (site) => {
    if (site.kind === 'class') {
      const instance = graph.holding(instantiate(flow, site.info!));
      graph.flow(instance, result);
      for (const { node } of site.info!.lineage) for (const field of fieldsOf(node)) call.alsoRuns.add(field);
      callConstructor(flow, call, site.info, site.info!.root, instance);
    } else if (site.kind === 'function') {
      const instance = graph.holding(flow.heap.siteAt(call.node, 'object'));
      connect(flow, call, flow.callGraph.callableOf(site.node), instance);
      graph.flow(instance, result);
    }
  });
  graph.when(callee, Trait.UNKNOWN_FUNCTION, () => {
    callUntraced(flow, call);
    graph.add(result, Trait.UNKNOWN_OBJECT);
  });
  return result;
}

const fieldsOf = ({ body }: t.Class): Node[] =>
  body.body.filter((member) => 'value' in member && !!member.value && !member.static);
