// `Object`, `Reflect`, symbols, errors, and the methods that every object and function has.
import { ERRORS } from './names.ts';
import { alike, constructors, functions, methods, staticMethods, type Row } from './row.ts';
import * as S from './sources.ts';

const OBJECT = S.argument(0);
const GIVEN = S.iterated(OBJECT);

const hasKey = (object: S.Source, ...params: 'any'[]): Row => ({
  params: [...params, 'primitive'],
  enumerates: object,
  result: S.BOOLEAN,
});

/** The program reads `message`, `cause` and `errors` back as properties. */
const failing = (...before: 'any'[]): Omit<Row, 'result'> => ({
  params: [...before, 'primitive?', 'any?'],
  escapes: S.either(
    S.textOf(S.argument(before.length)),
    S.propertyOf(S.argument(before.length + 1), 'cause'),
    ...before.map(() => GIVEN),
  ),
});

const WRAP: Row = { params: ['any?'], escapes: OBJECT, result: S.ANYTHING, php: 'plugin' };
const reflecting = (count: number): Row => ({ params: Array(count).fill('any'), result: S.model('reflect') });

export const objects = [
  ...constructors({ Object: WRAP }),
  ...functions('', 'Obj', {
    Object: WRAP,
    structuredClone: { params: ['any'], serializes: OBJECT, result: S.model('clone'), php: 'Structured::clone' },
    Symbol: { params: ['string?'], escapes: S.textOf(OBJECT), result: S.SYMBOL, php: 'plugin' },
  }),
  ...functions('Object', 'Obj', {
    ...alike('keys getOwnPropertyNames', { params: ['any'], result: S.arrayOf(S.keysOf(OBJECT)) }),
    values: { params: ['any'], result: S.arrayOf(S.valuesOf(OBJECT)) },
    entries: { params: ['any'], result: S.arrayOf(S.pairOf(S.keysOf(OBJECT), S.valuesOf(OBJECT))) },
    getOwnPropertySymbols: { params: ['any'], enumerates: OBJECT, result: S.arrayOf(S.SYMBOL) },
    fromEntries: {
      params: ['any'],
      converts: S.propertyOf(GIVEN, '0'),
      result: S.dictionaryOf(S.shared(S.propertyOf(GIVEN, '1'))),
    },
    groupBy: {
      params: ['any', 'function'],
      calls: [{ argument: 1, when: 'now', with: [S.shared(GIVEN), S.COUNT] }],
      walks: 0,
      converts: S.RETURNED,
      result: S.dictionaryOf(S.arrayOf(S.shared(GIVEN), 'group')),
    },
    assign: { params: ['any', '...any'], result: S.model('assign') },
    create: { params: ['any', 'any?'], result: S.model('create') },
    ...alike('freeze seal preventExtensions', { params: ['any'], result: OBJECT }),
    ...alike('isFrozen isSealed isExtensible', { params: ['any'], result: S.BOOLEAN }),
    hasOwn: hasKey(OBJECT, 'any'),
    is: {
      params: ['any', 'any'],
      compares: [OBJECT, S.argument(1)],
      showsSign: S.argumentsFrom(0),
      result: S.BOOLEAN,
    },
    getPrototypeOf: { params: ['any'], escapes: OBJECT, result: S.either(S.ANYTHING, S.NULL) },
    setPrototypeOf: { params: ['any', 'any'], escapes: S.argumentsFrom(0), result: OBJECT },
    defineProperty: { params: ['any', 'primitive', 'any'], result: S.model('describe') },
    defineProperties: { params: ['any', 'any'], result: S.model('describe') },
    getOwnPropertyDescriptor: { params: ['any', 'primitive'], result: S.model('describe') },
    getOwnPropertyDescriptors: { params: ['any'], result: S.model('describe') },
    'prototype.hasOwnProperty.call': { ...hasKey(OBJECT, 'any'), php: 'Obj::hasOwn' },
    'prototype.toString.call': { params: ['any'], result: S.TEXT, php: 'Obj::tag' },
  }),
  ...staticMethods('Object', 'Obj', {
    hasOwnProperty: { ...hasKey(S.RECEIVER), php: 'Obj::hasOwn' } satisfies Row,
    propertyIsEnumerable: { ...hasKey(S.RECEIVER), php: 'dynamic' } satisfies Row,
    isPrototypeOf: { params: ['any'], result: S.BOOLEAN, php: 'dynamic' } satisfies Row,
    toString: { result: S.TEXT, php: 'dynamic' } satisfies Row,
    toLocaleString: {
      converts: S.RECEIVER,
      result: S.either(S.TEXT, S.textOf(S.RECEIVER)),
      php: 'dynamic',
    } satisfies Row,
    valueOf: { result: S.RECEIVER, php: 'dynamic' } satisfies Row,
  }),
  ...functions('Reflect', 'Reflect', {
    ...alike('getPrototypeOf isExtensible ownKeys preventExtensions', reflecting(1)),
    ...alike('construct deleteProperty get getOwnPropertyDescriptor has', reflecting(2)),
    ...alike('apply defineProperty set', reflecting(3)),
  }),
  ...staticMethods('Function', 'Func', {
    call: { params: ['any?', '...any'], result: S.model('call') },
    apply: { params: ['any?', 'any?'], result: S.model('apply') },
    '@@hasInstance': { params: ['any'], result: S.BOOLEAN, php: 'plugin' },
    bind: { params: ['any?', '...any'], result: S.model('bind') },
  }),

  ...functions('Symbol', 'Symbol', {
    for: { params: ['string'], escapes: S.textOf(OBJECT), result: S.SYMBOL },
    keyFor: { params: ['symbol'], result: S.either(S.pieceOf(S.TEXT), S.UNDEFINED) },
  }),
  ...methods('Symbol', {
    toString: { result: S.pieceOf(S.TEXT) },
    valueOf: { result: S.SYMBOL },
    '@@toPrimitive': { result: S.SYMBOL, php: 'plugin' },
  }),

  ...[...ERRORS, 'AggregateError'].flatMap((name) => {
    const row = name === 'AggregateError' ? failing('any') : failing();
    return [
      ...constructors({ [name]: { ...row, result: S.RECEIVER } }),
      ...functions('', name, { [name]: { ...row, result: S.instance(name), php: 'plugin' } }),
      ...functions(name, name, { captureStackTrace: { params: ['any?', 'any?'], result: S.UNDEFINED } }),
    ];
  }),
  ...constructors({
    DOMException: { params: ['string?', 'string?'], escapes: S.textOf(S.argumentsFrom(0)), result: S.RECEIVER },
  }),
  ...methods('Error', { toString: { result: S.either(S.TEXT, S.textOf(S.ANYTHING)) } }),
];
