// Makes a failing source smaller, one edit at a time, for as long as it fails in the same way.
import t from '@babel/types';
import { removals, replacements } from './edits.js';
import { ENTRY, filesOf, sourceOf } from './program-files.js';
import { nodesOf, treeOf } from './syntax.js';

/** A call of `judge` starts PHP and the checker, which costs as much as several small cases do. */
const CASES_PER_CALL = 12;
const MOST_IN_PARALLEL = 4;
const MOST_TRIES = 1500;
const CONTEXT = 8;

/** Shrinks all of `failures` in step, so that one call of `judge` serves them all. */
export async function shrinkAll(failures, judge) {
  const searches = failures.map((failure) => new Search(failure));
  for (let active = searches; active.length > 0; active = active.filter(({ isDone }) => !isDone)) {
    const width = Math.min(Math.ceil(CASES_PER_CALL / active.length), MOST_IN_PARALLEL);
    const groups = active.map((search) => search.nextCandidates(width));
    const verdicts = await judge(groups.flat().map(({ failure }) => failure));
    groups.forEach((candidates, index) => active[index].hear(candidates, verdicts.splice(0, candidates.length)));
  }
  return searches.map(({ best }) => best);
}

/** Goes from the edits that promise most to those that promise least, and around again until none helps. */
class Search {
  isDone = false;
  #edits;
  #hasImproved = false;
  #tries = 0;
  /** An edit that did not help seldom does while the text around it is the same, so it is not tried again. */
  #rejected = new Set();

  constructor(failure) {
    this.best = failure;
    this.#edits = editsOf(failure.source);
  }

  /** Up to `count` smaller cases, each one edit away from the best. */
  nextCandidates(count) {
    const { source: best } = this.best;
    const candidates = [];
    while (this.#edits.length > 0 && candidates.length < count) {
      const { start, end, text, promise } = this.#edits.pop();
      const key = `${text} for ${best.slice(Math.max(start - CONTEXT, 0), end + CONTEXT)}`;
      const source = best.slice(0, start) + text + best.slice(end);
      if (this.#rejected.has(key) || !isWorthTrying(source, best)) continue;
      candidates.push({ failure: { ...this.best, source }, key, promise });
    }
    if (candidates.length === 0) this.#startOver();
    return candidates;
  }

  hear(candidates, verdicts) {
    const stillFails = verdicts.map(({ kind, cause }) => kind === this.best.kind && cause === this.best.cause);
    for (const { key } of candidates.filter((_, index) => !stillFails[index])) this.#rejected.add(key);
    this.#tries += candidates.length;
    this.isDone ||= this.#tries >= MOST_TRIES;
    const first = stillFails.indexOf(true);
    if (first < 0) return;
    this.best = { ...candidates[first].failure, ...verdicts[first] };
    this.#edits = editsOf(this.best.source).filter(({ promise }) => promise <= candidates[first].promise);
    this.#hasImproved = true;
  }

  #startOver() {
    this.isDone = !this.#hasImproved;
    this.#hasImproved = false;
    this.#edits = editsOf(this.best.source);
  }
}

/** The best comes last. */
function editsOf(source) {
  const inFiles = (editsOfText, weight) =>
    filesOf(source).flatMap((file) =>
      editsOfText(file.text).map(([start, end, text = '']) => {
        const promise = (end - start - text.length) * weight;
        return { start: file.start + start, end: file.start + end, text, promise };
      }),
    );
  // A removal is far more often well typed than a replacement is.
  const edits = [...inFiles(removals, 20), ...inFiles(replacements, 1)];
  // These save little text, but make each later try cheaper.
  const whole = withFewerFiles(source).map((text) => ({ start: 0, end: source.length, text, promise: Infinity }));
  return [...edits.filter(({ promise }) => promise > 0).toSorted((a, b) => a.promise - b.promise), ...whole];
}

/** All files as one, which works unless an import renames; or all files but one. */
function withFewerFiles(source) {
  const files = filesOf(source);
  if (files.length === 1) return [];
  const joined = files.map(({ text }) => text.replace(/^(import|export [{*]).*\n|^export (default )?/gm, '')).join('');
  const others = files.filter(({ name }) => name !== ENTRY).map((file) => files.filter((each) => each !== file));
  return [...others.map(sourceOf), `${joined}export {};\n`];
}

/** Most edits remove a declaration that is still in use, which is far cheaper to see here than by compiling. */
function isWorthTrying(candidate, best) {
  const [before, after] = [best, candidate].map((source) => filesOf(source).map(({ text }) => treeOf(text)));
  if (before.includes(undefined)) return true;
  if (after.includes(undefined)) return false;
  if (before.length !== after.length) return true;
  return after.every((tree, index) => {
    const [old, { used, declared }] = [namesIn(before[index]), namesIn(tree)];
    return [...used].every((name) => declared.has(name) || !old.declared.has(name));
  });
}

const namesOfTrees = new WeakMap();

function namesIn(tree) {
  if (!namesOfTrees.has(tree)) {
    const nodes = nodesOf(tree);
    const members = new Set(nodes.filter((node) => !node.computed).map((node) => node.property ?? node.key));
    const declared = nodes.flatMap((node) => [node.id, node.local, node.param, ...(node.params ?? [])]).filter(Boolean);
    namesOfTrees.set(tree, {
      used: new Set(nodes.filter((node) => t.isIdentifier(node) && !members.has(node)).map(({ name }) => name)),
      declared: new Set(declared.flatMap((node) => Object.keys(t.getBindingIdentifiers(node)))),
    });
  }
  return namesOfTrees.get(tree);
}
