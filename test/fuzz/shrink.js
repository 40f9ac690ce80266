// Makes a failing source smaller, one edit at a time, for as long as it fails in the same way.
import { parse } from '@babel/parser';
import t from '@babel/types';

const LISTS = ['cases', 'members', 'elements', 'arguments', 'params', 'properties', 'declarations'];

/** Yields candidates, is told of each whether it still fails, and returns the smallest that did. */
export function* shrink(source, budget = 1500) {
  const tried = new Set();
  let best = source;
  for (let before; before !== best;) {
    before = best;
    for (const editsOf of [removals, replacements]) {
      let edits = editsOf(best);
      for (let index = 0; index < edits.length && tried.size < budget; index++) {
        const [start, end, text = ''] = edits[index];
        const candidate = best.slice(0, start) + text + best.slice(end);
        if (candidate.length >= best.length || tried.has(candidate)) continue;
        if (treeOf(best) && !isWorthTrying(candidate, best)) continue;
        tried.add(candidate);
        if (!(yield candidate)) continue;
        best = candidate;
        edits = editsOf(best);
        index--;
      }
    }
  }
  return best;
}

/** Most edits remove a declaration that is still in use, which is far cheaper to see here than by compiling. */
function isWorthTrying(candidate, best) {
  if (!treeOf(candidate)) return false;
  const [before, after] = [namesIn(best), namesIn(candidate)];
  return [...after.used].every((name) => after.declared.has(name) || !before.declared.has(name));
}

function namesIn(source) {
  const nodes = nodesOf(treeOf(source));
  const members = new Set(nodes.filter((node) => !node.computed).map((node) => node.property ?? node.key));
  const declared = nodes.flatMap((node) => [node.id, node.param, ...(node.params ?? [])]).filter(Boolean);
  return {
    used: new Set(nodes.filter((node) => t.isIdentifier(node) && !members.has(node)).map(({ name }) => name)),
    declared: new Set(declared.flatMap((node) => Object.keys(t.getBindingIdentifiers(node)))),
  };
}

/** Shrinks all of `cases` in step, so that one call of `judge`, and so one start of PHP, serves them all. */
export function shrinkAll(cases, judge, onShrunk) {
  let active = cases.map((failure) => ({ failure, steps: shrink(failure.source), stillFails: undefined }));
  while (active.length > 0) {
    active = active.filter((each) => {
      const { done, value } = each.steps.next(each.stillFails);
      each.candidate = { ...each.failure, source: value };
      if (done) onShrunk(each.failure);
      return !done;
    });
    judge(active.map(({ candidate }) => candidate)).forEach((verdict, index) => {
      const each = active[index];
      each.stillFails = verdict.kind === each.failure.kind && verdict.cause === each.failure.cause;
      if (each.stillFails) each.failure = { ...each.candidate, ...verdict };
    });
  }
}

const trees = new Map();

/** Undefined for text that does not parse. */
export function treeOf(source) {
  if (!trees.has(source)) {
    if (trees.size > 64) trees.clear();
    try {
      const options = { sourceType: 'module', plugins: ['typescript'], createParenthesizedExpressions: true };
      trees.set(source, parse(source, options).program);
    } catch {
      trees.set(source, undefined);
    }
  }
  return trees.get(source);
}

/** Outer nodes come first, and later ones before earlier, since code uses what stands above it. */
export function nodesOf(tree) {
  const nodes = [tree];
  for (const node of nodes) nodes.push(...childrenOf(node).toReversed());
  return nodes;
}

function childrenOf(node) {
  return (t.VISITOR_KEYS[node.type] ?? []).flatMap((key) => node[key] ?? []).filter(Boolean);
}

function removals(source) {
  const tree = treeOf(source);
  if (!tree) return [/.*\n?/g, /\w+\s*|\W/g].flatMap((piece) => runsOf(matchesOf(source, piece)));
  return nodesOf(tree).flatMap((node) => {
    if (!Array.isArray(node.body) && !t.isSwitchCase(node)) return [];
    // Without `export {}` the file would be a script, which is compiled differently.
    const statements = (node.body ?? node.consequent).filter(
      (each) => each && source.slice(each.start, each.end) !== 'export {};',
    );
    return runsOf(statements);
  });
}

function matchesOf(source, pattern) {
  return [...source.matchAll(pattern)].map(({ index, 0: text }) => ({ start: index, end: index + text.length }));
}

/** Long runs of neighbours first, down to single ones. */
function runsOf(items) {
  const runs = [];
  for (let size = Math.max(1, items.length >> 2); size >= 1; size >>= 2) {
    for (let end = items.length; end >= size; end -= size) runs.push([items[end - size].start, items[end - 1].end]);
    if (size > 1 && size < 4) size = 4;
  }
  return runs;
}

function replacements(source) {
  const tree = treeOf(source);
  if (!tree) return [];
  const textOf = (node) => source.slice(node.start, node.end);
  const comments = matchesOf(source, /\/\*[^]*?\*\/|\/\/.*/g).map(({ start, end }) => [start, end]);
  const edits = nodesOf(tree).flatMap((node) => {
    const texts = [];
    if (t.isStatement(node)) {
      const inside = nodesOf(node).slice(1);
      const blocks = inside.filter((each) => t.isBlockStatement(each)).slice(0, 4);
      if (t.isBlockStatement(node)) blocks.unshift(node);
      texts.push(...blocks.map((block) => textOf(block).slice(1, -1)));
      texts.push(
        ...childrenOf(node)
          .filter((each) => t.isStatement(each))
          .map(textOf),
      );
      texts.push(
        ...childrenOf(node)
          .filter((each) => t.isExpression(each))
          .map((each) => `${textOf(each)};`),
      );
    } else if (t.isExpression(node) && !t.isIdentifier(node)) {
      if (!t.isParenthesizedExpression(node) && textOf(node).length > 3) texts.push(...simplestFor(node));
      texts.push(...operandsOf(node).map(textOf));
    }
    return [...texts.map((text) => [node.start, node.end, text]), ...partRemovals(node)];
  });
  return [...edits, ...comments];
}

function simplestFor(node) {
  if (t.isNumericLiteral(node)) return ['1'];
  if (t.isStringLiteral(node) || t.isTemplateLiteral(node)) return ['""'];
  if (t.isArrayExpression(node)) return ['[1]'];
  if (t.isFunction(node) || t.isObjectExpression(node) || t.isBooleanLiteral(node)) return [];
  return ['0', '1', '"a"', '[1]', 'true', 'false'];
}

/** The nearest expressions inside, looking through what cannot stand alone, such as the `a.b` of `a.b()`. */
function operandsOf(node) {
  return childrenOf(node).flatMap((child) => {
    if (t.isTSType(child) || (child === node.property && !node.computed)) return [];
    return t.isExpression(child) && child !== node.callee ? [child] : operandsOf(child);
  });
}

function partRemovals(node) {
  const edits = LISTS.flatMap((key) => {
    const items = Array.isArray(node[key]) ? node[key].filter(Boolean) : [];
    return items.map((item, index) =>
      index > 0 ? [items[index - 1].end, item.end] : [item.start, items[1]?.start ?? item.end],
    );
  });
  if (t.isIfStatement(node) && node.alternate) edits.push([node.consequent.end, node.end]);
  if (t.isTryStatement(node) && node.handler && node.finalizer) edits.push([node.handler.end, node.end]);
  return edits;
}
