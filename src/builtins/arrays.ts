// `Array` and the methods of arrays.
import { alike, constructors, functions, staticMethods, type Row } from './row.ts';
import * as S from './sources.ts';

/** A method that calls its argument with each item, its index and the array. */
const visiting = (result: S.Source, item = S.present(S.ITEMS)): Row => ({
  params: ['function', 'any?'],
  calls: [{ argument: 0, when: 'now', with: [item, S.COUNT, S.RECEIVER], self: 1 }],
  walks: 'receiver',
  mindsHoles: item.kind === 'present',
  result,
});

/** PHP would copy an array on each step that changes it, since the method still holds it. */
const TOTAL = S.shared(S.either(S.argumentsFrom(1, 1), S.ifOmitted(1, S.present(S.ITEMS)), S.RETURNED));

const SORTING = {
  params: ['function?'],
  calls: [{ argument: 0, when: 'now', with: [S.present(S.ITEMS), S.present(S.ITEMS)] }],
  converts: S.unlessFunction(0, S.ITEMS),
} satisfies Partial<Row>;

const searching = (result: S.Source): Row => ({
  params: ['any', 'number?'],
  compares: [S.ITEMS, S.argument(0)],
  result,
});

const GIVEN = S.arrayLike(S.argument(0));
const MAKE: Row = { params: ['...any'], result: S.model('makeArray'), php: 'plugin' };

export const arrays = [
  ...constructors({ Array: MAKE }),
  ...functions('', 'Arr', { Array: MAKE }),
  ...functions('Array', 'Arr', {
    from: {
      params: ['any', 'function?', 'any?'],
      calls: [{ argument: 1, when: 'now', with: [GIVEN, S.COUNT], self: 2 }],
      walks: 0,
      result: S.arrayOf(S.either(S.unlessFunction(1, GIVEN), S.RETURNED)),
    },
    isArray: { params: ['any'], result: S.BOOLEAN },
    of: { params: ['...any'], result: S.arrayOf(S.argumentsFrom(0)) },
  }),
  ...staticMethods('Array', 'Arr', {
    push: { params: ['...any'], changes: ['grows'], stores: { items: S.argumentsFrom(0) }, result: S.COUNT },
    unshift: {
      params: ['...any'],
      changes: ['grows', 'reorders'],
      stores: { items: S.argumentsFrom(0) },
      result: S.COUNT,
    },
    pop: { changes: ['shrinks'], result: S.either(S.REMOVED, S.OUT_OF_RANGE) },
    shift: { changes: ['shrinks', 'reorders'], result: S.either(S.REMOVED, S.OUT_OF_RANGE) },
    splice: {
      params: ['number?', 'number?', '...any'],
      changes: ['grows', 'shrinks', 'reorders'],
      stores: { items: S.argumentsFrom(2) },
      mindsHoles: true,
      result: S.arrayOf(S.REMOVED),
    },
    sort: { ...SORTING, changes: ['reorders'], result: S.RECEIVER },
    reverse: { changes: ['reorders'], result: S.RECEIVER },
    copyWithin: {
      params: ['number', 'number', 'number?'],
      changes: ['reorders', 'overwrites'],
      stores: { items: S.shared(S.ITEMS) },
      result: S.RECEIVER,
    },
    fill: {
      params: ['any', 'number?', 'number?'],
      changes: ['overwrites'],
      stores: { items: S.shared(S.argument(0)) },
      result: S.RECEIVER,
    },

    at: { params: ['number'], result: S.either(S.ITEMS, S.OUT_OF_RANGE) },
    slice: { mindsHoles: true, params: ['number?', 'number?'], result: S.arrayOf(S.ITEMS) },
    concat: {
      mindsHoles: true,
      params: ['...any'],
      result: S.arrayOf(S.either(S.ITEMS, S.flattened(S.argumentsFrom(0)))),
    },
    flat: { mindsHoles: true, params: ['number?'], result: S.model('flat') },
    with: { params: ['number', 'any'], result: S.arrayOf(S.either(S.filled(S.ITEMS), S.argument(1))) },
    toSpliced: {
      params: ['number?', 'number?', '...any'],
      result: S.arrayOf(S.either(S.filled(S.ITEMS), S.argumentsFrom(2))),
    },
    toReversed: { result: S.arrayOf(S.filled(S.ITEMS)), plain: [{ name: 'array_reverse' }] },
    toSorted: { ...SORTING, result: S.arrayOf(S.filled(S.ITEMS)) },

    forEach: visiting(S.UNDEFINED),
    ...alike('some every', visiting(S.BOOLEAN)),
    ...alike('find findLast', visiting(S.either(S.filled(S.ITEMS), S.UNDEFINED), S.filled(S.ITEMS))),
    ...alike('findIndex findLastIndex', visiting(S.POSITION, S.filled(S.ITEMS))),
    filter: visiting(S.arrayOf(S.present(S.ITEMS))),
    map: visiting(S.arrayOf(S.either(S.RETURNED, S.holesOf(S.ITEMS)))),
    flatMap: visiting(S.arrayOf(S.flattened(S.RETURNED))),
    ...alike('reduce reduceRight', {
      params: ['function', 'any?'],
      calls: [{ argument: 0, when: 'now', with: [TOTAL, S.present(S.ITEMS), S.COUNT, S.RECEIVER] }],
      walks: 'receiver',
      mindsHoles: true,
      result: TOTAL,
    }),

    includes: searching(S.BOOLEAN),
    ...alike('indexOf lastIndexOf', { ...searching(S.POSITION), mindsHoles: true }),
    join: {
      params: ['string?'],
      converts: S.ITEMS,
      result: S.either(S.ASCII, S.textOf(S.ITEMS), S.textOf(S.argumentsFrom(0, 0))),
    },
    toString: { converts: S.ITEMS, result: S.either(S.ASCII, S.textOf(S.ITEMS)) },
    toLocaleString: {
      params: ['any?', 'options?'],
      converts: S.ITEMS,
      escapes: S.ITEMS,
      result: S.either(S.TEXT, S.textOf(S.ITEMS)),
    } satisfies Row,

    keys: { result: S.iteratorOf(S.COUNT) },
    values: { result: S.iteratorOf(S.filled(S.ITEMS)) },
    entries: { result: S.iteratorOf(S.pairOf(S.COUNT, S.filled(S.ITEMS))) },
    '@@iterator': { result: S.iteratorOf(S.filled(S.ITEMS)), php: 'Arr::values' },
  }),
];
