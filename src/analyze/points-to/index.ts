// The points-to analysis: which primitives and which objects each expression can be. It starts from the code of each
// file, and from what PHP callers can do with the exports.
import type { Project } from '../../project/source-file.ts';
import type { Variable } from '../scopes/model.ts';
import * as Trait from './traits.ts';
import { untracedAccess } from './boundary.ts';
import { watchBoundary } from './escape.ts';
import { open } from './outside-calls.ts';
import { classSite, instantiate } from './calls.ts';
import { variableValue } from './names.ts';
import type { Flow } from './flow.ts';
import { visit } from './statements.ts';

/** Follows every value through the program. */
export function trace(flow: Flow, project: Project): void {
  const { graph, bindings } = flow;
  watchBoundary(flow);
  if (flow.isGeneral) assumeNothing(flow);
  for (const info of flow.classes.all.values()) classSite(flow, info);
  for (const file of project.files) if (!file.isDeclaration) visit(flow, file.ast.program);
  const seen = new Set<Variable>();
  for (const file of project.inputs) exposeMembers(flow, bindings.modules.get(file)!, seen);
  graph.solve();

  // What the program does not use itself is there for PHP to use.
  exposeUnusedDeclarations(flow);
  instantiateUnusedClasses(flow);
  openUncalledFunctions(flow);
}

function exposeUnusedDeclarations(flow: Flow): void {
  const { graph, bindings } = flow;
  for (const variable of bindings.variables) {
    const isCode = variable.kind === 'class' || flow.classes.functionIn(variable) !== undefined;
    if (isCode && variable.isTopLevel && !variable.isAmbient && variable.references.length === 0)
      graph.flow(flow.cellOf(variable), flow.boundary.exposed);
  }
  graph.solve();
}

function instantiateUnusedClasses(flow: Flow): void {
  for (const info of flow.classes.all.values()) {
    if (!info.family.some(({ node }) => flow.heap.findSite(node, 'instance'))) instantiate(flow, info);
  }
  flow.graph.solve();
}

/** One at a time, since the first may call the second. */
function openUncalledFunctions(flow: Flow): void {
  const { graph, bindings } = flow;
  for (const callable of flow.callGraph.callables.values()) {
    const isCalled = [...callable.callers].some((call) => bindings.routineOf(call.node).node !== callable.node);
    if (isCalled || !('params' in callable.node) || callable.node.type === 'TSDeclareMethod') continue;
    open(flow, callable, false);
    graph.solve();
  }
}

/** Any value is around, and any property of any object can be read and written. */
function assumeNothing(flow: Flow): void {
  flow.graph.add(flow.boundary.escaped, Trait.NULL | Trait.LONE_SURROGATE | Trait.BIGINT | Trait.UNTRUSTED);
  for (const way of ['reads', 'writes'] as const) untracedAccess(flow, way, '*');
  flow.graph.add(flow.boundary.kept.of('*'), Trait.UNTRUSTED);
}

/** Finds the objects that the console shows, alone or inside others. */
export function markPrinted({ numbers, printed }: Flow): void {
  const shown = new Set(numbers.logged.map(({ cell }) => cell));
  for (const { sites } of shown) {
    for (const site of sites) {
      printed.add(site);
      for (const part of [site.every, ...(site.slots?.values() ?? [])]) shown.add(part);
    }
  }
}

/** Finds the objects whose identity matters, since they are compared with other objects. */
export function markCompared({ uses }: Flow): void {
  for (const { cells } of uses.comparisons) {
    if (!cells.every((side) => side.sites.length > 0 || side.bits & Trait.UNKNOWN_REFERENCE)) continue;
    for (const site of cells.flatMap(({ sites }) => sites)) site.isCompared = true;
  }
}

function exposeMembers(flow: Flow, owner: Variable, seen: Set<Variable>): void {
  for (const member of owner.members?.values() ?? []) {
    if (seen.has(member) || member.isTypeOnly || member.isAmbient) continue;
    seen.add(member);
    exposeMembers(flow, member, seen);
    if (!['module', 'namespace', 'enum'].includes(member.kind))
      flow.graph.flow(variableValue(flow, member), flow.boundary.exposed);
  }
}
