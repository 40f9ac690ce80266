// Map, Set and their weak kin. A key is found by identity. A Set keeps its keys in the slot `value`.
import { alike, constructors, functions, methods, type Row, type Rows } from './row.ts';
import * as S from './sources.ts';

const KEY = S.slot('key');
const VALUE = S.slot('value');
const GIVEN = S.iterated(S.argument(0));

const asKey = (key: S.Source): Pick<Row, 'compares'> => ({ compares: [key, key] });
const BY_KEY = { params: ['any'], ...asKey(S.argument(0)) } satisfies Partial<Row>;

const KEYED: Rows = {
  has: { ...BY_KEY, result: S.BOOLEAN },
  delete: { ...BY_KEY, changes: ['shrinks'], result: S.BOOLEAN },
};

const MAP: Rows = {
  ...KEYED,
  get: { ...BY_KEY, result: S.either(VALUE, S.UNDEFINED) },
  set: {
    ...BY_KEY,
    params: ['any', 'any'],
    changes: ['grows', 'overwrites'],
    stores: { key: S.argument(0), value: S.argument(1) },
    result: S.RECEIVER,
  },
};

const SET: Rows = {
  ...KEYED,
  add: { ...BY_KEY, changes: ['grows'], stores: { value: S.argument(0) }, result: S.RECEIVER },
};

function listing(key: S.Source, item: S.Source): Rows {
  return {
    clear: { changes: ['shrinks'], result: S.UNDEFINED },
    forEach: {
      params: ['function', 'any?'],
      calls: [{ argument: 0, when: 'now', with: [VALUE, key, S.RECEIVER], self: 1 }],
      result: S.UNDEFINED,
    },
    keys: { result: S.iteratorOf(key) },
    values: { result: S.iteratorOf(VALUE) },
    entries: { result: S.iteratorOf(S.pairOf(key, VALUE)) },
    '@@iterator': { result: S.iteratorOf(item), php: 'dynamic' },
  };
}

export const collections = [
  ...constructors({
    ...alike('Map WeakMap', {
      params: ['any?'],
      ...asKey(S.propertyOf(GIVEN, '0')),
      stores: { key: S.propertyOf(GIVEN, '0'), value: S.shared(S.propertyOf(GIVEN, '1')) },
      result: S.RECEIVER,
    }),
    ...alike('Set WeakSet', { params: ['any?'], ...asKey(GIVEN), stores: { value: GIVEN }, result: S.RECEIVER }),
    WeakRef: { params: ['any'], stores: { value: S.shared(S.argument(0)) }, result: S.RECEIVER },
  }),
  ...functions('Map', 'Map', {
    groupBy: {
      params: ['any', 'function'],
      calls: [{ argument: 1, when: 'now', with: [S.shared(GIVEN), S.COUNT] }],
      walks: 0,
      ...asKey(S.RETURNED),
      result: S.instance('Map', { key: S.RETURNED, value: S.arrayOf(S.shared(GIVEN), 'group') }),
    },
  }),
  ...methods('Map', { ...MAP, ...listing(KEY, S.pairOf(KEY, VALUE)) }),
  ...methods('Set', { ...SET, ...listing(VALUE, VALUE) }),
  ...methods('WeakMap', MAP),
  ...methods('WeakSet', SET),
  ...methods('WeakRef', { deref: { result: S.either(VALUE, S.UNDEFINED) } }),
];
