// Destructuring, as a list of assignments.
import {
  Trait,
  child,
  children,
  isMember,
  listOf,
  operandOf,
  php,
  runtimeCall,
  someNode,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type Statement,
  type t,
} from 'tusk-php/plugin';
import { isAssignable, isSimple, orElse, orNull } from '../../shared/code/expressions.ts';
import { warnOfNullish } from '../values/nullish.ts';
import { guarded, mustThrowOnNull } from './receivers.ts';
import { globalValue } from '../library/globals.ts';
import { keyLiteral } from '../../shared/code/operands.ts';
import { hasItems, nameForPattern } from '../../shared/code/patterns.ts';

const partOf = (code: Expression, target: Node, state: State): Operand => ({
  code,
  value: state.facts.valueOf(target),
});

/** The source in a form that can be read again and again. */
function held(source: Operand, pattern: Node, steps: Expression[], state: State): Operand {
  const { scopes } = state.facts;
  const read = new Set<unknown>();
  if (source.node)
    someNode(source.node, (node) => !read.add(scopes.resolved.get(node) ?? (isMember(node) && 'member')));
  const isOverwritten = someNode(
    pattern,
    (node) => read.has(scopes.resolved.get(node) ?? (isMember(node) ? 'member' : 'none')) && scopes.isWritten(node),
  );
  if (isSimple(source.code) && !isOverwritten) return source;
  const temporary = state.temporary(pattern.type === 'ArrayPattern' ? 'items' : 'object');
  steps.push(php.assign(temporary, source.code));
  return { ...source, code: temporary };
}

/** `[$a, $b]`, if the pattern has only variables, and its source is a PHP list that is long enough. */
export function listPattern(pattern: Path, state: State, isPadded = false): Expression | undefined {
  if (pattern.node.type !== 'ArrayPattern' || !pattern.node.elements.some(Boolean)) return undefined;
  const value = state.facts.valueOf(pattern.node);
  if (
    !isPadded &&
    (value.arrayForm !== 'native' || !hasItems({ code: php.nullValue(), value }, pattern.node.elements.length, state))
  )
    return undefined;
  if (pattern.node.elements.some((element) => element && /Pattern|Rest/.test(element.type))) return undefined;
  const targets = children(pattern, 'elements').map((element) =>
    element.node
      ? state.operations.place(element, { isUpdate: isSwapped(element.node, pattern.node, state) }).variable
      : null,
  );
  return targets.every((target) => target === null || (target && isAssignable(target)))
    ? php.list(targets as Expression[])
    : undefined;
}

/** An item that is swapped with another is there already. */
function isSwapped(element: Node, pattern: Node, state: State): boolean {
  const parent = state.facts.scopes.parents.get(pattern)!;
  return (
    isMember(element) &&
    parent.type === 'AssignmentExpression' &&
    someNode(parent.right, (node) => isMember(node) && state.facts.isSame(node.object, element.object))
  );
}

function destructureArray(pattern: Path<t.ArrayPattern>, source: Operand, state: State): Expression[] {
  const elements = children(pattern, 'elements');
  const hasRest = elements.at(-1)?.node?.type === 'RestElement';
  const isArray = source.value.without(Trait.ABSENT).is('array');
  const isFull = isArray ? hasItems(source, elements.length - Number(hasRest), state) : !hasRest;
  const code = isArray
    ? listOf(source)
    : hasRest
      ? runtimeCall('Iter', 'toArray', source.code)
      : runtimeCall('Iter', 'take', source.code, php.number(elements.length));
  const list = elements.length > 1 || isFull ? listPattern(pattern, state, true) : undefined;
  if (list)
    return [php.assign(list, isFull ? code : php.bin('+', code, php.array(elements.map(() => php.nullValue()))))];

  const steps: Expression[] = [];
  const items =
    elements.filter(({ node }) => node).length === 1
      ? code
      : held({ ...source, code }, pattern.node, steps, state).code;
  elements.forEach((element, index) => {
    if (!element.node) return;
    if (element.node.type === 'RestElement') {
      const rest = state.operations.newArray(
        index === 0 ? items : php.call('array_slice', items, php.number(index)),
        element.node,
      );
      steps.push(...destructure(child(element, 'argument'), partOf(rest, element.node.argument, state), state));
    } else {
      const item = php.offset(items, php.number(index));
      steps.push(...destructure(element, partOf(isFull ? item : orNull(item), element.node, state), state));
    }
  });
  return steps;
}

