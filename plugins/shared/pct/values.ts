// The members of `Pct` that are operators and literals.
import {
  child,
  children,
  inner,
  layout,
  numberOf,
  php,
  writtenKey,
  type Expression,
  type Path,
  type Php,
  type State,
  type t,
} from 'tusk-php/plugin';
import { isPure, sequence } from '../code/expressions.ts';
import { misuse, type PctCall, type PctMembers } from './call.ts';
import { isSpreadOut } from '../code/layout.ts';

function keyOf(property: Path<t.ObjectMember>, spell: (key: string) => string, state: State): Expression {
  const { node } = property;
  if (!node.computed && node.key.type === 'Identifier') return php.string(spell(writtenKey(node)!));
  return Number.isInteger(numberOf(node.key) ?? 0)
    ? state.lower(child(property, 'key'))
    : php.string(writtenKey(node)!);
}

/** An object literal as a PHP array. `spell` gives the PHP name of a key that has no quotes. */
export function tableOf(literal: Path, state: State, spell = (key: string) => key): Php.ArrayLiteral {
  const properties = children<t.ObjectExpression['properties'][number]>(literal, 'properties');
  const items = properties.map((property) => {
    const { node } = property;
    if (node.type === 'SpreadElement') return php.spread(php.cast('array', state.lower(child(property, 'argument'))));
    if (node.type === 'ObjectMethod' && node.kind !== 'method') {
      return state.error(node, 'A PHP array or `stdClass` cannot have an accessor.', {
        code: 'UNSUPPORTED',
        hint: 'Use a class.',
      });
    }
    const key = keyOf(property as Path<t.ObjectMember>, spell, state);
    return php.entry(key, state.lower(node.type === 'ObjectMethod' ? property : child(property, 'value')));
  });
  return isSpreadOut(literal.node, properties[0]?.node) ? layout.expand(php.array(items)) : php.array(items);
}

const first = ({ args, state, dialect }: PctCall) => dialect.operand(args[0], state);
const castTo = (type: Php.CastType) => (call: PctCall) => php.cast(type, first(call));

/** A class that is named, and not a variable that holds an object or a name. */
function namedClass({ args, state, dialect }: PctCall): string | undefined {
  const { node } = args.at(-1)!;
  const isVariable =
    /^(var|let|const|parameter)$/.test(state.facts.scopes.variableOf(node)?.kind ?? '') &&
    !state.facts.scopes.variableOf(node)!.isAmbient;
  const type = isVariable ? undefined : state.facts.typeNames.typeNamed(node, node);
  return type && dialect.className(type, state);
}

export const VALUES: PctMembers = {
  newAssocArray(call) {
    const literal = call.args[0] && inner(call.args[0]);
    if (!literal) return php.array();
    return literal.node.type === 'ObjectExpression'
      ? tableOf(literal, call.state)
      : misuse(call, literal, 'takes only an object literal', 'To convert an object, use Pct.castAssocArray.');
  },
  toArray: first,
  toAssocArray: first,
  unionArray: ({ args, state, dialect }) =>
    args.length === 0
      ? php.array()
      : args.map((item) => dialect.operand(item, state)).reduce((left, right) => php.bin('+', left, right)),
  castInt: castTo('int'),
  castFloat: castTo('float'),
  castBool: castTo('bool'),
  castString: castTo('string'),
  // `(binary)` is deprecated since PHP 8.5, and `(unset)` is gone since PHP 8.0.
  castBinary: castTo('string'),
  castUnset: (call) => sequence([...[first(call)].filter((value) => !isPure(value)), php.nullValue()]),
  castArray: castTo('array'),
  castAssocArray: castTo('array'),
  castObject: castTo('object'),
  isFalse: ({ args, state }) => php.bin('===', state.lower(args[0]), php.boolean(false)),
  isNotFalse: ({ args, state }) => php.bin('!==', state.lower(args[0]), php.boolean(false)),
  isInstance: (call) =>
    php.instanceOf(call.state.lower(call.args[0]), namedClass(call) ?? call.state.lower(call.args[1])),
  // A PHP array is a value, and `clone` refuses one.
  clone: (call): Expression =>
    call.state.facts.typeOf(call.args[0]).isArray ? first(call) : php.clone(call.state.lower(call.args[0])),
  swallowErrors: ({ args, state }) => php.silent(state.lower(args[0])),
  typeName(call) {
    const name = namedClass(call);
    return name
      ? php.string(name)
      : misuse(call, call.args[0], 'needs the name of a class or interface that exists in PHP');
  },
};
