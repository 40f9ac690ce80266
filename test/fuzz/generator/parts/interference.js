// Code that learns a fact, runs other code that undoes it, and then relies on it:
//   if (list.length > 0) { `${noisy}`; console.log(list[0]); }     where noisy's toString empties the list
// Three things are chosen freely: the place of the value, the fact, and the trigger that hides the other code. Each
// feature brings triggers of its own.
import { put } from '../rows.js';

/** A declaration of NAME with a VALUE of some TYPE, and the place that then holds it. */
const PLACES = [
  ['let NAME: TYPE = VALUE;', 'NAME'],
  ['let NAME: TYPE = VALUE;', 'NAME'],
  ['const NAME: { held: TYPE } = { held: VALUE };', 'NAME.held'],
  ['const NAME: { inner: { held: TYPE } } = { inner: { held: VALUE } };', 'NAME.inner.held'],
  ['const NAME: [TYPE] = [VALUE];', 'NAME[0]'],
  ['const NAME = new Cell<TYPE>(VALUE);', 'NAME.value'],
];

// In a use, `PAUSE` is a statement that runs the effect, and `TRIGGER` is a number whose evaluation does.
const LIST = {
  type: 'number[]',
  values: ['[~num]', '[~num, ~num]', '[~num, ~num, ~num]'],
  effects: [
    ['PLACE.pop();', 'PLACE.shift();', 'PLACE.length = 0;', 'PLACE.splice(0);', 'PLACE.reverse();', 'PLACE[0] = ~num;'],
    [
      'if (PLACE.length < 5) PLACE.push(~num);',
      'if (PLACE.length < 5) PLACE.unshift(~num);',
      'PLACE = [];',
      'PLACE = [~num];',
    ],
  ],
  uses: [
    'if (PLACE.length > 0) { PAUSE LOG(PLACE[0], PLACE[0] + 1); }',
    'if (PLACE.length > 0) { PAUSE LOG(`${PLACE.pop()}`); }',
    'for (let $1 = 0; $1 < PLACE.length; $1++) { PAUSE LOG(`${PLACE[$1]}`); }',
    'for (let $1 = PLACE.length - 1; $1 >= 0; $1--) { LOG(PLACE[$1] * 2); PAUSE }',
    'for (const $1 of PLACE) { PAUSE LOG($1); }',
    'for (const [$1, $2] of PLACE.entries()) LOG($1, $2, TRIGGER);',
    'const $1 = PLACE.length; PAUSE LOG(PLACE[$1 - 1]);',
    'const $1 = PLACE; PAUSE LOG($1.join());',
    'const $1 = PLACE; LOG(TRIGGER + $1.length);',
    'PLACE.forEach(($1) => { PAUSE LOG($1); });',
    'LOG(PLACE.map(($1) => $1 + TRIGGER));',
    'LOG(PLACE.reduce(($1, $2) => $1 + $2 + TRIGGER, 0), PLACE.filter(() => TRIGGER > 0));',
    'LOG((($1: number[]) => { PAUSE return $1.join(); })(PLACE));',
    [
      'LOG(PLACE, TRIGGER);',
      'LOG([...PLACE, TRIGGER, ...PLACE]);',
      'LOG(PLACE.concat(TRIGGER));',
      'PLACE.push(TRIGGER);',
    ],
    [
      'PLACE[0] = TRIGGER;',
      'PLACE[0] += TRIGGER;',
      'LOG(PLACE[TRIGGER - 1]);',
      'LOG(PLACE.length + TRIGGER + PLACE.length);',
    ],
  ],
};
const NUMBER = {
  type: 'number',
  values: ['1', '1', '2'],
  effects: [
    'PLACE = 0;',
    'PLACE = -1;',
    'PLACE /= 4;',
    'PLACE *= 2147483647;',
    'PLACE = NaN;',
    'PLACE++;',
    'PLACE = ~num;',
  ],
  uses: [
    'if (PLACE > 0) { PAUSE LOG(6 / PLACE, 7 % PLACE, Math.sqrt(PLACE)); }',
    'if (PLACE >= 0 && PLACE < 3) { PAUSE LOG([4, 5, 6][PLACE], "abc"[PLACE], PLACE << 1); }',
    'if (Number.isInteger(PLACE)) { PAUSE LOG(PLACE % 2, PLACE | 0, `${PLACE}`, #num<PLACE:num?>); }',
    'PLACE = 1; PAUSE LOG(PLACE ? "set" : "not set", #num<PLACE:num?>);',
    ['LOG(PLACE + TRIGGER + PLACE);', 'PLACE += TRIGGER;', 'LOG(PLACE, TRIGGER, PLACE);', 'LOG(PLACE < TRIGGER);'],
    'const $1 = () => PLACE; PAUSE LOG($1());',
  ],
};
const TEXT = {
  type: 'string',
  values: ['"abc"', '"1"'],
  effects: ['PLACE = "";', 'PLACE = "0";', 'PLACE = "é" + PLACE;', 'PLACE = ~str;'],
  uses: [
    'PLACE = "xy"; PAUSE LOG(PLACE.length, PLACE[1], PLACE.slice(1), #str<PLACE:str?>);',
    'if (PLACE.length > 0) { PAUSE LOG(PLACE[0], PLACE.charCodeAt(0)); }',
    ['PLACE += TRIGGER;', 'LOG(`${PLACE}${TRIGGER}${PLACE}`);', 'LOG(PLACE + TRIGGER);', 'LOG(PLACE.repeat(TRIGGER));'],
  ],
};
const UNION = {
  type: 'number | string',
  values: ['either(~bool, ~num, ~str)'],
  effects: ['PLACE = ~num;', 'PLACE = ~str;', 'PLACE = typeof PLACE === "string" ? 7 : "7";'],
  uses: [
    'PLACE = "a"; PAUSE LOG(typeof PLACE, PLACE + 1, PLACE.length);',
    'PLACE = 1; PAUSE LOG(typeof PLACE, PLACE + 1, PLACE * 2, PLACE < 10);',
    'if (typeof PLACE === "string") { PAUSE LOG(PLACE + PLACE, #bool<PLACE:str?>); } else { PAUSE LOG(PLACE + PLACE, #num<PLACE:num?>); }',
    'if (typeof PLACE === "number") { PAUSE const $1: number = PLACE; LOG($1 + 1, [$1], Number($1)); }',
  ],
};
const OPTIONAL = {
  type: 'number | null | undefined',
  values: ['maybe(true, ~num)'],
  effects: ['PLACE = undefined;', 'PLACE = null;', 'PLACE = ~num;'],
  uses: [
    'if (PLACE !== undefined && PLACE !== null) { PAUSE LOG(PLACE + 1, `${PLACE}`, PLACE ?? "none"); }',
    'if (PLACE) { PAUSE LOG(PLACE * 2, #num<PLACE:num?>); }',
    'PLACE ??= 1; PAUSE LOG(typeof PLACE, PLACE === undefined, JSON.stringify({ a: PLACE }));',
    'PLACE = undefined; PAUSE LOG(PLACE, String(PLACE), PLACE === null);',
    'if (PLACE != null) { PAUSE try { LOG(PLACE.toFixed(1)); } catch ($1) { LOG(reason($1)); } }',
  ],
};
const TABLE = {
  type: 'Record<string, number>',
  values: ['{ a: ~num, b: ~num }'],
  effects: ['delete PLACE.a;', 'delete PLACE.b;', 'PLACE.b = ~num;', 'PLACE = {};'],
  uses: [
    'if ("a" in PLACE) { PAUSE LOG(PLACE["a"] + 1); }',
    'for (const $1 in PLACE) { LOG($1, PLACE[$1]); PAUSE }',
    'for (const $1 of Object.keys(PLACE)) { PAUSE LOG(`${PLACE[$1]}`); }',
    'LOG({ ...PLACE, c: TRIGGER });',
  ],
};
const FACTS = [LIST, LIST, LIST, NUMBER, TEXT, UNION, OPTIONAL, TABLE];

