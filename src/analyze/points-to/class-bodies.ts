// Evaluates the members of a class. A field starts with its initializer, or as `undefined` unless the constructor is
// certain to assign it: `size: number; constructor() { this.size = 0 }` is only ever a number.
import type * as t from '@babel/types';
import { isFunction, type Node } from '@babel/types';
import { canComplete, isMember, someNode } from '../../syntax/nodes.ts';
import type { ClassInfo } from '../declarations/class-info.ts';
import { classSite, functionCell } from './calls.ts';
import { evaluate, evaluateCopied, keyOperand } from './expressions.ts';
import type { Flow } from './flow.ts';
import { visitFunction } from './functions.ts';
import { initializeAll } from './patterns.ts';
import { visit } from './statements.ts';
import * as Trait from './traits.ts';

type Member = Exclude<t.ClassBody['body'][number], t.TSIndexSignature>;
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

export function visitClass(flow: Flow, node: t.Class): void {
  const info = flow.classes.all.get(node);
  if (!info) return;
  const name = flow.bindings.resolved.get(node.id ?? node);
  if (name) flow.graph.addSite(flow.cellOf(name), classSite(flow, info));
  if (node.superClass) evaluate(flow, node.superClass);
  for (const member of node.body.body) if (member.type !== 'TSIndexSignature') visitMember(flow, info, member);
}

function visitMember(flow: Flow, info: ClassInfo, member: Member): void {
  const { self } = flow.callGraph.callableOf(member);
  const isMethod = member.type === 'ClassMethod' || member.type === 'ClassPrivateMethod';
  // A static method can be called on a subclass. Other static code runs once, on its own class.
  if (member.type === 'StaticBlock' || member.static)
    for (const each of isMethod ? info.family : [info]) flow.graph.addSite(self, classSite(flow, each));
  if (member.type === 'StaticBlock') return member.body.forEach((statement) => visit(flow, statement));
  const key = keyOperand(flow, member);
  if (isMethod) {
    visitFunction(flow, member);
    if (key === undefined) initializeAll(flow, self, key, functionCell(flow, member));
  } else if (member.type !== 'TSDeclareMethod') {
    visitField(flow, info, member, key);
  }
}

function visitField(flow: Flow, info: ClassInfo, field: Field, key: string | undefined): void {
  const { self } = flow.callGraph.callableOf(field);
  const unset = flow.constant(Trait.UNDEFINED | Trait.MISSING);
  const isSetElsewhere = 'abstract' in field && (field.abstract || field.declare);
  if (field.value) return initializeAll(flow, self, key, evaluateCopied(flow, field.value));
  const isSet = isSetElsewhere || (!field.static && isSetByConstructor(flow, info, key));
  initializeAll(flow, self, key, isSet ? flow.constant(0) : unset);
}

function isSetByConstructor(flow: Flow, info: ClassInfo, key: string | undefined): boolean {
  // A field that a base has too is undefined again when `super()` returns.
  if (flow.checked.definesFields && info.base?.find(key ?? '')?.kind === 'field') return false;
  return isAssignedBy(flow, info.constructorNode?.body, key);
}

/** Whether a statement of a constructor is certain to assign to `this[key]` before it ends or returns. */
export function isAssignedBy(flow: Flow, statement: Node | null | undefined, key: string | undefined): boolean {
  const assigns = (node: Node) =>
    node.type === 'AssignmentExpression' &&
    isMember(node.left) &&
    node.left.object.type === 'ThisExpression' &&
    flow.keyOf(node.left) === key;
  const returns = (code: Node) => someNode(code, ({ type }) => type === 'ReturnStatement', isFunction);
  switch (statement?.type) {
    case 'BlockStatement': {
      const first = statement.body.findIndex((each) => isAssignedBy(flow, each, key));
      return first >= 0 && !statement.body.slice(0, first).some(returns);
    }
    case 'IfStatement':
      return [statement.consequent, statement.alternate].every(
        (branch) => !!branch && (isAssignedBy(flow, branch, key) || (!canComplete(branch) && !returns(branch))),
      );
    case 'ExpressionStatement':
      return someNode(statement, assigns, ({ type }) => /Function|Logical|Conditional/.test(type));
    default:
      return false;
  }
}
