// The edits that the shrinker tries on one file. Each is `[start, end, text]`.
import t from '@babel/types';
import { childrenOf, nodesOf, treeOf } from './syntax.js';

const LISTS = ['cases', 'members', 'elements', 'arguments', 'params', 'properties', 'declarations', 'specifiers'];

/** Runs of statements to leave out. Text that does not parse loses lines, then words. */
export function removals(source) {
  const tree = treeOf(source);
  if (!tree) return [/.*\n?/g, /\w+\s*|\W/g].flatMap((piece) => runsOf(matchesOf(source, piece)));
  return nodesOf(tree).flatMap((node) => {
    if (!Array.isArray(node.body) && !t.isSwitchCase(node)) return [];
    // Without `export {}` the file would be a script, which is compiled differently.
    const statements = [...(node.directives ?? []), ...(node.body ?? node.consequent)].filter(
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

/** Each statement or expression, to be replaced by a part of itself or by a plain value. */
export function replacements(source) {
  const tree = treeOf(source);
  if (!tree) return [];
  const textOf = (node) => source.slice(node.start, node.end);
  const comments = matchesOf(source, /\/\*[^]*?\*\/|\/\/.*/g).map(({ start, end }) => [start, end]);
  const edits = nodesOf(tree).flatMap((node) => {
    const texts = t.isStatement(node) ? simplerStatements(node, textOf) : simplerExpressions(node, textOf);
    return [...texts.map((text) => [node.start, node.end, text]), ...partRemovals(node)];
  });
  return [...edits, ...comments];
}

function simplerStatements(node, textOf) {
  const blocks = nodesOf(node).filter((each) => t.isBlockStatement(each));
  const children = childrenOf(node);
  return [
    ...blocks.slice(0, 4).map((block) => textOf(block).slice(1, -1)),
    ...children.filter((each) => t.isStatement(each)).map(textOf),
    ...children.filter((each) => t.isExpression(each)).map((each) => `${textOf(each)};`),
  ];
}

function simplerExpressions(node, textOf) {
  // A generated name ends in a digit. Once nothing reads it, its declaration can go.
  if (t.isIdentifier(node)) return /\d$/.test(node.name) ? ['1', '""'] : [];
  if (!t.isExpression(node)) return [];
  const isLong = !t.isParenthesizedExpression(node) && textOf(node).length > 3;
  return [...(isLong ? simplestFor(node) : []), ...operandsOf(node).map(textOf)];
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
