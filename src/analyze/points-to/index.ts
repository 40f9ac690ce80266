import type { Project } from '../../project/source-file.ts';
import type { Variable } from '../scopes/model.ts';
import * as Trait from './traits.ts';
import { open, watchBoundary } from './boundary.ts';
import { classSite, instantiate } from './calls.ts';
import { variableValue } from './names.ts';
import type { Flow } from './flow.ts';
import { estimateMagnitudes } from './magnitudes.ts';
import { visit } from './statements.ts';

/** Follows every value through the program. */
export function trace(flow: Flow, project: Project): void {
  const { graph, bindings } = flow;
  watchBoundary(flow);
  for (const info of flow.classes.all.values()) classSite(flow, info);
  for (const file of project.files) if (!file.isDeclaration) visit(flow, file.ast.program);
  const seen = new Set<Variable>();
  for (const file of project.inputs) exposeMembers(flow, bindings.modules.get(file)!, seen);
  graph.solve();

  // What the program does not use itself is there for PHP to use.
  for (const variable of bindings.variables) {
    const isCode = variable.kind === 'class' || flow.classes.functionIn(variable) !== undefined;
    if (isCode && variable.isTopLevel && !variable.isAmbient && variable.references.length === 0)
      graph.flow(flow.cellOf(variable), flow.boundary.exposed);
  }
  graph.solve();
  for (const info of flow.classes.all.values()) {
    if (!info.family.some(({ node }) => flow.heap.findSite(node, 'instance'))) instantiate(flow, info);
  }
  graph.solve();
  for (const callable of flow.callGraph.callables.values()) {
    const isCalled = [...callable.callers].some((call) => bindings.routineOf(call.node).node !== callable.node);
    if (isCalled || !('params' in callable.node) || callable.node.type === 'TSDeclareMethod') continue;
    open(flow, callable, false);
    graph.solve();
  }

  // A cast that nothing gets through is a lie, and the value goes on as what it is.
  for (const { from, to, isForced } of flow.casts) {
    const hasDropped =
      isForced &&
      !(from.bits & Trait.UNTRACED) &&
      (from.sites.length > to.sites.length || from.bits & ~to.bits & Trait.PRIMITIVE);
    if (!hasDropped && (to.sites.length > 0 || to.bits & (Trait.PRIMITIVE | Trait.UNKNOWN_REFERENCE) || from.isEmpty))
      continue;
    if (
      from.sites.length === 0 &&
      !(from.bits & (Trait.PRIMITIVE | Trait.UNKNOWN_REFERENCE)) &&
      to.bits & (Trait.UNDEFINED | Trait.NULL)
    )
      continue;
    graph.flow(from, to, (bits) => bits | Trait.UNTRUSTED);
    graph.add(to, Trait.UNTRUSTED);
  }
  graph.solve();
  // A value typed `any` gets into any variable.
  for (const variable of bindings.variables) {
    const cell = flow.cellOf(variable);
    const type =
      variable.identifier && /^(parameter|let|const|var)$/.test(variable.kind)
        ? flow.checked.types.get(variable.identifier)
        : undefined;
    if (!type?.parts.length || cell.bits & Trait.UNTRACED) continue;
    const kinds = cell.sites.reduce(
      (bits, { unknownTrait }) => bits | (unknownTrait & ~Trait.UNKNOWN_FUNCTION),
      cell.bits & Trait.PRIMITIVE,
    );
    const nothing = flow.checked.strictNullChecks ? cell.bits & Trait.NULL : 0;
    if ((kinds | nothing) & ~Trait.bitsOfType(type).admitted) graph.add(cell, Trait.UNTRUSTED);
  }
  graph.solve();
  markCompared(flow);
  estimateMagnitudes(flow);
}

function markCompared({ uses }: Flow): void {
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
