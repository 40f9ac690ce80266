// The default compile trusts two things, which `optimize: false` does not: that the sign of a zero that is only logged
// does not matter, and that a counter or a sum stays below 2^53. A program that breaks one proves nothing about it.
import { runOnNode } from './on-node.js';
import { filesOf, sourceOf } from './program-files.js';
import { nodesOf, treeOf } from './syntax.js';

const NEGATIVE_ZERO = /-0(?![.\d])/g;
const SUMS = new Set(['+', '-', '+=', '-=', '++', '--']);
const ALARM = 'A sum passed 2^53';
// Two safe integers add up to less than 2^54. A larger sum has an operand that got there some other way.
const WATCH = `function watched(sum) {
  if (typeof sum === 'number' && Math.abs(sum) >= 2 ** 53 && Math.abs(sum) < 2 ** 54) console.log('${ALARM}');
  return sum;
}`;

/** Only logging shows a zero's sign as text. It widens the zero, which can move the line breaks in a list. */
export function differOnlyInLoggedZeros(expected, actual) {
  const unsigned = (text) => text.replace(NEGATIVE_ZERO, '0').replace(/\s+/g, '');
  const zerosIn = (text) => [...text.matchAll(/-?\b0(?![.\d])/g)].join();
  return zerosIn(expected) !== zerosIn(actual) && unsigned(expected) === unsigned(actual);
}

/** For each source, whether one of its sums passes 2^53 on Node. */
export async function passSafeIntegers(sources) {
  const watchedSources = sources.map((source) => sourceOf(filesOf(source).map(withSumsWatched)));
  return (await runOnNode(watchedSources)).map(({ output = '' }) => output.includes(ALARM));
}

/** `a + b` → `watched(a + b)` */
function withSumsWatched({ name, text }) {
  const sums = nodesOf(treeOf(text)).filter(({ type, operator }) => type !== 'UnaryExpression' && SUMS.has(operator));
  const insertions = [...sums.map(({ start }) => [start, ' watched(']), ...sums.map(({ end }) => [end, ')'])];
  const watched = insertions
    .toSorted(([a], [b]) => b - a)
    .reduce((result, [at, piece]) => result.slice(0, at) + piece + result.slice(at), text);
  return { name, text: `${watched}\n${WATCH}` };
}
