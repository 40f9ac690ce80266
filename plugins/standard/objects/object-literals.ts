import {
  child,
  children,
  definePlugin,
  layout,
  perProgram,
  php,
  runtimeCall,
  runtimeClass,
  type Expression,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { closureOf } from '../functions/closures.ts';
import { selfOfLiteral } from '../functions/this.ts';
import { isSpreadOut } from '../../shared/code/layout.ts';
import { isRecord } from '../../shared/code/operands.ts';

/** The objects that `Object.defineProperty` may give an accessor. */
const describedSites = perProgram(({ analysis }) => {
  const calls = analysis.flow.callGraph.invocations.filter(
    ({ builtins }) => builtins.has('Object.defineProperty') || builtins.has('Object.defineProperties'),
  );
  return new Set(calls.flatMap(({ args }) => args[0]?.sites ?? []));
});

function accessorEntry(properties: Path<t.ObjectMethod>[], first: Path<t.ObjectMethod>, state: State): Php.Entry[] {
  const key = state.facts.keyOf(first.node);
  const sides = properties.filter(
    ({ node }) =>
      node === first.node || (key !== undefined && /^[gs]et$/.test(node.kind) && state.facts.keyOf(node) === key),
  );
  if (sides[0] !== first) return [];
  const accessor = php.newObject(
    runtimeClass('Accessor'),
    ...sides.map((side) => php.namedArgument(side.node.kind, closureOf(side, state))),
  );
  return [php.entry(state.operations.keyOf(first), accessor)];
}

function lowerObject(path: Path<t.ObjectExpression>, state: State): Expression {
  const properties = children<t.ObjectMethod>(path, 'properties');
  const hasAccessors =
    describedSites(state).has(state.facts.siteAt(path.node, 'object')!) ||
    properties.some(({ node }) => node.kind === 'get' || node.kind === 'set');
  const spreads = path.node.properties.filter((node) => node.type === 'SpreadElement');
  const isInline = !hasAccessors && spreads.every(({ argument }) => isRecord(state.facts.valueOf(argument)));
  const parts: (Php.Entry[] | Expression)[] = [];
  const add = (...entries: Php.Entry[]) =>
    Array.isArray(parts.at(-1)) ? (parts.at(-1) as Php.Entry[]).push(...entries) : parts.push(entries);
  for (const property of properties) {
    const node = property.node as t.ObjectExpression['properties'][number];
    if (node.type === 'SpreadElement') {
      const source = state.lower(child(property, 'argument'));
      if (isInline) add({ ...php.entry(null, php.cast('array', source)), unpack: true });
      else parts.push(source);
    } else if (node.type === 'ObjectMethod') {
      add(
        ...(node.kind === 'method'
          ? [php.entry(state.operations.keyOf(property), state.lower(property))]
          : accessorEntry(properties, property, state)),
      );
    } else if (state.facts.keyOf(node) !== '__proto__' || node.computed || node.shorthand) {
      add(php.entry(state.operations.keyOf(property), state.lower(child(property, 'value'))));
    } else if (node.value.type !== 'NullLiteral') {
      return state.error(node, 'A PHP object has no prototype to set.', {
        code: 'UNSUPPORTED',
        hint: 'Copy the properties with `...`, or use a class.',
      });
    }
  }
  const table = (entries: Php.Entry[]) =>
    isSpreadOut(path.node, path.node.properties[0]) ? layout.expand(php.array(entries)) : php.array(entries);
  const objectOf = (entries: Php.Entry[]) => php.cast('object', table(entries));
  if (hasAccessors) {
    const slots = parts.map((part) =>
      Array.isArray(part) ? table(part) : php.cast('array', runtimeCall('Obj', 'spread', part)),
    );
    return php.newObject(
      runtimeClass('JsObject'),
      ...(slots.length > 1 ? [php.call('array_replace', ...slots)] : slots),
    );
  }
  if (parts.length === 0) return php.newObject('\\stdClass');
  return isInline
    ? objectOf(parts[0] as Php.Entry[])
    : runtimeCall('Obj', 'spread', ...parts.map((part) => (Array.isArray(part) ? objectOf(part) : part)));
}

/** `{ a: 1 }` → `(object) ['a' => 1]` */
export default definePlugin(() => ({
  name: 'object-literals',
  visitor: {
    ObjectExpression(path, state) {
      const self = selfOfLiteral(path.node, state);
      const object = lowerObject(path, state);
      return self ? php.assign(self, object) : object;
    },
  },
}));
