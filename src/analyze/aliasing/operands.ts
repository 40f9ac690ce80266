// How long an array that has been read from a place is still needed as an operand. In `list.concat(more())`, `list`
// is read first and used last, so `more` must not change it. This is the whitelist of what can be done with an array:
// a use that is not listed here has no span, and the array then takes the general form.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { builtinNamed } from '../../builtins/catalogue.ts';
import { isCall, isCast, isMember, type Member } from '../../syntax/nodes.ts';
import type { Flow } from '../points-to/flow.ts';

/** What runs while an operand is held. */
export interface Span {
  /** All of this code. */
  code: Node[];
  /** The own steps of these nodes, without their operands. */
  steps: Node[];
}

const NOTHING: Span = { code: [], steps: [] };
const during = (user: Node, code: (Node | null | undefined)[] = []): Span => ({
  code: code.filter((node) => !!node),
  steps: [user],
});
const after = (nodes: readonly Node[], operand: Node) => nodes.slice(nodes.indexOf(operand) + 1);

const LOOKS_AT_ONCE = new Set([
  'ExpressionStatement',
  'IfStatement',
  'WhileStatement',
  'DoWhileStatement',
  'ForStatement',
  'ConditionalExpression',
  'LogicalExpression',
  'SequenceExpression',
  'SwitchStatement',
  'SwitchCase',
  'UpdateExpression',
]);

/** These put the value somewhere, which the points-to analysis records as a copy. */
const STORES = new Set([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'ClassPrivateProperty',
  'ClassProperty',
  'ExportDefaultDeclaration',
  'ObjectProperty',
  'ReturnStatement',
  'TSExportAssignment',
  'ThrowStatement',
  'YieldExpression',
]);

export class Operands {
  /** `copied` are the variables and members that are the source of a copy. */
  constructor(
    private readonly flow: Flow,
    private readonly copied: ReadonlySet<Node>,
  ) {}

  spanOf(source: Node): Span | undefined {
    const { parents } = this.flow.bindings;
    const passed: Span = { code: [], steps: [] };
    let operand = source;
    for (let outer = this.passingOn(operand, passed); outer; outer = this.passingOn(operand, passed)) operand = outer;
    const span = this.spanIn(parents.get(operand)!, operand, this.copied.has(source));
    return span && { code: [...passed.code, ...span.code], steps: [...passed.steps, ...span.steps] };
  }

  /** The expression around an operand that gives the same array, or an iterator over it. */
  private passingOn(operand: Node, passed: Span): Node | undefined {
    const parent = this.flow.bindings.parents.get(operand)!;
    if (isCast(parent) || givesOperand(parent, operand)) {
      if (parent.type === 'AwaitExpression') passed.steps.push(parent);
      if (parent.type === 'AssignmentExpression' && parent.left.type.endsWith('Pattern')) passed.code.push(parent.left);
      return parent;
    }
    const call = isMember(parent) && parent.object === operand ? this.callOf(parent) : parent;
    if (!isCall(call)) return undefined;
    const isSame = this.flow.uses.sameAs.get(call) === operand;
    if (!isSame && (call === parent || !this.makesIterator(call))) return undefined;
    passed.code.push(...after(call.arguments, operand));
    // What `sort` itself does to the array is no change behind the back of its result.
    if (!this.changesReceiver(call)) passed.steps.push(call);
    return call;
  }

  private spanIn(user: Node, operand: Node, isCopied: boolean): Span | undefined {
    if (LOOKS_AT_ONCE.has(user.type)) return NOTHING;
    if (STORES.has(user.type)) return isCopied ? NOTHING : undefined;
    if (isMember(user)) return this.spanInMember(user, operand);
    if (isCall(user) || user.type === 'NewExpression') return during(user, after(user.arguments, operand));
    return this.spanInOperator(user, operand) ?? spanInDeclaration(user, isCopied);
  }

  private spanInOperator(user: Node, operand: Node): Span | undefined {
    switch (user.type) {
      case 'AssignmentExpression':
      case 'UnaryExpression':
      case 'SpreadElement':
        return during(user);
      case 'BinaryExpression':
        return during(user, user.left === operand ? [user.right] : []);
      case 'ForOfStatement':
      case 'ForInStatement':
        return during(user, [user.left, user.body]);
      case 'TemplateLiteral': {
        const tagged = this.flow.bindings.parents.get(user)!;
        return during(tagged.type === 'TaggedTemplateExpression' ? tagged : user, after(user.expressions, operand));
      }
      default:
        return undefined;
    }
  }

  private spanInMember(member: Member, operand: Node): Span {
    const key = member.computed && member.object === operand ? [member.property] : [];
    const call = this.callOf(member);
    return call ? during(call, [...key, ...call.arguments]) : during(member, key);
  }

  private callOf(member: Node): t.CallExpression | t.OptionalCallExpression | undefined {
    const [parent, child] = this.flow.bindings.consumerOf(member);
    return isCall(parent) && parent.callee === child ? parent : undefined;
  }

  private makesIterator(call: Node): boolean {
    return this.builtinsAt(call).some(
      (name) => name.startsWith('Array.') && builtinNamed(name)?.result.kind === 'iterator',
    );
  }

  private changesReceiver(call: Node): boolean {
    return this.builtinsAt(call).some((name) => builtinNamed(name)?.changes?.length);
  }

  private builtinsAt(call: Node): string[] {
    return [...(this.flow.callGraph.calls.get(call)?.builtins ?? [])];
  }
}

function givesOperand(parent: Node, operand: Node): boolean {
  switch (parent.type) {
    case 'ConditionalExpression':
      return parent.test !== operand;
    case 'LogicalExpression':
      return parent.operator !== '&&' || parent.right === operand;
    case 'SequenceExpression':
      return parent.expressions.at(-1) === operand;
    case 'AssignmentExpression':
      return /^(\?\?|\|\||&&)?=$/.test(parent.operator);
    default:
      return parent.type === 'AwaitExpression';
  }
}

function spanInDeclaration(user: Node, isCopied: boolean): Span | undefined {
  if (user.type !== 'VariableDeclarator' && user.type !== 'AssignmentPattern') return undefined;
  const target = user.type === 'VariableDeclarator' ? user.id : user.left;
  if (target.type.endsWith('Pattern')) return { code: [target], steps: [] };
  return isCopied ? NOTHING : undefined;
}
