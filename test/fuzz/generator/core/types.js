// The types that any program may use, and the declarations that they need. grammar.js explains the keys.
import { words } from '../rows.js';

const SMALL = words('0 1 1 2 2 3 4 5 7 10 -1 -2 -7 42 255');
const AWKWARD = words(
  '0.5 -0.5 1.5 2.5 -2.75 0.1 0.2 1e-7 1e21 123456.789 NaN Infinity -Infinity -0 31 32 33 65536 2147483647 ' +
    '2147483648 -2147483648 4294967295 4294967296 9007199254740991 -9007199254740991 9007199254740992 1e15 1e19',
);
const ASCII = ['', 'a', 'b', 'ab', 'abc', 'B', 'a,b', ' x ', '0', '1', '10', '9', '01', '1e1', '1.0', '-1', '$a', '\\'];
const UNICODE = ['é', 'ß', 'añb', '日本', '😀', 'a😀b', '\uffff', '\u00a0x', 'İ'];

export const TYPES = {
  num: { text: 'number', literals: SMALL, exotic: AWKWARD, shown: ['$', '$', 'String($)'] },
  str: { text: 'string', literals: ASCII.map(quote), exotic: UNICODE.map(quote) },
  bool: { text: 'boolean', literals: ['true', 'false'] },
  optNum: { text: 'number | undefined', literals: ['maybe(~bool, ~num)'], shown: ['$', '$ ?? "none"'] },
  optStr: { text: 'string | undefined', literals: ['maybe(~bool, ~str)'] },
  nullNum: { text: 'number | null', literals: ['orNull(~bool, ~num)'] },
  mixed: { text: 'number | string', literals: ['either(~bool, ~num, ~str)'] },
  nums: {
    text: 'number[]',
    literals: ['[] as number[]', '[~num]', '[~num, ~num]', '[~num, ~num, ~num]'],
    shown: ['$', '$', '$.join()', '$.length, $[0]'],
  },
  strs: { text: 'string[]', literals: ['[] as string[]', '[~str]', '[~str, ~str, ~str]'] },
  grid: { text: 'number[][]', literals: ['[] as number[][]', '[~nums]', '[~nums, ~nums]'] },
  pair: { text: '[number, number[]]', literals: ['[~num, ~nums] as [number, number[]]'] },
  item: {
    text: 'Item',
    literals: ['{ n: ~num, s: ~str, list: ~nums } as Item', '{ list: ~nums, opt: ~num, s: ~str, n: ~num } as Item'],
    fields: { n: 'num', s: 'str', list: 'nums' },
    shown: ['$', 'JSON.stringify($)', '$.n, $.s, $.list, $.opt'],
  },
  optItem: { text: 'Item | undefined', literals: ['maybe(~bool, ~item)'] },
  items: { text: 'Item[]', literals: ['[] as Item[]', '[~item]', '[~item, ~item]'] },
  box: {
    text: 'Box',
    literals: ['new Box(~num, ~nums)', 'new Crate(~num, ~nums) as Box'],
    fields: { count: 'num', name: 'str', data: 'nums', size: 'num' },
    shown: ['$.count, $.size, $.name, $.data'],
  },
  cell: { text: 'Cell<number[]>', literals: ['new Cell<number[]>(~nums)'], fields: { value: 'nums' } },
  table: {
    text: 'Map<string, number[]>',
    literals: ['new Map<string, number[]>()', 'new Map<string, number[]>([["a", ~nums], [~str, ~nums]])'],
  },
  set: { text: 'Set<number>', literals: ['new Set<number>()', 'new Set<number>(~nums)'] },
  dict: {
    text: 'Record<string, number>',
    literals: ['{} as Record<string, number>', '{ b: ~num, a: ~num, 1: ~num } as Record<string, number>'],
  },
  thunk: { text: '() => number', literals: ['(): number => ~num'], shown: ['$()'], holdsCode: true },
  unary: {
    text: '(x: number) => number',
    literals: ['(x: number): number => x + ~num'],
    shown: ['$(1)'],
    holdsCode: true,
  },
  source: { text: '() => number[]', literals: ['(): number[] => ~nums'], shown: ['$()'], holdsCode: true },
  sink: {
    text: '(xs: number[]) => number',
    literals: ['(xs: number[]): number => xs.push(~num)'],
    shown: ['$([1])'],
    holdsCode: true,
  },
  thunks: {
    text: '(() => number)[]',
    literals: ['[] as (() => number)[]', '[~thunk]'],
    shown: ['$.map((f) => f())'],
    holdsCode: true,
  },
};

/** A program uses few types. With all at once every array would be shared, and native arrays would go untested. */
export const THEMES = [
  'num',
  'str',
  'str strs',
  'optNum optStr nullNum mixed',
  'nums',
  'nums nums',
  'nums grid',
  'nums pair',
  'nums item optItem',
  'nums item items',
  'nums box',
  'nums cell',
  'nums table',
  'set dict',
  'thunk unary',
  'thunk thunks',
  'nums source sink',
].map(words);

/** Declarations that a program gets if it names them. */
export const PRELUDE = {
  Item: 'interface Item { n: number; s: string; list: number[]; opt?: number }',
  Cell: 'class Cell<T> { constructor(public value: T) {} get(): T { return this.value; } swap(next: T): T { const old = this.value; this.value = next; return old; } }',
  maybe: 'function maybe<T>(has: boolean, value: T): T | undefined { return has ? value : undefined; }',
  orNull: 'function orNull(has: boolean, value: number): number | null { return has ? value : null; }',
  either: 'function either(first: boolean, a: number, b: string): number | string { return first ? a : b; }',
  same: 'function same<T>(value: T): T { return value; }',
  trace: 'function trace(value: number): number { console.log("trace", value); return value; }',
  append: 'function append<T>(list: T[], value: T): T[] { list.push(value); return list; }',
  firstOr: 'function firstOr<T>(list: T[], other: T): T { return list.length > 0 ? list[0] : other; }',
  twice: 'function twice<T>(value: T): T[] { return [value, value]; }',
  sumOf: 'function sumOf(...values: number[]): number { let sum = 0; for (const n of values) sum += n; return sum; }',
  Failure: 'class Failure extends Error { constructor(readonly status: number) { super("failed"); } }',
  // The engine words the message of a TypeError as it likes.
  reason:
    'function reason(thrown: unknown): unknown { if (thrown instanceof TypeError) return "TypeError"; return thrown instanceof Error ? thrown.message : thrown; }',
};

function quote(text) {
  return JSON.stringify(text);
}
