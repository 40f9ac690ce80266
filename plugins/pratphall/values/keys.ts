// The keys of arrays and objects: `Object.keys(a)` → `array_keys($a)`, and `'b' in a` → `array_key_exists('b', $a)`.
import { php, type Expression, type Path, type State } from 'tusk-php/plugin';
import { reusable } from '../../shared/code/expressions.ts';
import { isArray, kindOf } from '../types/kinds.ts';
import { orDefault } from '../types/nulls.ts';

/** The keys of an array, or the names of the properties that the code can see. */
export function keysOf(path: Path, state: State): Expression {
  return php.call('array_keys', entriesOf(path, state));
}

export function entriesOf(path: Path, state: State): Expression {
  const isInstance = state.facts.typeOf(path.node).parts.some(({ symbol }) => symbol?.kind === 'class');
  const code = state.lower(path);
  if (isArray(kindOf(path.node, state))) return code;
  return isInstance ? php.call('get_object_vars', code) : php.cast('array', code);
}

/** Whether an array or object has a key, even if that holds null. */
export function hasKey(object: Path, key: Expression, state: State): Expression {
  const kind = kindOf(object.node, state);
  const isInstance = state.facts.typeOf(object.node).parts.some(({ symbol }) => symbol?.kind === 'class');
  if (kind === 'object' && !isInstance) return php.call('property_exists', state.lower(object), key);
  if (kind === 'string' || (kind === 'indexable' && isInstance)) return php.isset(php.offset(state.lower(object), key));
  if (kind !== 'indexable')
    return php.call(
      'array_key_exists',
      key,
      isArray(kind) ? orDefault(state.lower(object), object.node, php.array(), state) : entriesOf(object, state),
    );
  const [first, again] = reusable(state.lower(object), state, 'items');
  return php.ternary(
    php.call('is_array', first),
    php.call('array_key_exists', key, again),
    php.isset(php.offset(again, key)),
  );
}
