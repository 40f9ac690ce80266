// The built-ins that convert a value or make a simple one, which are operations and no methods of the runtime:
// `Number(text)` is what `+text` is, and `Array(a, b)` is `[$a, $b]`.
import {
  Trait,
  isActive,
  php,
  runtimeCall,
  runtimeClass,
  type BuiltinUse,
  type Expression,
  type Operand,
  type State,
} from 'tusk-php/plugin';
import type { Form, Forms } from '../../shared/code/builtins.ts';
import { orNull } from '../../shared/code/expressions.ts';

/** `String`, `Number`, `Boolean` or `Array` as a value. */
export const typeValue = (name: string): Expression => runtimeCall('JsClass', 'of', php.string(name.toLowerCase()));

/** The first argument, after all have been evaluated. */
export function firstArgument(use: BuiltinUse, { facts }: State): Operand {
  if (use.count === 0) return { code: php.nullValue(), value: facts.valueWith(Trait.UNDEFINED) };
  if (use.count > 0 && !use.paths.slice(1).some(({ node }) => isActive(node))) return use.arg(0);
  const code = orNull(php.offset(php.array(use.args as Expression[]), php.number(0)));
  return { code, value: facts.valueWith(Trait.ANYTHING | Trait.UNTRUSTED | Trait.BIGINT | Trait.LONE_SURROGATE) };
}

function stringFrom(operand: Operand, { operations }: State): Expression {
  if (!operand.value.mayBe('symbol')) return operations.toPhpString(operand);
  const isNull = operand.value.nullMeans === 'null';
  return runtimeCall('Value', 'stringFrom', operand.code, ...(isNull ? [php.string('null')] : []));
}

/** What each of these functions makes of one value. Unlike a template or `+`, they take a symbol or a bigint. */
export const CONVERTERS: Record<string, (operand: Operand, state: State) => Expression> = {
  String: stringFrom,
  Number: (operand, { operations }) => operations.toNumber(operand),
  Boolean: (operand, { operations }) => operations.toBoolean(operand),
  isNaN: (operand, { operations }) => php.call('is_nan', operations.toNumber(operand)),
  isFinite: (operand, { operations }) => php.call('is_finite', operations.toNumber(operand)),
};

const converting: Form = (use, state) => CONVERTERS[use.key](firstArgument(use, state), state);

/** With no argument, `String()` and `Number()` do not convert `undefined`. */
const convertingOr =
  (nothing: string | number): Form =>
  (use, state) => {
    if (Number.isNaN(use.count)) return php.invoke(typeValue(use.key), ...use.args);
    return use.count === 0 ? php.literal(nothing) : converting(use, state);
  };

const makeArray: Form = (use) => {
  const mayBeLength = Number.isNaN(use.count) || (use.count === 1 && use.value(0).mayBe('number'));
  if (!mayBeLength) return php.array(use.args as Expression[]);
  return use.count === 1 && use.value(0).present.is('number')
    ? runtimeCall('Arr', 'create', use.code(0))
    : php.methodCall(typeValue('Array'), 'construct', ...use.args);
};

const makeObject: Form = (use, state) => {
  const made = php.newObject('\\stdClass');
  if (use.count === 0) return made;
  const given = firstArgument(use, state);
  return state.operations.logical('??', given, { code: made, value: state.facts.valueWith(Trait.UNKNOWN_OBJECT) });
};

const itself: Form = (use) => use.receiver.code;

export const conversionForms: Forms = {
  String: convertingOr(''),
  Number: convertingOr(0),
  Boolean: converting,
  isNaN: converting,
  isFinite: converting,
  Array: makeArray,
  'new Array': makeArray,
  Object: makeObject,
  'new Object': makeObject,
  'Number.valueOf': itself,
  'Symbol.@@toPrimitive': itself,
  Date: () => php.methodCall(php.newObject(runtimeClass('Date')), 'toString'),
  'performance.now': () => php.bin('/', php.call('hrtime', php.boolean(true)), php.float(1e6)),
};
