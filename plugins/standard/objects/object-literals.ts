// `{ a: 1 }` → `(object) ['a' => 1]`. One with a spread is merged from its parts, and one with accessors is a `JsObject`.
import {
  child,
  children,
  definePlugin,
  isActive,
  layout,
  operandOf,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Node,
  type Operand,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isSpreadOut } from '../../shared/code/layout.ts';

function accessorEntry(properties: Path<t.ObjectMethod>[], first: Path<t.ObjectMethod>, state: State): Php.Entry[] {
  const key = state.facts.keyOf(first.node);
  const sides = properties.filter(
    ({ node }) =>
      node === first.node || (key !== undefined && /^[gs]et$/.test(node.kind) && state.facts.keyOf(node) === key),
  );
  if (sides[0] !== first) return [];
  const accessor = php.newObject(
    runtimeClass('Accessor'),
    ...sides.map((side) => php.namedArgument(side.node.kind, state.operations.closure(side))),
  );
  return [php.entry(state.operations.keyOf(first), accessor)];
}

/** A run of properties that are written out, or a spread. */
type Part = Php.Entry[] | Operand;

function setsPrototype(node: Node, state: State): node is t.ObjectProperty {
  return node.type === 'ObjectProperty' && state.facts.keyOf(node) === '__proto__' && !node.computed && !node.shorthand;
}

function partFor(property: Path, all: Path<t.ObjectMethod>[], state: State): Part {
  const { node } = property;
  if (node.type === 'SpreadElement') return operandOf(child(property, 'argument'), state);
  if (setsPrototype(node, state)) return [];
  if (node.type === 'ObjectMethod' && node.kind !== 'method')
    return accessorEntry(all, property as (typeof all)[0], state);
  const key = state.operations.keyOf(property);
  return [php.entry(key, state.lower(node.type === 'ObjectMethod' ? property : child(property, 'value')))];
}

function partsOf(path: Path<t.ObjectExpression>, state: State): Part[] {
  const properties = children<t.ObjectMethod>(path, 'properties');
  const parts: Part[] = [];
  for (const property of properties) {
    const [last, part] = [parts.at(-1), partFor(property, properties, state)];
    if (Array.isArray(last) && Array.isArray(part)) last.push(...part);
    else if (!Array.isArray(part) || part.length > 0) parts.push(part);
  }
  return parts;
}

function lowerObject(path: Path<t.ObjectExpression>, state: State): Expression {
  const { node } = path;
  const prototype = node.properties.find((each) => setsPrototype(each, state) && each.value.type !== 'NullLiteral');
  if (prototype)
    return state.error(prototype, 'A PHP object has no prototype to set.', {
      code: 'UNSUPPORTED',
      hint: 'Copy the properties with `...`, or use a class.',
    });
  const parts = partsOf(path, state);
  const table = (entries: Php.Entry[]) =>
    isSpreadOut(node, node.properties[0]) ? layout.expand(php.array(entries)) : php.array(entries);
  const hasAccessors =
    state.plan.memberAccess.describedSites.has(state.facts.siteAt(node, 'object')!) ||
    node.properties.some((each) => each.type === 'ObjectMethod' && each.kind !== 'method');
  if (hasAccessors) {
    const slots = parts.map((part) =>
      Array.isArray(part) ? table(part) : php.cast('array', runtimeCall('Obj', 'spread', part.code)),
    );
    return php.newObject(
      runtimeClass('JsObject'),
      ...(slots.length > 1 ? [php.call('array_replace', ...slots)] : slots),
    );
  }
  if (parts.length === 0) return php.newObject('\\stdClass');
  const value = state.facts.valueOf(node);
  const objects = parts.map((part) => (Array.isArray(part) ? { code: php.cast('object', table(part)), value } : part));
  return parts.length === 1 && Array.isArray(parts[0]) ? objects[0].code : state.operations.merge(objects, node);
}

/** A spread is copied before the next part is evaluated. That shows only if some part assigns or runs other code. */
function merge({ facts }: State, parts: Operand[], at: Node): Expression {
  const showsOrder = isActive(at) || facts.effects.runsCode(at);
  const copies = parts.map(({ code, node }, index) =>
    showsOrder && node && index < parts.length - 1 ? runtimeCall('Obj', 'spread', code) : code,
  );
  return runtimeCall('Obj', 'spread', ...copies);
}

export default definePlugin(() => ({
  name: 'object-literals',
  operations: { merge },
  visitor: {
    ObjectExpression: lowerObject,
  },
}));