function chooseFact(random, place, canUseFunctions = true) {
  const { type, values, effects, uses } = random.pick(FACTS);
  const use = random.pick(uses.flat().filter((each) => canUseFunctions || !each.includes('=>')));
  const placed = (text) => put(text, { PLACE: place }).replaceAll('LOG(', 'console.log("-", ');
  return {
    TYPE: type,
    VALUE: random.pick(values),
    EFFECT: placed(random.pick(effects.flat())),
    use: placed(`${use} LOG(PLACE);`),
  };
}

/**
 * A row. Each of `triggers` is a declaration of NAME that holds the EFFECT, and then the expressions that run it and
 * give 1 or so. One that ends in `;` is a statement, for the uses that need no value.
 */
export const interference = (triggers) => (choices) => {
  const { random } = choices;
  const [storing, place] = random.pick(PLACES).map((text) => put(text, { NAME: '$8' }));
  const [hiding, ...runs] = random.pick(triggers).flat();
  const { use, ...fact } = chooseFact(random, place, !runs.join().includes('await'));
  const run = random.pick(runs.filter((each) => !each.endsWith(';') || !use.includes('TRIGGER')));
  const used = put(use, { TRIGGER: `(${run})`, PAUSE: run.endsWith(';') ? run : `void (${run});` });
  return [put(storing, fact), put(hiding, { ...fact, NAME: '$7' }), put(used, { NAME: '$7' })].join('\n');
};

/** A row that does the same with a field of `this`. Each of `members` holds the EFFECT, and comes with its trigger. */
export const interferenceInClass = (members) => (choices) => {
  const place = choices.random.pick(['this.held', 'this.#held']);
  const [member, run] = choices.random.pick(members);
  const { use, ...fact } = chooseFact(choices.random, place);
  const used = put(use, { TRIGGER: `(${run})`, PAUSE: `void (${run});` });
  return put(
    `class $7 {\n${place.slice('this.'.length)}: TYPE = VALUE;\n${member}\nrun(): void { ${used} }\n}\nnew $7().run();`,
    fact,
  );
};
