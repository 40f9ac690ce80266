// A pattern becomes one assignment for each of its names: `{ a, b = 1 } = c` → `$a = $c->a; $b = $c->b ?? 1;`.
import {
  child,
  children,
  definePlugin,
  nameForPattern,
  operandOf,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Operand,
  type Path,
  type State,
  type t,
} from 'tusk-php/plugin';
import { globalValue } from '../library/globals.ts';
import { keyCode } from '../../shared/code/members.ts';
import {
  assignItems,
  canTakeAtOnce,
  hasRestElement,
  heldForPattern,
  partOf,
  takenBy,
} from '../../shared/code/patterns.ts';

function assignWithDefault(target: Path, source: Operand, state: State): Expression[] {
  const { operations } = state;
  const left = child(target, 'left');
  const value = operations.withDefault(source, state.lower(child(target, 'right')));
  return operations.destructure(left, partOf(value, left.node, state));
}

/** `owner` is the built-in that the object is, as `Math` is in `const { floor } = Math`. */
function assignProperty(
  property: Path,
  object: Operand,
  key: string | Operand,
  owner: string | undefined,
  state: State,
) {
  const target = child(property, 'value');
  const isBuiltIn = owner && typeof key === 'string' && key !== 'prototype';
  const read =
    (isBuiltIn && globalValue(`${owner}.${key}`, property, state)) ||
    state.operations.member(object, key, property.node, { isRead: true }).get();
  const part = partOf(state.operations.inFormOfFlow(read, property.node), target.node, state);
  return state.operations.destructure(target, part);
}

function destructureObject(pattern: Path, given: Operand, state: State): Expression[] {
  const { facts, operations } = state;
  const properties = children(pattern, 'properties');
  const steps: Expression[] = [];
  const firstKey = properties[0]?.node.type === 'ObjectProperty' ? facts.keyOf(properties[0]) : undefined;
  const source = operations.notNullish(given, firstKey);
  const owner = given.node?.type === 'Identifier' ? facts.globalNameOf(given.node) : undefined;
  const object = properties.length === 1 || owner ? source : heldForPattern(source, pattern.node, steps, state);
  const taken: Expression[] = [];
  for (const property of properties) {
    if (property.node.type === 'RestElement') {
      const rest = runtimeCall('Obj', 'rest', object.code, php.array(taken));
      steps.push(...operations.destructure(child(property, 'argument'), partOf(rest, property.node.argument, state)));
      continue;
    }
    const key =
      facts.keyOf(property) ?? heldForPattern(operandOf(child(property, 'key'), state), pattern.node, steps, state);
    taken.push(keyCode(key));
    steps.push(...assignProperty(property, object, key, owner, state));
  }
  return steps.length > 0 ? steps : [object.code];
}

/** `[a.b, c] = d` → `$items = new Unpacking($d); $a->b = $items->next(); $c = $items->next(); $items->close();` */
function unpack(pattern: Path<t.ArrayPattern>, source: Operand, state: State): Expression[] {
  const { operations } = state;
  const items = state.temporary('items');
  const assign = (target: Path, code: Expression) => operations.destructure(target, partOf(code, target.node, state));
  const steps = children(pattern, 'elements').flatMap((element) => {
    if (element.node?.type === 'RestElement')
      return assign(child(element, 'argument'), operations.newArray(php.methodCall(items, 'rest'), element.node));
    const item = php.methodCall(items, 'next');
    return element.node ? assign(element, item) : [item];
  });
  const end = hasRestElement(pattern.node) ? [] : [php.methodCall(items, 'close')];
  return [php.assign(items, php.newObject(runtimeClass('Unpacking'), source.code)), ...steps, ...end];
}

function destructure(target: Path, source: Operand, state: State): Expression[] {
  switch (target.node.type) {
    case 'ArrayPattern': {
      if (!canTakeAtOnce(target.node, source.value, state))
        return unpack(target as Path<t.ArrayPattern>, source, state);
      const list = { ...source, code: takenBy(target.node, source.code) };
      return assignItems(target as Path<t.ArrayPattern>, list, !hasRestElement(target.node), state);
    }
    case 'ObjectPattern':
      return destructureObject(target, source, state);
    case 'AssignmentPattern':
      return assignWithDefault(target, source, state);
    default: {
      const place = state.operations.place(target);
      return [(place.store ?? place.set)(source.code)];
    }
  }
}

export default definePlugin(() => ({
  name: 'destructuring',
  operations: {
    destructure: (state, target, source) => destructure(target, source, state),
    loopTarget(state, target) {
      const direct = !target.node.type.endsWith('Pattern') && state.operations.place(target).variable;
      if (direct) return [direct, []];
      const item = state.temporary(nameForPattern(target.node));
      return [item, state.operations.destructure(target, partOf(item, target.node, state)).map(php.statement)];
    },
  },
}));
