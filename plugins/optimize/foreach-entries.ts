// `for (const [i, a] of list.entries())` → `foreach ($list as $i => $a)`
import { child, definePlugin, inner, listOf, operandOf, php, type Node, type Path, type State } from 'tusk-php/plugin';
import { targetOfLoop } from '../shared/code/patterns.ts';

/** `[i, a]`, where the position is a name. */
function isPair(target: Node): boolean {
  const [index, item, ...more] = target.type === 'ArrayPattern' ? target.elements : [];
  return more.length === 0 && index?.type === 'Identifier' && !!item && !/Rest|Assignment/.test(item.type);
}

/** The `list` of `list.entries()`. */
function listIn(call: Path, body: Node, { facts }: State): Path | undefined {
  const callee = call.node.type === 'CallExpression' ? inner(child(call, 'callee')) : undefined;
  if (callee?.node.type !== 'MemberExpression' || facts.keyOf(callee) !== 'entries') return undefined;
  const list = facts.valueOf(callee.node.object);
  return list.is('array') && facts.staysUnchanged(list, body) ? child(callee, 'object') : undefined;
}

export default definePlugin(() => ({
  name: 'foreach-entries',
  isOptimization: true,
  visitor: {
    ForOfStatement(path, state) {
      const target = targetOfLoop(path);
      const list = !path.node.await && isPair(target.node) && listIn(inner(path.get('right')), path.node.body, state);
      if (!list) return;
      const position = state.lower(child(target, 'elements.0'), 'place');
      const [value, setup] = state.operations.loopTarget(child(target, 'elements.1'));
      const body = [...setup, ...state.operations.body(path.get('body'))];
      return php.foreach(listOf(operandOf(list, state)), position, value, body);
    },
  },
}));
