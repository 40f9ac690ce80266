// Lists with commas: arrays and arguments.
import { layoutOf } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { hasComments, leadingComments } from './comments.ts';
import {
  bracketed,
  brokenGroup,
  choice,
  deferred,
  fillLine,
  flat,
  group,
  hardline,
  ifBreak,
  indent,
  join,
  line,
  mustBreak,
  softline,
  widthOf,
  type Doc,
} from './document.ts';
import { identifier } from './names.ts';
import { anyOperator, doubleArrow } from './parentheses.ts';
import type { Printer, Rules } from './printer.ts';
import { wantsBlankLine } from './spacing.ts';

export const commaLine: Doc = [',', line];
const commaIfBroken = ifBreak(',');
const longestAtOnce = 5000;
const stretchLength = 100;

export const listRules = {
  array,
  list: array,
  entry: (node, printer) => [
    node.key ? [printer.print(node.key, anyOperator, doubleArrow), ' => '] : '',
    node.unpack ? '...' : referenceMark(node),
    printer.print(node.value),
  ],
  namedargument: (node, printer) => [identifier(node.name), ': ', printer.print(node.value)],
  variadic: (node, printer) => ['...', printer.print(node.what)],
  variadicplaceholder: () => '...',
} satisfies Rules;

/** A variable that is marked as a reference prints the `&` itself. */
function referenceMark({ byRef, value }: ast.Entry): string {
  return byRef && !('byref' in value && value.byref) ? '&' : '';
}

export function trailingComma(printer: Printer): Doc {
  return printer.isPratphall ? '' : commaIfBroken;
}

function array(node: ast.ArrayLiteral | ast.List, printer: Printer): Doc {
  const items: ast.Node[] = node.items;
  if (items.length === 0) return '[]';
  const { oneLine, expanded } = layoutOf(node);
  const separator = !expanded && items.every(isNumberItem) ? fillLine : line;
  const stretch = (first: number, count: number) => {
    const docs: Doc[] = [];
    for (let index = first; index < Math.min(first + count, items.length); index++) {
      if (index > 0) docs.push(wantsBlankLine(items[index - 1], items[index]) ? [hardline, hardline] : separator);
      docs.push(printer.print(items[index]));
      if (index < items.length - 1) docs.push(',');
    }
    return docs;
  };
  // The document of a long table is made a stretch at a time, and is never in memory as a whole.
  const isLong = items.length > longestAtOnce && !oneLine;
  const parts = isLong ? [] : stretch(0, items.length);
  for (let first = 0; isLong && first < items.length; first += stretchLength)
    parts.push(deferred(() => stretch(first, stretchLength)));
  // A hole at the end of a list exists only through its comma.
  parts.push(items[items.length - 1].kind === 'noop' ? ',' : trailingComma(printer));

  const padding = printer.isPratphall && items.some((item) => item.kind === 'entry' && item.key) ? line : softline;
  const contents = ['[', indent([padding, parts]), padding, ']'];
  if (expanded) return brokenGroup(contents);
  const doc = group(contents, true);
  return oneLine && !mustBreak(doc) ? flat(doc) : doc;
}

/** A table of numbers fills its lines. */
function isNumberItem(item: ast.Node): boolean {
  if (item.kind !== 'entry' || item.key || item.leadingComments || item.trailingComments) return false;
  return (item.value.kind === 'unary' ? item.value.what : item.value).kind === 'number';
}

/** Whether a call can hug the argument: `f([` on one line, the items below it, and `])` on the last. */
export function isHuggable(node: ast.Node): boolean {
  for (let depth = 0; depth < 4; depth++) {
    if (node.kind === 'closure' || node.kind === 'match') return true;
    if (node.kind === 'array') return node.items.length > 0;
    if (node.kind === 'new' && node.what.kind === 'class') return true;
    if (node.kind === 'cast') node = node.expr;
    else if (node.kind === 'arrowfunc') node = node.body;
    else if (node.kind === 'namedargument') node = node.value;
    else if ((node.kind === 'new' || node.kind === 'call') && node.arguments.length === 1) node = node.arguments[0];
    else return false;
  }
  return false;
}

/** `takesComma` is false for keywords such as `empty`, whose parentheses hold an expression and not a list. */
export function argumentList(nodes: readonly ast.Node[], printer: Printer, takesComma = false): Doc {
  if (nodes.length === 0) return '()';
  if (nodes[0].kind === 'variadicplaceholder') return '(...)';
  const docs = nodes.map((node) =>
    node.leadingComments
      ? [leadingComments(node, printer, false, line), printer.withoutLeading(node)]
      : printer.print(node),
  );
  const expanded = bracketed('(', [join(commaLine, docs), takesComma ? trailingComma(printer) : ''], ')');
  const hugged = huggedArguments(nodes, docs, printer);
  return hugged ? choice(['(', join(', ', hugged), ')'], brokenGroup(expanded)) : group(expanded);
}

/** The arguments with all but the huggable ones kept flat, or null if they are better off on a line each. */
function huggedArguments(nodes: readonly ast.Node[], docs: Doc[], printer: Printer): Doc[] | null {
  if (!nodes.some(isHuggable) || (printer.options.comments && nodes.some(hasComments))) return null;
  const isBroken = docs.map(mustBreak);
  if (nodes.some((node, index) => isBroken[index] && !isHuggable(node))) return null;
  let last = isBroken.lastIndexOf(true);
  if (last < 0) {
    last = nodes.findIndex(isHuggable);
    if (last !== nodes.findLastIndex(isHuggable) || (last !== 0 && last !== nodes.length - 1)) return null;
  }
  const first = isBroken[last] ? isBroken.indexOf(true) : last;
  const afterFirst = docs.filter((_, index) => index > first && !isBroken[index]);
  if (widthOf(afterFirst) > printer.options.printWidth / 2) return null;
  return docs.map((doc, index) => (isBroken[index] || index === last ? doc : flat(doc)));
}
