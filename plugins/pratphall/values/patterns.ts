// What can be assigned to.
import { child, children, php, writtenKey, type Expression, type Path, type State } from 'tusk-php/plugin';
import { propertyName } from '../names/members.ts';

function partOf(path: Path, state: State): Expression {
  const isPlain = !/^(ObjectPattern|AssignmentPattern|RestElement)$/.test(path.node.type);
  return isPlain
    ? patternOf(path, state)
    : state.error(path, "PHP's patterns have no defaults, rest items or inner objects.", {
        code: 'UNSUPPORTED',
        hint: 'Take the value apart in several steps.',
      });
}

/** A variable, or a list of them. That of an object pattern takes the object as an array. */
export function patternOf(path: Path, state: State): Expression {
  if (path.node.type === 'ArrayPattern')
    return php.list(children(path, 'elements').map((item) => (item.node ? partOf(item, state) : null)));
  if (path.node.type !== 'ObjectPattern') return state.lower(path, 'place');
  const entries = children(path, 'properties').map((property) => {
    if (property.node.type !== 'ObjectProperty') return partOf(property, state);
    const key = property.node.computed
      ? state.lower(child(property, 'key'))
      : propertyName(writtenKey(property.node)!, state);
    return php.entry(key, partOf(child(property, 'value'), state));
  });
  return php.list(entries);
}

export function unpack(target: Path, value: Expression, state: State): Expression {
  return php.assign(patternOf(target, state), target.node.type === 'ObjectPattern' ? php.cast('array', value) : value);
}

export function assignment(target: Path, value: Path, state: State): Expression {
  return unpack(target, state.lower(value), state);
}
