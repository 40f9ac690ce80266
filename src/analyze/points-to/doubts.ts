// Where the checker's type of a read is not to be believed.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { TypeFacts } from '../../check/static-type.ts';
import type { Project } from '../../project/source-file.ts';
import type { Variable } from '../scopes/model.ts';
import { isCall, isMember, someNode, unwrap } from '../../syntax/nodes.ts';
import type { Flow } from './flow.ts';

const WAYS_ROUND = /[:<,|]\s*any\b|\bas (any|unknown)\b|@ts-(ignore|expect-error|nocheck)|JSON\.parse/;

/** The program has ways round the checker, so a value that only its type vouches for may be anything. */
export function typesMayLie(project: Project, checked: TypeFacts): boolean {
  return checked.hasErrors || project.files.some(({ text, isDeclaration }) => !isDeclaration && WAYS_ROUND.test(text));
}

/** `a.b || c` and `a.b && c` are there because data from outside may lack what its type promises. */
export function isTestedForAbsence(flow: Flow, node: Node): boolean {
  if (!flow.mayLie || !isMember(node) || node.object.type === 'ThisExpression') return false;
  const [parent, child] = flow.bindings.consumerOf(node);
  return (
    parent.type === 'LogicalExpression' && parent.left === child && flow.checked.symbols.get(node)?.origin === 'program'
  );
}

/** `typeof a`, `String(a)` and `Number(a)` are there because it may be of another kind. */
export function isTestedForKind(flow: Flow, node: Node): boolean {
  if (!flow.mayLie) return false;
  const [parent, child] = flow.bindings.consumerOf(node);
  if (parent.type === 'UnaryExpression') return parent.operator === 'typeof';
  const isConverted =
    isCall(parent) && parent.callee !== child && /^(String|Number)$/.test((parent.callee as t.Identifier).name);
  return isConverted && !flow.guards.hasKnownKind(node);
}

/** `x is string`, on a function that tests more than `typeof`, can say no to a string. */
function isLooseGuard({ bindings, classes }: Flow, call: Node): boolean {
  const callee = isCall(call) ? bindings.variableOf(call.callee) : undefined;
  const guard = callee && (classes.functionIn(callee) as t.Function | undefined);
  const result = (guard?.returnType as t.TSTypeAnnotation | undefined)?.typeAnnotation;
  const type = result?.type === 'TSTypePredicate' && !result.asserts && result.typeAnnotation?.typeAnnotation;
  if (!type) return false;
  const parts = type.type === 'TSUnionType' ? type.types : [type];
  const asksMore = (node: Node) =>
    node.type === 'IfStatement' ||
    isCall(node) ||
    (node.type === 'LogicalExpression' && node.operator === '&&') ||
    (node.type === 'BinaryExpression' && unwrap(node.left).type !== 'UnaryExpression');
  return parts.some((part) => /^TS(String|Number)Keyword$/.test(part.type)) && someNode(guard!.body, asksMore);
}

const misleading = new WeakMap<Variable, 'always' | 'unlessGuarded' | 'never'>();

/**
 * The declaration of a variable that the checker narrows too far: across calls, though another function assigns it, or
 * where a loose type guard has said no.
 */
export function declarationToGoBy(flow: Flow, node: Node): Node | undefined {
  const { bindings, guards } = flow;
  const variable = bindings.resolved.get(node);
  if (!variable) return undefined;
  let when = misleading.get(variable);
  if (!when) {
    const isAssignedElsewhere =
      variable.isCaptured && variable.writes.some((write) => bindings.routineOf(write) !== variable.routine);
    const isGuarded = variable.references.some((use) => {
      const [parent, child] = bindings.consumerOf(use);
      return isCall(parent) && parent.callee !== child && isLooseGuard(flow, parent);
    });
    misleading.set(variable, (when = isAssignedElsewhere ? 'always' : isGuarded ? 'unlessGuarded' : 'never'));
  }
  return when === 'always' || (when === 'unlessGuarded' && !guards.hasPassedCall(node))
    ? variable.identifier
    : undefined;
}
