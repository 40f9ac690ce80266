// Makes a failing source smaller, one edit at a time, for as long as it fails in the same way.
import t from '@babel/types';
import { removals, replacements } from './edits.js';
import { ENTRY, filesOf, sourceOf } from './program-files.js';
import { nodesOf, treeOf } from './syntax.js';

/** A call of `judge` starts PHP and the checker, which costs as much as several small cases do. */
const CASES_PER_CALL = 12;
const MOST_IN_PARALLEL = 4;
const MOST_TRIES = 1500;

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

/** Goes through the edits of each kind in turn, and around again until none helps. */
class Search {
  isDone = false;
  #kinds = [fileEdits, inEachFile(removals), inEachFile(replacements)];
  #kind = 0;
  #position = 0;
  #hasImproved = false;
  #tried = new Set();
  #edits;

  constructor(failure) {
    this.best = failure;
  }

  /** Up to `count` smaller cases, each one edit away from the best. */
  nextCandidates(count) {
    const { source: best } = this.best;
    const candidates = [];
    this.#edits ??= this.#kinds[this.#kind](best);
    for (; this.#position < this.#edits.length && candidates.length < count; this.#position++) {
      const [start, end, text = ''] = this.#edits[this.#position];
      const source = best.slice(0, start) + text + best.slice(end);
      if (source.length >= best.length || this.#tried.has(source) || !isWorthTrying(source, best)) continue;
      this.#tried.add(source);
      candidates.push({ failure: { ...this.best, source }, position: this.#position });
    }
    if (candidates.length === 0) this.#nextKind();
    return candidates;
  }

  hear(candidates, verdicts) {
    const index = verdicts.findIndex(({ kind, cause }) => kind === this.best.kind && cause === this.best.cause);
    if (index >= 0) {
      this.best = { ...candidates[index].failure, ...verdicts[index] };
      this.#position = candidates[index].position;
      this.#edits = undefined;
      this.#hasImproved = true;
    }
    this.isDone ||= this.#tried.size >= MOST_TRIES;
  }

  #nextKind() {
    this.#kind = (this.#kind + 1) % this.#kinds.length;
    this.#position = 0;
    this.#edits = undefined;
    if (this.#kind > 0) return;
    this.isDone = !this.#hasImproved;
    this.#hasImproved = false;
  }
}

/** All files as one, which works unless an import renames; or all files but one. */
function fileEdits(source) {
  const files = filesOf(source);
  if (files.length === 1) return [];
  const joined = files.map(({ text }) => text.replace(/^(import|export [{*]).*\n|^export (default )?/gm, '')).join('');
  const others = files.filter(({ name }) => name !== ENTRY).map((file) => files.filter((each) => each !== file));
  return [`${joined}export {};\n`, ...others.map(sourceOf)].map((text) => [0, source.length, text]);
}

/** Later files come first, since a file uses what stands above it. */
function inEachFile(editsOf) {
  return (source) =>
    filesOf(source)
      .toReversed()
      .flatMap((file) => editsOf(file.text).map(([start, end, text]) => [file.start + start, file.start + end, text]));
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
