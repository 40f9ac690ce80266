// JavaScript's conversions to string, number and boolean, each as plain as the value allows.
import {
  Trait,
  definePlugin,
  php,
  runtimeCall,
  type Expression,
  type Operand,
  type Path,
  type State,
} from 'tusk-php/plugin';
import { bare, isBoolean, isNull, isSimple, negate, orElse } from '../../shared/code/expressions.ts';
import { iterableOf, spreadOf } from './iterables.ts';
import { meaningOfNull, withNullAs } from './nullish.ts';
import { hasPhpTruth } from '../../shared/code/operands.ts';

/** A string, or an integer, which PHP prints alike. */
function toText(operand: Operand, state: State): Expression {
  const { code, value, node } = withNullAs(operand, php.string('null'), state);
  const { present } = value;
  const nothing = value.mayBeNull ? meaningOfNull(value, node, state) : undefined;
  if (code.kind === 'number' && /^\d+\.\d+$/.test(code.value)) return php.string(String(Number(code.value)));
  if (present.is('string', 'number') && !present.has(Trait.FLOAT | Trait.INTEGER_NAN))
    return nothing ? orElse(code, php.string(nothing)) : code;
  if (code.kind === 'nullkeyword') return php.string(nothing ?? 'undefined');
  if (value.is('boolean'))
    return code.kind === 'boolean'
      ? php.string(String(code.value))
      : php.ternary(code, php.string('true'), php.string('false'));
  if (value.is('number')) return runtimeCall('Num', 'toString', code);
  if (value.is('bigint')) return php.methodCall(code, 'toString');
  return runtimeCall('Value', 'toString', code, ...(nothing === 'null' ? [php.string('null')] : []));
}

/** Always a PHP string. */
function toString(operand: Operand, state: State): Expression {
  const text = toText(operand, state);
  if (
    !operand.value.mayBe('number') ||
    !operand.value.present.is('string', 'number') ||
    operand.value.has(Trait.FLOAT | Trait.INTEGER_NAN)
  )
    return text;
  return text.kind === 'number' ? php.string(String(Number(text.value))) : php.cast('string', text);
}

function toNumber(operand: Operand, state: State): Expression {
  const { code, value, node } = withNullAs(operand, php.number(0), state);
  const isZero = value.has(Trait.NULL) && meaningOfNull(value, node, state) === 'null';
  if (value.present.is('number'))
    return value.without(Trait.STALE).mayBeNull || bare(code) !== code
      ? orElse(code, isZero ? php.number(0) : php.float(NaN))
      : code;
  if (value.is('boolean')) return php.cast('int', code);
  if (value.is('string')) return runtimeCall('Num', 'fromString', code);
  return runtimeCall('Value', 'toNumber', code, ...(isZero ? [php.number(0)] : []));
}

function toCondition(operand: Operand): Expression {
  const { code, value } = operand;
  if (isBoolean(code) || hasPhpTruth(operand)) return code;
  if (value.present.is('string'))
    return php.bin('!==', value.mayBeNull || bare(code) !== code ? orElse(code, php.string('')) : code, php.string(''));
  if (value.present.is('array', 'object', 'function', 'symbol')) return negate(isNull(code));
  if (value.is('number') && isSimple(code) && !value.has(Trait.NEGATIVE)) return php.bin('>', code, php.number(0));
  return runtimeCall('Value', 'truthy', code);
}

function toBoolean(operand: Operand): Expression {
  const condition = toCondition(operand);
  if (isBoolean(condition) || operand.value.is('boolean')) return condition;
  return operand.value.present.is('array', 'object', 'function')
    ? negate(isNull(condition))
    : php.cast('bool', condition);
}

/** The name of a property. */
function toKey(operand: Operand, state: State): Expression {
  if (operand.value.is('symbol')) return php.property(operand.code, 'key');
  return operand.value.mayBe('symbol') || operand.value.mayBeObject
    ? runtimeCall('Value', 'toKey', operand.code)
    : toText({ ...operand, node: undefined }, state);
}

const given = (code: Expression, { node }: Path, state: State): Operand => ({
  code,
  node,
  value: state.facts.valueOf(node),
});

export default definePlugin(() => ({
  name: 'conversions',
  operations: {
    toText: (state, operand) => toText(operand, state),
    toPhpString: (state, operand) => toString(operand, state),
    toNumber: (state, operand) => toNumber(operand, state),
    toCondition: (_, operand) => toCondition(operand),
    toBoolean: (_, operand) => toBoolean(operand),
    toKey: (state, operand) => toKey(operand, state),
    toIterable: (state, operand) => iterableOf(operand, state),
    spread: (state, argument) => spreadOf(argument, state),
  },
  conversions: {
    string: (code, path, state) => toString(given(code, path, state), state),
    number: (code, path, state) => toNumber(given(code, path, state), state),
    boolean: (code, path, state) => toCondition(given(code, path, state)),
  },
}));
