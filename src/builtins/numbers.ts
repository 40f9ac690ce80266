// Numbers, `Math`, bigints and booleans.
import { alike, functions, methods, staticMethods, type Row } from './row.ts';
import * as S from './sources.ts';

const INT32 = S.integer(-(2 ** 31), 2 ** 31 - 1);
const between = (min: number, max: number) => S.orNaN(S.number(min, max));

const unary = (result: S.Source): Row => ({ params: ['number'], result });
/** A function of one number that PHP has under the same name. */
const inPhp = (name: string, result: S.Source) => ({
  [name]: { ...unary(result), plain: [{ name, args: ['any'] }] } satisfies Row,
});

const PARSING = {
  parseInt: { params: ['string', 'number?'], result: S.NUMBER },
  parseFloat: { params: ['string'], result: S.NUMBER },
} satisfies Record<string, Row>;

const LOCALE: Row = { params: ['any?', 'options?'], showsSign: S.RECEIVER, result: S.TEXT };

export const numbers = [
  ...functions('', 'Num', {
    ...PARSING,
    Number: { params: ['primitive?'], result: S.COMPUTED, php: 'plugin' },
    Boolean: { params: ['any?'], result: S.BOOLEAN, php: 'plugin' },
    BigInt: { params: ['scalar'], result: S.BIGINT, php: 'BigInt::from' },
    isNaN: { params: ['number'], result: S.BOOLEAN, php: 'plugin' },
    isFinite: { params: ['number'], result: S.BOOLEAN, php: 'plugin' },
  }),
  ...functions('Number', 'Num', {
    ...PARSING,
    ...alike('isInteger isSafeInteger', { params: ['any'], result: S.BOOLEAN }),
    isNaN: { params: ['any'], result: S.BOOLEAN, plain: [{ name: 'is_nan', args: ['number'] }] },
    isFinite: { params: ['any'], result: S.BOOLEAN, plain: [{ name: 'is_finite', args: ['number'] }] },
  }),
  ...staticMethods('Number', 'Num', {
    ...alike('toString toFixed toPrecision toExponential', { params: ['number?'], result: S.ASCII }),
    toLocaleString: LOCALE,
    valueOf: { result: S.RECEIVER, php: 'plugin' } satisfies Row,
  }),
  ...staticMethods('Boolean', 'Value', {
    toString: { result: S.ASCII },
    valueOf: { result: S.BOOLEAN, php: 'dynamic' } satisfies Row,
  }),
  ...functions('BigInt', 'BigInt', alike('asIntN asUintN', { params: ['number', 'bigint'], result: S.BIGINT })),
  ...methods('BigInt', {
    toString: { params: ['number?'], result: S.ASCII } satisfies Row,
    toLocaleString: LOCALE,
    valueOf: { result: S.BIGINT },
  }),

  ...functions('Math', 'Math', {
    ...alike('floor ceil round trunc sign log2', unary(S.COMPUTED)),
    ...alike('min max', { params: ['...number'], result: S.COMPUTED }),
    pow: { params: ['number', 'number'], result: S.COMPUTED },
    ...inPhp('abs', S.COMPUTED),
    ...inPhp('sqrt', S.COMPUTED),
    ...inPhp('sin', S.COMPUTED),
    ...inPhp('cos', S.COMPUTED),
    ...inPhp('tan', S.NUMBER),
    ...inPhp('asin', between(-2, 2)),
    ...inPhp('acos', between(0, 4)),
    ...inPhp('atan', between(-2, 2)),
    ...inPhp('exp', S.COMPUTED),
    ...inPhp('log', S.COMPUTED),
    ...inPhp('log10', S.COMPUTED),
    atan2: {
      params: ['number', 'number'],
      showsSign: S.argumentsFrom(0),
      result: between(-4, 4),
      plain: [{ name: 'atan2', args: ['any', 'any'] }],
    },
    ...alike('log1p expm1 cbrt fround sinh cosh asinh acosh atanh', unary(S.NUMBER)),
    tanh: unary(between(-1, 1)),
    hypot: { params: ['...number'], result: S.COMPUTED },
    random: { result: S.COMPUTED },
    imul: { params: ['number', 'number'], result: INT32 },
    clz32: unary(S.integer(0, 32)),
  }),
];
