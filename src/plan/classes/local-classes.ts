// A PHP class is declared once. JavaScript makes a new class each time that `class {}` is evaluated, which shows if it
// has statics, sees the variables around it, or is compared.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { ClassInfo } from '../../analyze/declarations/class-info.ts';
import { isCall, isLoop, someNode } from '../../syntax/nodes.ts';
import type { Context } from './context.ts';

/** The one call of a function that is called where it stands, or whose name is used for nothing else. */
function onlyCallOf(fn: Node, plan: Context): Node | undefined {
  const { bindings, classes } = plan.analysis;
  const [parent] = bindings.consumerOf(fn);
  const own = bindings.resolved.get((fn as t.FunctionDeclaration).id ?? fn);
  const variable = parent.type === 'VariableDeclarator' ? bindings.resolved.get(parent.id) : own;
  if (own !== variable && own?.references.length) return undefined;
  if (variable && (variable.isExported || variable.owner || classes.functionIn(variable) !== fn)) return undefined;
  const [use, ...others] = variable ? variable.references : [fn];
  const [call, callee] = use ? bindings.consumerOf(use) : [];
  return others.length === 0 && isCall(call) && call.callee === callee ? call : undefined;
}

function canRunAgain(node: Node, plan: Context, seen = new Set<Node>()): boolean {
  const { bindings, flow } = plan.analysis;
  const routine = bindings.routineOf(node);
  for (let around = node; around !== routine.node; around = bindings.parents.get(around)!)
    if (isLoop(around)) return true;
  const callable = routine.parent && flow.callGraph.callables.get(routine.node);
  if (!callable) return false;
  if (seen.has(routine.node)) return true;
  const named = onlyCallOf(routine.node, plan);
  if (named) return canRunAgain(named, plan, seen.add(routine.node));
  const [first, second] = callable.callers;
  if (callable.isUntraced || second) return true;
  return !!first && (!first.isDirect || canRunAgain(first.node, plan, seen.add(routine.node)));
}

/** The program could tell that its evaluations give one class. */
export function isWronglyShared(info: ClassInfo, plan: Context): boolean {
  const { bindings, flow } = plan.analysis;
  const isOuterLocal = (node: Node) => {
    const variable = bindings.resolved.get(node);
    if (!variable || variable.isTopLevel) return false;
    return plan.names.storageOf(variable).kind === 'property' && variable.scope.node.start! < info.node.start!;
  };
  const hasStatics = [...info.statics.values()].some(({ kind }) => kind === 'field');
  const isCompared = flow.heap.findSite(info.node, 'class')?.isCompared;
  return canRunAgain(info.node, plan) && (hasStatics || isCompared || someNode(info.node.body, isOuterLocal));
}
