// `[a, b] = pair` → `[$a, $b] = $pair`, where each element is a PHP variable. An array is read where it is, with no iterator.
import {
  Trait,
  children,
  definePlugin,
  isMember,
  listOf,
  php,
  someNode,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { assignItems, canTakeAtOnce, hasItems, hasRestElement, takenBy } from '../shared/code/patterns.ts';
import { isAssignable } from '../shared/code/expressions.ts';

/** An item that is swapped with another is there already. */
function isSwapped(element: Node, pattern: Node, state: State): boolean {
  const parent = state.facts.scopes.parents.get(pattern)!;
  return (
    isMember(element) &&
    parent.type === 'AssignmentExpression' &&
    someNode(parent.right, (node) => isMember(node) && state.facts.isSame(node.object, element.object))
  );
}

/** `[$a, $b]`, if the pattern has only variables. */
function listPattern(pattern: Path<t.ArrayPattern>, state: State): Expression | undefined {
  const { elements } = pattern.node;
  if (!elements.some(Boolean) || elements.some((element) => element && /Pattern|Rest/.test(element.type)))
    return undefined;
  const variableOf = (element: Path) =>
    state.operations.place(element, { isUpdate: isSwapped(element.node, pattern.node, state) }).variable;
  const targets = children(pattern, 'elements').map((element) => (element.node ? variableOf(element) : null));
  return targets.every((target) => target === null || (target && isAssignable(target)))
    ? php.list(targets as Expression[])
    : undefined;
}

function destructure(pattern: Path<t.ArrayPattern>, source: Operand, state: State): Expression[] | undefined {
  const { elements } = pattern.node;
  const hasRest = hasRestElement(pattern.node);
  const isArray = source.value.without(Trait.ABSENT).is('array');
  const isFull = isArray ? hasItems(source, elements.length - Number(hasRest), state) : !hasRest;
  const code = isArray ? listOf(source) : takenBy(pattern.node, source.code);
  const list = elements.length > 1 || isFull ? listPattern(pattern, state) : undefined;
  if (list)
    return [php.assign(list, isFull ? code : php.bin('+', code, php.array(elements.map(() => php.nullValue()))))];
  return isArray ? assignItems(pattern, { ...source, code }, isFull, state) : undefined;
}

export default definePlugin(() => ({
  name: 'list-destructuring',
  isOptimization: true,
  operations: {
    destructure: (state, target, source) =>
      target.isArrayPattern() && canTakeAtOnce(target.node, source.value, state) && destructure(target, source, state),
    loopTarget(state, target) {
      if (!target.isArrayPattern()) return;
      const value = state.facts.valueOf(target);
      const isList = value.arrayForm === 'native' && hasItems({ value }, target.node.elements.length, state);
      const list = isList && listPattern(target, state);
      return list && [list, []];
    },
  },
}));
