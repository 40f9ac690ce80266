// Destructuring is a list of assignments: `[a, b] = f()` → `$items = f(); $a = $items[0]; $b = $items[1];`.
import {
  Trait,
  child,
  children,
  isMember,
  php,
  runtimeCall,
  someNode,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type State,
  type t,
  type Value,
} from 'tusk-php/plugin';
import { isSimple, orNull } from './expressions.ts';

export const targetOfLoop = (path: Path<t.ForXStatement>): Path =>
  path.node.left.type === 'VariableDeclaration' ? child(path, 'left.declarations.0.id') : child(path, 'left');

/** The array is at least so long. */
export function hasItems({ value, node }: Omit<Operand, 'code'>, count: number, state: State): boolean {
  const isTuple =
    !!node &&
    !value.has(Trait.UNTRUSTED) &&
    value.sites.every(({ shrinking, hasEscaped }) => shrinking.isEmpty || hasEscaped) &&
    state.facts.typeOf(node).parts.every(({ tupleLength = 0 }) => tupleLength >= count);
  return (
    isTuple ||
    (value.is('array') &&
      !value.has(Trait.UNKNOWN_ARRAY) &&
      value.sites.every((site) => site.length >= count && site.shrinking.isEmpty))
  );
}

export const partOf = (code: Expression, target: Node, state: State): Operand => ({
  code,
  value: state.facts.valueOf(target),
});

/** The source in a form that can be read again and again. */
export function heldForPattern(source: Operand, pattern: Node, steps: Expression[], state: State): Operand {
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

export const hasRestElement = ({ elements }: t.ArrayPattern): boolean => elements.at(-1)?.type === 'RestElement';

/** Takes apart a source whose code is a PHP list. `isFull` says that it has an item for each element. */
export function assignItems(pattern: Path<t.ArrayPattern>, list: Operand, isFull: boolean, state: State): Expression[] {
  const { operations } = state;
  const elements = children(pattern, 'elements');
  const steps: Expression[] = [];
  const isReadOnce = elements.filter(({ node }) => node).length === 1;
  const items = (isReadOnce ? list : heldForPattern(list, pattern.node, steps, state)).code;
  const assign = (target: Path, code: Expression) =>
    steps.push(...operations.destructure(target, partOf(code, target.node, state)));
  for (const [index, element] of elements.entries()) {
    if (element.node?.type === 'RestElement') {
      const rest = index === 0 ? items : php.call('array_slice', items, php.number(index));
      assign(child(element, 'argument'), operations.newArray(rest, element.node));
    } else if (element.node) {
      const item = php.offset(items, php.number(index));
      assign(element, isFull ? item : orNull(item));
    }
  }
  return steps;
}

/** The items that a pattern takes from any iterable, as a PHP list. */
export function takenBy(pattern: t.ArrayPattern, iterable: Expression): Expression {
  return hasRestElement(pattern)
    ? runtimeCall('Iter', 'toArray', iterable)
    : runtimeCall('Iter', 'take', iterable, php.number(pattern.elements.length));
}

/** The name or pattern of a parameter, without its default or `...`. */
export function targetIn(whole: Path): Path {
  if (whole.node.type === 'AssignmentPattern') return child(whole, 'left');
  return whole.node.type === 'RestElement' ? child(whole, 'argument') : whole;
}

/** Assigning to it runs no code, and changes or reads nothing that other code can reach. */
function isInert(target: Node | null, state: State): boolean {
  const { scopes, effects } = state.facts;
  const isPartInert = (part: Node | null) => isInert(part, state);
  switch (target?.type) {
    case undefined:
      return true;
    case 'Identifier': {
      const variable = scopes.resolved.get(target);
      return !!variable && !(variable.isCaptured && variable.writes.includes(target));
    }
    case 'RestElement':
      return isPartInert(target.argument);
    case 'AssignmentPattern':
      return /^(Numeric|String|Boolean|Null)Literal$/.test(target.right.type) && isPartInert(target.left);
    case 'ObjectProperty':
      return !target.computed && isPartInert(target.value);
    case 'ArrayPattern':
      return !effects.runsCode(target) && target.elements.every(isPartInert);
    case 'ObjectPattern':
      return !effects.runsCode(target) && target.properties.every(isPartInert);
    default:
      return false;
  }
}

/** JavaScript takes each item only after it has assigned the one before. Taking them all first must not show. */
export function canTakeAtOnce(pattern: t.ArrayPattern, source: Value, state: State): boolean {
  if (pattern.elements.every((element) => isInert(element, state))) return true;
  if (source.mayBe('object', 'function')) return false;
  if (source.arrayForm === 'native') return true;
  return !source.has(Trait.UNKNOWN_ARRAY) && !source.sites.some((site) => state.facts.effects.mayChange(pattern, site));
}