function destructureObject(pattern: Path<t.ObjectPattern>, given: Operand, state: State): Expression[] {
  const properties = children(pattern, 'properties');
  const steps: Expression[] = [];
  const firstKey = properties[0]?.node.type === 'ObjectProperty' ? state.facts.keyOf(properties[0].node) : undefined;
  const source = mustThrowOnNull(given, state) ? { ...given, code: guarded(given.code, firstKey) } : given;
  const owner = given.node?.type === 'Identifier' ? state.facts.globalNameOf(given.node) : undefined;
  const object = {
    ...(properties.length === 1 || owner ? source : held(source, pattern.node, steps, state)),
    value: source.value.present,
  };
  const taken: Expression[] = [];
  for (const property of properties) {
    if (property.node.type === 'RestElement') {
      steps.push(
        ...destructure(
          child(property, 'argument'),
          partOf(runtimeCall('Obj', 'rest', object.code, php.array(taken)), property.node.argument, state),
          state,
        ),
      );
      continue;
    }
    const key =
      state.facts.keyOf(property.node) ?? held(operandOf(child(property, 'key'), state), pattern.node, steps, state);
    taken.push(typeof key === 'string' ? keyLiteral(key) : key.code);
    const target = child(property, 'value');
    const builtIn =
      owner && typeof key === 'string' && key !== 'prototype'
        ? globalValue(`${owner}.${key}`, property, state)
        : undefined;
    const read = builtIn ?? state.operations.member(object, key, property.node, { isRead: true }).get();
    const { node } = target;
    // A stored null keeps a default out, and only absence lets it in.
    const part = partOf(read, node, state);
    if (
      node.type === 'AssignmentPattern' &&
      part.value.has(Trait.NULL) &&
      isSimple(object.code) &&
      node.right.type !== 'NullLiteral'
    ) {
      const value = php.ternary(
        runtimeCall('Dynamic', 'has', object.code, taken.at(-1)!),
        read,
        state.lower(child(target, 'right')),
      );
      const mayHoldUndefined =
        typeof key === 'string' &&
        object.value.sites.some((site) => (site.fields.get(key)?.bits ?? 0) & Trait.UNDEFINED);
      if (mayHoldUndefined)
        warnOfNullish(node, 'A property that is there but undefined does not get the default.', state);
      steps.push(...destructure(child(target, 'left'), partOf(value, node.left, state), state));
    } else {
      steps.push(...destructure(target, part, state));
    }
  }
  return steps.length > 0 ? steps : [object.code];
}

/** Assigns `source` to a variable, a member or a pattern. */
export function destructure(target: Path, source: Operand, state: State): Expression[] {
  const { node } = target;
  if (node.type === 'ArrayPattern') return destructureArray(target as Path<t.ArrayPattern>, source, state);
  if (node.type === 'ObjectPattern') return destructureObject(target as Path<t.ObjectPattern>, source, state);
  if (node.type !== 'AssignmentPattern') {
    const place = state.operations.place(target);
    return [(place.store ?? place.set)(source.code)];
  }
  const fallback = state.lower(child(target, 'right'));
  const isOnlyNull = source.value.has(Trait.NULL) && !source.value.has(Trait.UNDEFINED | Trait.ABSENT);
  if (source.value.has(Trait.NULL) && !isOnlyNull && fallback.kind !== 'nullkeyword')
    warnOfNullish(node, 'The default replaces both.', state);
  return destructure(
    child(target, 'left'),
    partOf(isOnlyNull ? source.code : orElse(source.code, fallback), node.left, state),
    state,
  );
}

/** What `foreach` assigns to, and the statements that take that apart. */
export function loopTarget(target: Path, state: State): [Expression, Statement[]] {
  const direct = target.node.type.endsWith('Pattern')
    ? listPattern(target, state)
    : state.operations.place(target).variable;
  if (direct) return [direct, []];
  const item = state.temporary(nameForPattern(target.node));
  return [item, destructure(target, { code: item, value: state.facts.valueOf(target.node) }, state).map(php.statement)];
}
