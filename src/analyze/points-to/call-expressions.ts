// Finds what a call in the source calls: a built-in or a PHP function by its name, or else whatever the callee can be.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { namesFunction } from '../../builtins/catalogue.ts';
import { isJavaScriptGlobal } from '../../builtins/names.ts';
import { phpFunction } from '../../parse/php-symbols.ts';
import { globalNameOf } from '../declarations/globals.ts';
import { isMember, stringOf, type Call, type Member } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { callConstructor, callHost, callValue, construct } from './calls.ts';
import { callMember } from './method-calls.ts';
import { evaluate, evaluateCopied, keyOperand } from './expressions.ts';
import type { Flow } from './flow.ts';
import type { Invocation } from './call-graph.ts';
import type { Cell } from './graph.ts';
import { initialize } from './properties.ts';
import { slotOf } from './slots.ts';
import { applyModel } from './models.ts';
import { assign } from './patterns.ts';
import { describe } from './implicit-calls.ts';
import { narrow } from './trust.ts';
import { evaluateSpread } from './literals.ts';
import { inChain, variableValue } from './names.ts';

export function evaluateCall(flow: Flow, node: Call | t.NewExpression | t.TaggedTemplateExpression): Cell {
  const call = flow.callGraph.invocation(node, [], true);
  flow.callGraph.calls.set(node, call);
  const args: Node[] = node.type === 'TaggedTemplateExpression' ? node.quasi.expressions : node.arguments;
  if (node.type === 'TaggedTemplateExpression') call.args.push(templateStrings(flow, node.quasi));
  for (const argument of args) {
    const index = call.args.length;
    if (argument.type === 'SpreadElement') call.spreadFrom = Math.min(call.spreadFrom, index);
    call.args.push(
      argument.type === 'SpreadElement'
        ? evaluateSpread(flow, argument)
        : evaluateCopied(flow, argument, { argument: { call, index } }),
    );
  }
  const result = narrow(flow, dispatch(flow, call, node), node);
  if (node.type !== 'OptionalCallExpression') return result;
  const callee = flow.calleeOf(node);
  const isOfChain = !node.optional && isMember(callee);
  return inChain(flow, node, result, isOfChain ? evaluate(flow, callee.object) : flow.constant(Trait.UNDEFINED));
}

function templateStrings(flow: Flow, quasi: t.TemplateLiteral): Cell {
  const text = flow.constant(
    Trait.bitsOfString(quasi.quasis.map(({ value }) => `${value.cooked} ${value.raw}`).join(' ')),
  );
  const strings = flow.heap.arrayOf(quasi, text);
  initialize(flow, flow.heap.siteAt(quasi, 'array'), 'raw', flow.heap.arrayOf(quasi, text, 'raw'));
  return strings;
}

function dispatch(flow: Flow, call: Invocation, node: Node): Cell {
  const callee = flow.calleeOf(node);
  if (callee.type === 'Import') return importModule(flow, node as t.CallExpression);
  if (callee.type === 'Super') {
    const info = flow.classes.around(node)!;
    callConstructor(flow, call, info.base, info.root, evaluate(flow, callee));
    return flow.constant(Trait.UNDEFINED);
  }
  return (
    callBuiltinByName(flow, call, callee) ?? callPhpByName(flow, call, callee) ?? callExpression(flow, call, callee)
  );
}

/** `parseInt()`, `Object.keys()` or `new Map()`. Undefined for any other callee. */
function callBuiltinByName(flow: Flow, call: Invocation, callee: Node): Cell | undefined {
  const global = globalNameOf(callee, flow.bindings);
  const isNew = call.node.type === 'NewExpression';
  if (global === undefined || !(isNew ? isJavaScriptGlobal(global) : namesFunction(global))) return undefined;
  if (/^(Object|Reflect)\.definePropert/.test(global) && call.args[0]) describe(flow, call.args[0]);
  applyModel(flow, call, isNew ? `new ${global}` : global, undefined);
  return call.result;
}

