// Changes a source a little. Most changes keep it parsable, since a syntax error never reaches the later stages.
import t from '@babel/types';
import { nodesOf, treeOf } from './syntax.js';

const list = (text) => text.trim().split(/\s*(?:\n| · )\s*/);

const TOKENS = list(`
  ( · ) · { · } · [ · ] · ; · , · . · ... · ?. · ? · : · => · = · < · > · ! · * · / · \` · \${ · " · ' · /* · */ · // · @ · #
  \\ · \0 · \ufeff · \u2028 · \ud800 · ?> · <?php · async · await · yield · static · readonly · private · abstract · declare
  export · default · import · new · get · set · class · function · const · var · enum · module · extends · implements`);
const NAMES = list(`
  this · undefined · arguments · GLOBALS · _GET · $ · $this · _ · é · list · array · echo · print · match · fn · self · parent
  static · int · mixed · never · null_ · Closure · Exception · stdClass · Str · Arr · Tusk · strlen · count · PHP_EOL · TRUE
  __construct · __get · __toString · __CLASS__ · __halt_compiler · constructor · prototype · toString · length · getIterator`);
/** `§` is the expression that was there. */
const EXPRESSIONS = list(`
  undefined · null · this · super.x · arguments · new.target · import.meta · 0 · -0 · 1e999 · 10n · "" · [] · ({}) · [, 1] · /a/g
  (§ as any) · (§)! · (§, §) · [§] · [...§] · ({ ...§ }) · ({ [§]: 1 }) · (§)?.a · (§)?.[0] · (§)?.() · (§)() · (§)(...[1], 2)
  (§).length · (§)[0] · (§).push(1) · (§).sort() · new (§)() · (() => §) · (() => §)() · (async () => §) · (await §) · (yield §)
  (function* () { yield §; }) · (class { x = §; static y = §; }) · (class extends (§) {}) · ({ get a() { return §; } })
  (typeof §) · (void §) · (delete §) · (-§) · (!§) · (§++) · (§ = §) · (§ ??= §) · (§ += 1) · ([§] = [1]) · ({ a: § } = { a: 1 })
  (§ ?? §) · (§ || §) · (§ ? § : §) · (§ instanceof §) · (§ in §) · \`\${§}\` · (§)\`a\` · (§).bind(null) · ((a = §) => a) · import(§)`);
/** `§` is the statement that was there. */
const STATEMENTS = list(`
  { § } · § § · if (Date.now()) { § } · a: { § break a; } · for (;;) { § } · for (const x of [1]) { § } · do { § } while (0);
  switch (1) { default: § } · try { § } finally { § } · try { § } catch { § } · function wrap() { § } · (() => { § })();
  async function wrap() { § } · function* wrap() { § } · async function* wrap() { § } · namespace Wrap { § } · export §
  export default § · declare § · class Wrap { static { § } } · class Wrap { constructor() { § } } · ({ wrap() { § } });
  return; § · break; § · continue; § · throw 1; § · debugger; § · var x; § · enum E { A } § · /** @param x */ § · export {}; §`);
const TYPES = list(`
  any · unknown · never · void · null · undefined · object · this · symbol · bigint · 1 · "a" · true · {} · [] · Function
  (§)[] · (§) | null · (§) | void · (§) & {} · (() => §) · [§, §] · keyof § · Promise<§> · Record<string, §> · Iterable<§>`);
const MODIFIERS = list(
  'static · private · protected · readonly · abstract · async · get · set · declare · override · * · #',
);
const OPERATORS = list(
  '+ · - · / · % · ** · & · >>> · < · == · === · && · || · ?? · in · instanceof · , · = · += · ||=',
);

/** `donors` are other sources, to take pieces from. */
export function mutate(source, donors, random) {
  let text = source;
  for (let count = random.pick([1, 1, 1, 2, 2, 3, 5]); count > 0; count--) {
    const [start, end, replacement] = (random.chance(0.9) && nodeEdit(text, donors, random)) || textEdit(text, random);
    text = text.slice(0, start) + replacement + text.slice(end);
  }
  return text;
}

function textEdit(text, random) {
  const start = random.below(text.length + 1);
  const end = Math.min(text.length, start + random.below(12));
  return random.pick([
    [start, end, ''],
    [start, start, ` ${random.pick(TOKENS)} `],
    [start, start, random.pick(TOKENS)],
    [start, end, random.pick(TOKENS)],
    [start, start, text.slice(start, end)],
    [start, text.length, ''],
  ]);
}

function nodeEdit(text, donors, random) {
  const tree = treeOf(text);
  if (!tree) return undefined;
  const nodes = nodesOf(tree);
  for (let tries = 0; tries < 5; tries++) {
    const edit = random.pick(EDITS)({ text, nodes, donors, random });
    if (edit && treeOf(text.slice(0, edit[0]) + edit[2] + text.slice(edit[1]))) return edit;
  }
  return undefined;
}

/** An edit of one node that passes `test`. `make` gets its text. */
const editing = (test, make) => (context) => {
  const node = context.random.pick(context.nodes.filter((each) => test(each)));
  const made = node && make(context.text.slice(node.start, node.end), context, node);
  return made === undefined ? undefined : [node.start, node.end, made];
};

const wrapping = (test, templates) => editing(test, (old, { random }) => random.pick(templates).split('§').join(old));

const grafting = (test) =>
  editing(test, (_, { text, donors, random }) => {
    const donor = random.chance(0.6) ? text : random.pick(donors);
    const node = treeOf(donor) && random.pick(nodesOf(treeOf(donor)).filter((each) => test(each)));
    return node && donor.slice(node.start, node.end);
  });

/** Every use changes, so that the program stays well typed. */
function rename({ text, nodes, random }) {
  const names = nodes.filter((node) => t.isIdentifier(node)).map(({ name }) => name);
  if (names.length === 0) return undefined;
  const [old, other] = [random.pick(names), random.pick(names)];
  const name = random.pick([random.pick(NAMES), random.pick(NAMES), other, other.toUpperCase()]);
  return [0, text.length, text.replace(/[\w$]+/g, (word) => (word === old ? name : word))];
}

const isMember = (node) =>
  /^(Class(Private)?(Method|Property)|Object(Method|Property)|TS\w+Signature)$/.test(node.type);

const EDITS = [
  rename,
  rename,
  wrapping(t.isExpression, EXPRESSIONS),
  wrapping(t.isExpression, EXPRESSIONS),
  wrapping(t.isExpression, EXPRESSIONS),
  wrapping(t.isStatement, STATEMENTS),
  wrapping(t.isStatement, STATEMENTS),
  wrapping(t.isTSType, TYPES),
  wrapping(isMember, ['', '§\n§', ...MODIFIERS.map((modifier) => (modifier === '#' ? '#§' : `${modifier} §`))]),
  wrapping(t.isIdentifier, ['...§', '§ = 1', '[§]', '{ § }', '§, §']),
  ...[t.isExpression, t.isStatement, t.isTSType, t.isIdentifier, isMember].map(grafting),
  editing(t.isStatement, () => ''),
  editing(t.isTSTypeAnnotation, () => ''),
  editing(t.isBinary, (_, { text, random }, { left, right }) =>
    [text.slice(left.start, left.end), random.pick(OPERATORS), text.slice(right.start, right.end)].join(' '),
  ),
];
