// Ways to store a value and get it back. Whatever is special about the value, such as being the same array as another,
// being `null` and not `undefined`, or being -0, must survive the trip.
import { put } from '../rows.js';

/** A declaration of NAME that stores a VALUE of some TYPE, then the expressions that read it. */
const CARRIERS = [
  [
    'const NAME: { held: TYPE } = { held: VALUE };',
    ['NAME.held', 'NAME["held"]', '({ ...NAME }).held', 'Object.assign({}, NAME).held', 'Object.freeze(NAME).held'],
    ['Object.values(NAME)[0]', 'Object.entries(NAME)[0][1]', '(({ held }) => held)(NAME)'],
  ],
  [
    'const NAME: Array<TYPE> = [VALUE];',
    ['NAME[0]', 'NAME.at(-1)!', '[...NAME][0]', 'NAME.slice()[0]', 'NAME.concat()[0]', 'NAME.map((x) => x)[0]'],
    ['NAME.filter(() => true)[0]', 'NAME.find(() => true)!', 'Array.from(NAME)[0]', 'NAME.reduce((first) => first)'],
    ['NAME.values().next().value!', '[NAME].flat()[0]', 'NAME.toReversed()[0]', '(([first]) => first)(NAME)'],
  ],
  ['const NAME: Array<TYPE> = []; NAME.push(VALUE);', 'NAME[0]', 'NAME[NAME.length - 1]'],
  ['const NAME: Array<Array<TYPE>> = [[VALUE]];', 'NAME[0][0]', 'NAME.flatMap((row) => row)[0]'],
  [
    'const NAME: [string, TYPE] = ["k", VALUE];',
    'NAME[1]',
    'Object.fromEntries([NAME]).k',
    'new Map([NAME]).get("k")!',
  ],
  [
    'const NAME = new Map<string, TYPE>(); NAME.set("k", VALUE);',
    ['NAME.get("k")!', '[...NAME.values()][0]', '[...NAME][0][1]', 'new Map(NAME).get("k")!'],
  ],
  ['const NAME = new Map<TYPE, number>([[VALUE, 1]]);', '[...NAME.keys()][0]'],
  ['const NAME = new Set<TYPE>([VALUE]);', '[...NAME][0]', 'Array.from(NAME)[0]'],
  [
    'const NAME: Record<string, TYPE> = {}; NAME["k" + 1] = VALUE;',
    'NAME.k1',
    'NAME["k" + 1]',
    'Object.values(NAME)[0]',
  ],
  ['const NAME = new Cell<TYPE>(VALUE);', 'NAME.value', 'NAME.get()', 'NAME.swap(NAME.value)'],
  ['const NAME = ((x: TYPE) => () => x)(VALUE);', 'NAME()'],
  ['const NAME = ((x: TYPE) => x).bind(undefined, VALUE);', 'NAME()'],
  ['const NAME = ((...rest: Array<TYPE>) => rest)(VALUE);', 'NAME[0]'],
  ['const NAME = ((x: TYPE) => (given: TYPE = x) => given)(VALUE);', 'NAME()'],
  ['const NAME = (function* (x: TYPE) { for (;;) yield x; })(VALUE);', 'NAME.next().value!'],
  ['const NAME = ((x: TYPE) => ({ get held() { return x; } }))(VALUE);', 'NAME.held'],
  ['let NAME!: TYPE; [VALUE].forEach((x) => { NAME = x; });', 'NAME'],
  ['let NAME!: TYPE; try { throw VALUE; } catch (thrown) { NAME = thrown as TYPE; }', 'NAME'],
];

/** Stores `value` in a carrier, or in one after another. Gives the `statements`, and an expression to `read` it. */
export function carried(choices, type, value) {
  const { random } = choices;
  const [declaration, ...reads] = random.pick(CARRIERS);
  const values = { NAME: choices.newName(), TYPE: type, VALUE: value };
  const first = { statements: put(declaration, values), read: put(random.pick(reads.flat()), values) };
  if (random.chance(0.75)) return first;
  const { statements, read } = carried(choices, type, first.read);
  return { statements: `${first.statements}\n${statements}`, read };
}

/** A row that sends any expression of the grammar's `type`, whose TypeScript is `text`, through a carrier. */
export const roundTrip = (type, text) => (choices) => {
  const { statements, read } = carried(choices, text, `#${type}`);
  return `${statements}\nconst $1: ${text} = ${read}; console.log("-", $1); ==> $1:${type}!`;
};