/** `strlen()`, `PHP.sort()` or a function that has a `declare`. Undefined for any other callee. */
function callPhpByName(flow: Flow, call: Invocation, callee: Node): Cell | undefined {
  const global = globalNameOf(callee, flow.bindings);
  const variable = flow.bindings.resolved.get(callee);
  const isPhpGlobal = global !== undefined && (!isMember(callee) || /^(PHP|Pct)\./.test(global));
  if (!variable?.isAmbient && !isPhpGlobal) return undefined;
  const parameters = variable
    ? declaredParameters(variable.declarations[0])
    : (phpFunction(global!.replace(/^PHP\./, ''))?.params ?? []);
  passByReference(flow, call.node as Call, parameters);
  if (isMember(callee)) evaluate(flow, callee);
  return callHost(flow, call);
}

function callExpression(flow: Flow, call: Invocation, callee: Node): Cell {
  const { bindings } = flow;
  if (call.node.type === 'NewExpression') return construct(flow, call, evaluate(flow, callee));
  const variable = bindings.resolved.get(callee);
  if (isMember(callee) && !variable) return callMethod(flow, call, callee);
  // `Geo.area()` calls a variable, with its namespace as `this`.
  const usesThis =
    isMember(callee) && bindings.routines.get(flow.classes.functionIn(variable) as Node)?.thisUses.length;
  const value = evaluate(flow, callee);
  return callValue(flow, call, value, usesThis ? evaluate(flow, callee.object) : flow.constant(Trait.UNDEFINED));
}

function callMethod(flow: Flow, call: Invocation, callee: Member): Cell {
  const { node } = call;
  const symbol = flow.checked.symbols.get(callee);
  if (symbol?.origin === 'ambient' && symbol.declaredName)
    passByReference(flow, node as Call, declaredParameters(flow.bindings.parents.get(symbol.declaredName)));
  const receiver = evaluate(flow, callee.object);
  const key = keyOperand(flow, callee);
  if (callee.object.type === 'Super') return callSuper(flow, call, callee, flow.graph.union(receiver), key);
  if (node.type === 'OptionalCallExpression' && node.optional) evaluate(flow, callee);
  return callMember(flow, call, receiver, key);
}

function callSuper(flow: Flow, call: Invocation, callee: Member, self: Cell, key: string | undefined): Cell {
  const info = flow.classes.around(callee);
  const isStatic = !!(flow.bindings.thisOwnerOf(callee).node as t.ClassMethod).static;
  if (key !== undefined && info?.base?.find(key, isStatic)) return callValue(flow, call, evaluate(flow, callee), self);
  const builtin = info?.root.globalBase;
  if (!builtin || !isJavaScriptGlobal(builtin)) return callHost(flow, call);
  applyModel(flow, call, `${builtin}.${key}`, self);
  return call.result;
}

/** In a declaration, a parameter whose name starts with `$` is taken by reference. */
function declaredParameters(declaration: Node | undefined): { byRef: boolean }[] {
  const { params, parameters } = (declaration ?? {}) as { params?: Node[]; parameters?: Node[] };
  return (params ?? parameters ?? []).map((node) => ({
    byRef: node.type === 'Identifier' && node.name.startsWith('$'),
  }));
}

/** A PHP function can put anything in an argument that it takes by reference. */
function passByReference(flow: Flow, node: Call, params: { byRef: boolean; variadic?: boolean }[]): void {
  (node.arguments ?? []).forEach((argument, index) => {
    const parameter = params[index] ?? (params.at(-1)?.variadic ? params.at(-1) : undefined);
    if (!parameter?.byRef || argument.type === 'SpreadElement') return;
    flow.uses.mutations.push({ receiver: argument, at: node });
    const cell = evaluate(flow, argument);
    flow.graph.onSite(cell, (site) => {
      flow.heap.shrink(site);
      flow.graph.flow(flow.boundary.unknown, site.anyKey);
    });
    if (!flow.typeOf(argument).isArray) assign(flow, argument, flow.boundary.unknown);
  });
}

function importModule(flow: Flow, node: t.CallExpression): Cell {
  const target = flow.bindings.routineOf(node).file.imports.get(stringOf(node.arguments[0]) ?? '');
  const promise = flow.heap.builtinAt(node, 'Promise');
  flow.graph.flow(
    target ? variableValue(flow, flow.bindings.modules.get(target)!) : flow.boundary.unknown,
    slotOf(flow, promise, 'value'),
  );
  return flow.graph.holding(promise);
}
