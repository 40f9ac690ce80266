// Numbers and `Math`, where PHP's own functions give the same.
import { Trait, child, numberOf, php, runtimeCall } from 'tusk-php/plugin';
import type { Row, Rows, Use } from './use.ts';

const number = (use: Use, index = 0) => use.state.operations.toNumber(use.arg(index));
const isFinite = (use: Use, index = 0) =>
  use.value(index).is('number') && !use.value(index).has(Trait.NON_FINITE | Trait.INTEGER_NAN);

const extreme =
  (name: string): Row =>
  (use) => {
    if (Number.isNaN(use.count)) return undefined;
    const hasSignedZero = use.paths.some(({ node }) => Object.is(numberOf(node), -0));
    const args = use.paths.map((_, index) => number(use, index));
    return use.count >= 2 && !hasSignedZero && use.paths.every((_, index) => isFinite(use, index))
      ? php.call(name, ...args)
      : runtimeCall('Math', use.count === 2 ? `${name}Of` : name, ...args);
  };
const alike =
  (name: string, count = 1): Row =>
  (use) =>
    use.count === count && php.call(name, ...use.paths.map((_, index) => number(use, index)));

export const numberMethods: Rows = {
  toString(use: Use) {
    if (use.count === 0) return use.state.operations.toPhpString(use.receiver);
    const name =
      use.count === 1 && use.code(0).kind === 'number'
        ? { 2: 'decbin', 16: 'dechex' }[(use.code(0) as { value: string }).value]
        : undefined;
    return (
      !!name &&
      use.receiver.value.isInteger &&
      !use.receiver.value.has(Trait.NEGATIVE) &&
      php.call(name, use.receiver.code)
    );
  },
  valueOf: (use: Use) => use.receiver.code,
};

export const numberFunctions: Rows = {
  ...Object.fromEntries(
    'abs sqrt sin cos tan asin acos atan exp log log10'.split(' ').map((name) => [`Math.${name}`, alike(name)]),
  ),
  'Math.atan2': alike('atan2', 2),
  'Math.max': extreme('max'),
  'Math.min': extreme('min'),
  Number: (use) => (use.count === 0 ? php.number(0) : use.count === 1 && number(use)),
  Boolean: (use) =>
    use.count === 0 ? php.boolean(false) : use.count === 1 && use.state.operations.toBoolean(use.arg(0)),
  isNaN: (use) => alike('is_nan')(use) || php.invoke(use.state.lower(child(use.path, 'callee')), ...use.args),
  isFinite: (use) => alike('is_finite')(use) || php.invoke(use.state.lower(child(use.path, 'callee')), ...use.args),
  'Number.isNaN': (use) => use.count === 1 && use.value(0).is('number') && php.call('is_nan', use.code(0)),
  'Number.isFinite': (use) => use.count === 1 && use.value(0).is('number') && php.call('is_finite', use.code(0)),
};
