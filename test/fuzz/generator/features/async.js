// Promises, timers, async functions and async generators, whose turns interleave and change what they share.
// Every timer has the same delay, since Node's order between two delays depends on the load of the machine.
import { interference } from '../parts/interference.js';
import { counted, each, where } from '../rows.js';

const STREAM = 'AsyncGenerator<number, void>';
const CAUGHT = '.catch((thrown) => console.log("rejected", reason(thrown)))';

const PAUSES = [
  [
    'const NAME = (): void => { EFFECT };',
    [
      '(queueMicrotask(NAME), await 1)',
      '(Promise.resolve().then(NAME), await 1)',
      '(setTimeout(NAME, 0), await later(1))',
    ],
    [
      'queueMicrotask(NAME); for await (const _ of [1]) {};',
      'setTimeout(NAME, 0); for await (const _ of [later(1)]) {};',
    ],
  ],
  ['const NAME = async (): Promise<number> => { await null; EFFECT return 1; };', 'await NAME()', '(NAME(), await 1)'],
  ['const NAME = { then(resolve: (n: number) => void): void { EFFECT resolve(1); } };', 'await NAME'],
];

export default {
  types: {
    promise: {
      text: 'Promise<number>',
      literals: ['Promise.resolve<number>(~num)', 'later<number>(~num)'],
      awaited: 'num',
      shown: [`void $.then((x) => console.log("settled", x))${CAUGHT}`],
    },
    promisedList: {
      text: 'Promise<number[]>',
      literals: ['Promise.resolve<number[]>(~nums)', 'later<number[]>(~nums)'],
      awaited: 'nums',
      shown: [`void $.then((xs) => console.log("settled", xs))${CAUGHT}`],
    },
    stream: {
      text: STREAM,
      literals: ['streamOf([~num, ~num])'],
      shown: [`void $.next().then((step) => console.log("step", step))${CAUGHT}`],
      holdsCode: true,
    },
  },
  themes: ['promise', 'promise nums', 'promise promisedList nums', 'promise stream nums'],
  prelude: {
    later:
      'function later<T>(value: T): Promise<T> { return new Promise((resolve) => setTimeout(() => resolve(value), 0)); }',
    streamOf: `async function* streamOf(list: number[]): ${STREAM} { for (const n of list) yield n; }`,
  },
  expressions: {
    promise: [
      [
        'Promise.resolve<number>(#num)',
        'later<number>(#num)',
        'Promise.resolve(#promise)',
        '#promise.finally(() => #body<>:void)',
      ],
      [
        '(async (): Promise<number> => #asyncBody<>:num)()',
        '(async (x: number): Promise<number> => #asyncBody<x:num>:num)(#num)',
      ],
      [
        '#promise.then((x): number => #num<x:num>)',
        '#promise.then((x) => #promise<x:num>)',
        '(async () => #promise<>)()',
      ],
      [
        'Promise.reject<number>(new Error(#str)).catch((): number => #num<>)',
        '#promisedList.then((xs): number => #num<xs:nums>)',
      ],
      'new Promise<number>((resolve) => { resolve(#num<>); console.log("-", #num<>); })',
      'new Promise<number>((resolve) => setTimeout(() => resolve(#num<>), 0))',
      each('race any', (name) => `Promise.${name}([#promise, #promise])`),
      '&stream.next().then((step): number => step.value ?? ~num)',
    ],
    promisedList: [
      ['Promise.resolve<number[]>(#nums)', 'later<number[]>(&nums)', '#promise.then((x): number[] => #nums<x:num>)'],
      [
        '(async (xs: number[]): Promise<number[]> => #asyncBody<xs:nums>:nums)(#nums)',
        'Promise.all([#promise, #num] as (number | Promise<number>)[])',
      ],
      'Promise.all(#nums.map(async (x): Promise<number> => #asyncBody<x:num>:num))',
    ],
    stream: [
      ['streamOf(#nums)', `(async function* (): ${STREAM} #streamBody<>:void)()`],
      `(async function* (xs: number[]): ${STREAM} #streamBody<xs:nums>:void)(#nums)`,
    ],
    num: where('canAwait', [
      'await #promise',
      'await #promise',
      'await &promise',
      'await #num',
      '@num += await #promise',
    ]),
    nums: where('canAwait', ['await #promisedList', 'await &nums']),
    str: where('canAwait', [
      '`${&str}${await #promise}${&str}`',
      'JSON.stringify(await Promise.allSettled([#promise, #num]))',
    ]),
  },
  simple: [
    each('queueMicrotask setTimeout', (name) => `${name}(() => #body<>:void);`),
    ['setTimeout((x: number) => #body<x:num>:void, 0, #num);', 'clearTimeout(setTimeout(() => #body<>:void, 0));'],
    [`#promise.then((x) => #body<x:num>:void)${CAUGHT};`, `(async () => #asyncBody<>:void)()${CAUGHT};`],
    `#nums.forEach((x) => (async () => #asyncBody<x:num>:void)()${CAUGHT});`,
    where('canAwait', [
      'await null;',
      'await later(0);',
      'await #promise;',
      '&nums.push(await #promise);',
      'await &stream.return();',
    ]),
    where('canAwait', Array(5).fill(interference(PAUSES))),
    where('canYield', ['yield #num;', 'yield #num;', 'yield* #nums;']),
  ],
  compound: where('canAwait', [
    counted('for await (const $1 of #stream)', '$1:num!'),
    counted('for await (const $1 of &nums)', '$1:num!'),
    counted('$L: for await (const $1 of [#promise, #promise])', '$1:num!'),
    'try { await Promise.reject(new Failure(#num)); } catch ($1) { console.log("caught", reason($1)); #block }',
    'try { #try await #promise; } catch { #block } finally { await null; #block }',
    'for (let $1 = 0; $1 < 2; $1++) { queueMicrotask(() => #body<$1:num!>:void); #loop<$1:num!> await null; }',
  ]),
};
