// Typed arrays, ArrayBuffer and DataView. They hold only numbers, so nothing that they are given gains an alias.
import { alike, constructors, functions, methods, type Builtin, type Row, type Rows } from './row.ts';
import * as S from './sources.ts';

const signed = (bits: number) => S.integer(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
const unsigned = (bits: number) => S.integer(0, 2 ** bits - 1);

/** What each type of element can be. `Int8` names `Int8Array` and `getInt8`. */
const ELEMENTS: Record<string, S.Source> = {
  Int8: signed(8),
  Uint8: unsigned(8),
  Uint8Clamped: unsigned(8),
  Int16: signed(16),
  Uint16: unsigned(16),
  Int32: signed(32),
  Uint32: unsigned(32),
  Float32: S.NUMBER,
  Float64: S.NUMBER,
  BigInt64: S.BIGINT,
  BigUint64: S.BIGINT,
};

/** The numbers in a typed array of this class. */
export function elementsOf(className: string): S.NumberRange | undefined {
  const type = className.replace(/Array$/, '');
  const element = type !== className && Object.hasOwn(ELEMENTS, type) ? ELEMENTS[type] : undefined;
  return element?.kind === 'number' ? element : undefined;
}

const ANOTHER = S.like(S.RECEIVER);
const GIVEN = S.arrayLike(S.argument(0));

function reading(element: S.Source): Rows {
  const visiting = (result: S.Source): Row => ({
    params: ['function', 'any?'],
    calls: [{ argument: 0, when: 'now', with: [element, S.COUNT, S.RECEIVER], self: 1 }],
    result,
  });
  const total = S.shared(S.either(S.argumentsFrom(1, 1), S.ifOmitted(1, element), S.RETURNED));
  return {
    at: { params: ['primitive'], result: S.either(element, S.UNDEFINED) },
    includes: { params: ['any', 'primitive?'], result: S.BOOLEAN },
    ...alike('indexOf lastIndexOf', { params: ['any', 'primitive?'], result: S.POSITION }),
    forEach: visiting(S.UNDEFINED),
    ...alike('some every', visiting(S.BOOLEAN)),
    ...alike('find findLast', visiting(S.either(element, S.UNDEFINED))),
    ...alike('findIndex findLastIndex', visiting(S.POSITION)),
    filter: visiting(ANOTHER),
    map: { ...visiting(ANOTHER), converts: S.RETURNED },
    ...alike('reduce reduceRight', {
      params: ['function', 'any?'],
      calls: [{ argument: 0, when: 'now', with: [total, element, S.COUNT, S.RECEIVER] }],
      result: total,
    }),
    join: { params: ['primitive?'], result: S.either(S.ASCII, S.textOf(S.argument(0))) },
    toString: { result: S.ASCII },
    toLocaleString: { params: ['any?', 'options?'], result: S.TEXT } satisfies Row,
    keys: { result: S.iteratorOf(S.COUNT) },
    values: { result: S.iteratorOf(element) },
    entries: { result: S.iteratorOf(S.pairOf(S.COUNT, element)) },
    '@@iterator': { result: S.iteratorOf(element), php: 'dynamic' },
  };
}

function editing(element: S.Source): Rows {
  const sorting = {
    params: ['function?'],
    calls: [{ argument: 0, when: 'now', with: [element, element] }],
  } satisfies Partial<Row>;
  return {
    set: { params: ['any', 'primitive?'], changes: ['overwrites'], converts: GIVEN, result: S.UNDEFINED },
    fill: { params: ['primitive', 'primitive?', 'primitive?'], changes: ['overwrites'], result: S.RECEIVER },
    copyWithin: { params: ['primitive', 'primitive?', 'primitive?'], changes: ['overwrites'], result: S.RECEIVER },
    reverse: { changes: ['reorders'], result: S.RECEIVER },
    sort: { ...sorting, changes: ['reorders'], result: S.RECEIVER },
    toSorted: { ...sorting, result: ANOTHER },
    toReversed: { result: ANOTHER },
    with: { params: ['primitive', 'primitive'], result: ANOTHER },
    ...alike('slice subarray', { params: ['primitive?', 'primitive?'], result: ANOTHER }),
  };
}

function typedArray(name: string, element: S.Source): Builtin[] {
  return [
    ...constructors({ [name]: { params: ['any?', 'primitive?', 'primitive?'], converts: GIVEN, result: S.RECEIVER } }),
    ...functions(name, name, {
      of: { params: ['...primitive'], result: S.instance(name) },
      from: {
        params: ['any', 'function?', 'any?'],
        calls: [{ argument: 1, when: 'now', with: [GIVEN, S.COUNT], self: 2 }],
        converts: S.either(S.unlessFunction(1, GIVEN), S.RETURNED),
        result: S.instance(name),
      },
    }),
    ...methods(name, { ...reading(element), ...editing(element) }),
  ];
}

function accessors(type: string, element: S.Source): Rows {
  const order = type.endsWith('8') ? [] : (['any?'] as const);
  return {
    [`get${type}`]: { params: ['primitive', ...order], result: element },
    [`set${type}`]: { params: ['primitive', 'primitive', ...order], changes: ['overwrites'], result: S.UNDEFINED },
  };
}

/** An element that is a float keeps the sign of a zero. */
function keepingSigns(row: Builtin): Builtin {
  return { ...row, showsSign: S.either(S.argumentsFrom(0), ...(row.converts ? [row.converts] : [])) };
}

function rowsOf(type: string, element: S.Source): Builtin[] {
  const rows = [
    ...typedArray(`${type}Array`, element),
    ...(type === 'Uint8Clamped' ? [] : methods('DataView', accessors(type, element))),
  ];
  return type.startsWith('Float') ? rows.map(keepingSigns) : rows;
}

export const binary = [
  ...Object.entries(ELEMENTS).flatMap(([type, element]) => rowsOf(type, element)),
  ...constructors({
    ArrayBuffer: { params: ['primitive?', 'options?'], result: S.RECEIVER },
    DataView: { params: ['any', 'primitive?', 'primitive?'], result: S.RECEIVER },
  }),
  ...functions('ArrayBuffer', 'ArrayBuffer', { isView: { params: ['any'], result: S.BOOLEAN } }),
  ...methods('ArrayBuffer', {
    slice: { params: ['primitive?', 'primitive?'], result: S.instance('ArrayBuffer') },
    resize: { params: ['primitive?'], changes: ['overwrites'], result: S.UNDEFINED },
    ...alike('transfer transferToFixedLength', {
      params: ['primitive?'],
      changes: ['overwrites'],
      result: S.instance('ArrayBuffer'),
    }),
  }),
];
