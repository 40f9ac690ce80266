// A write that may have no room is a call, which costs several times the write. In code that can run often, test first:
//   Sparse::set($list, $i, $value);   →   if (!isset($list[$i])) { Sparse::prepare($list, $i); }  $list[$i] = $value;
import {
  definePlugin,
  isFunction,
  isLoop,
  isMember,
  php,
  runtimeCall,
  someNode,
  unwrap,
  type Expression,
  type Member,
  type Node,
  type State,
  type Statement,
} from 'tusk-php/plugin';
import { isAssignable, isPure, isRuntimeCall, isSimple } from '../shared/code/expressions.ts';
import { isOffset } from '../shared/code/operands.ts';

function canRepeat(statement: Node, { facts }: State): boolean {
  let node: Node | undefined = statement;
  while (node && !isLoop(node) && !isFunction(node)) node = facts.scopes.parents.get(node);
  return !!node;
}

/** The items that a statement assigns, and what it evaluates between finding them and assigning. */
function writesOf(change: Node): { targets: Node[]; later: Node[] } {
  if (change.type === 'UpdateExpression') return { targets: [unwrap(change.argument)], later: [] };
  if (change.type !== 'AssignmentExpression') return { targets: [], later: [] };
  const { left, right } = change;
  if (left.type !== 'ArrayPattern') return { targets: [unwrap(left)], later: [right] };
  return { targets: left.elements.filter((element) => !!element), later: [] };
}

/** The test can come before the value: that changes neither the list nor the index, which is an integer. */
function canTestFirst(target: Member, later: Node[], { facts }: State): boolean {
  const isAssigned = (code: Node) => (node: Node) =>
    node !== target && (node.type === 'Identifier' || isMember(node)) && facts.effects.mayAssign(code, node);
  const disturbs = (code: Node) =>
    someNode(target, isAssigned(code)) ||
    facts.valueOf(target.object).sites.some((site) => facts.effects.mayChange(code, site));
  return facts.valueOf(target.property).isInteger && !later.some(disturbs);
}

function guarded(statement: Statement, areOffsets: boolean): Statement[] {
  const call = statement.kind === 'expressionstatement' ? statement.expression : undefined;
  const writer = ['Sparse', 'Arr'].find((name) => call && isRuntimeCall(call, name, 'set'));
  if (!writer || call?.kind !== 'call') return [statement];
  const [list, index, value] = call.arguments as Expression[];
  if (!isSimple(list) || !isAssignable(list) || !isPure(index) || (writer === 'Arr' && !areOffsets)) return [statement];
  const lacksRoom = areOffsets
    ? php.bin('>', index, php.call('count', list))
    : php.not(php.isset(php.offset(list, index)));
  const makeRoom = runtimeCall(writer, writer === 'Arr' ? 'setLength' : 'prepare', list, index);
  return [
    php.ifElse(lacksRoom, [php.statement(makeRoom)]),
    { ...statement, expression: php.assign(php.offset(list, index), value) } as Statement,
  ];
}

export default definePlugin(() => ({
  name: 'guarded-items',
  isOptimization: true,
  visitor: {
    ExpressionStatement({ node }, state) {
      const { facts, plan } = state;
      const { targets, later } = writesOf(unwrap(node.expression));
      const gaps = targets.filter(isMember).filter((target) => target.computed && !plan.arrays.leavesNoGap(target));
      if (gaps.length === 0 || !canRepeat(node, state) || !gaps.every((gap) => canTestFirst(gap, later, state))) return;
      const areOffsets = gaps.every(({ property }) =>
        isOffset({ code: php.nullValue(), value: facts.valueOf(property) }),
      );
      return [state.next<Statement | Statement[]>()].flat().flatMap((statement) => guarded(statement, areOffsets));
    },
  },
}));
