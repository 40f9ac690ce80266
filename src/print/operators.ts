// Operators. A run of one precedence, such as `$a . $b . $c`, breaks before each operator or not at all.
import type * as ast from '../php/nodes.ts';
import { associativity, precedence } from '../php/precedence.ts';
import { leadingComments, trailingComments } from './comments.ts';
import { bracketed, group, indent, line, widthOf, type Doc } from './document.ts';
import { argumentList, isHuggable } from './lists.ts';
import { oneOf } from './names.ts';
import { always, anyOperator, doubleArrow, keepsParentheses, isClassOperand, nothingFollows } from './parentheses.ts';
import type { Printer, Rules } from './printer.ts';

/** A comparison is not broken before an operand this short, as in `=== null`. */
const shortOperand = 12;

export const operatorRules = {
  bin(node, printer, follower) {
    const [first, ...rest] = operands(node, printer, follower);
    return group([first, endsInBrackets(node) ? rest : indent(rest)]);
  },
  retif(node, printer, follower) {
    const level = precedence['?'];
    const isShortChain = !node.trueExpr && node.test.kind === 'retif' && !node.test.trueExpr;
    const test = printer.print(node.test, isShortChain ? level : level + 1, level);
    const otherwise = afterOperator(node.trueExpr ? ':' : '?:', node.falseExpr, printer, level + 1, follower);
    if (!node.trueExpr) return group([test, indent([line, otherwise])]);
    const then = afterOperator('?', node.trueExpr, printer, level + 1, nothingFollows);
    return group([test, indent([line, then, line, otherwise])]);
  },
  assign: (node, printer, follower) => [
    printer.print(node.left),
    ` ${oneOf(node.operator, /^([-+*/%.&|^]|\*\*|<<|>>|\?\?)?=$/, 'assignment operator')} `,
    printer.print(node.right, precedence['='], follower),
  ],
  assignref: (node, printer) => [printer.print(node.left), ' = &', printer.print(node.right)],
  unary(node, printer, follower) {
    const level = startsWithSign(node.what, node.type) ? always : precedence[node.type === '!' ? '!' : 'unary'];
    return [oneOf(node.type, /^[-+!~]$/, 'unary operator'), printer.print(node.what, level, follower)];
  },
  pre: (node, printer) => [node.type === '+' ? '++' : '--', printer.print(node.what)],
  post: (node, printer) => [printer.print(node.what), node.type === '+' ? '++' : '--'],
  cast(node, printer, follower) {
    const type = oneOf(node.type, /^(int|float|string|bool|array|object|binary|unset)$/, 'cast');
    const space = printer.isPratphall && node.expr.kind === 'array' ? '' : ' ';
    return [`(${type})${space}`, printer.print(node.expr, precedence.unary, follower)];
  },
  silent: (node, printer, follower) => ['@', printer.print(node.expr, precedence.unary, follower)],
  clone: (node, printer, follower) =>
    node.properties
      ? ['clone(', printer.print(node.what), ', ', printer.print(node.properties), ')']
      : ['clone ', printer.print(node.what, precedence.clone, follower)],
  print(node, printer, follower) {
    if (printer.isPratphall && follower === nothingFollows) return ['print', argumentList([node.expression], printer)];
    return ['print ', printer.print(node.expression, precedence.print, follower)];
  },
  include(node, printer, follower) {
    const keyword = (node.require ? 'require' : 'include') + (node.once ? '_once' : '');
    if (printer.isPratphall) return [keyword, argumentList([node.target], printer)];
    return [keyword, ' ', printer.print(node.target, precedence.include, follower)];
  },
  throw: (node, printer, follower) => ['throw ', printer.print(node.what, anyOperator, follower)],
  yield(node, printer, follower) {
    if (!node.value) return 'yield';
    const key = node.key ? [printer.print(node.key, precedence.yield, doubleArrow), ' => '] : '';
    return ['yield ', key, printer.print(node.value, precedence.yield, follower)];
  },
  yieldfrom: (node, printer, follower) => ['yield from ', printer.print(node.value, precedence.yield, follower)],
} satisfies Rules;

export function parenthesize(node: ast.Node, printer: Printer): Doc {
  if (node.kind !== 'bin' || endsInBrackets(node)) return ['(', printer.bare(node), ')'];
  return printer.nested(() => group(bracketed('(', group(operands(node, printer, nothingFollows)), ')')));
}

/** An expression that has brackets to itself, so that its operands line up with no further indentation. */
export function condition(node: ast.Expression, printer: Printer): Doc {
  if (node.kind !== 'bin' || keepsParentheses(node)) return printer.print(node);
  return [leadingComments(node, printer), printer.annotate(node, group(operands(node, printer, nothingFollows)))];
}

/** `$a ?? [` ... `]` breaks inside the brackets, and not at the operator. */
function endsInBrackets({ left, right }: ast.Bin): boolean {
  return left.kind !== 'bin' && isHuggable(right) && !right.leadingComments;
}

/** The first operand, then each operator with its operand, for a whole run of operators of one precedence. */
function operands(node: ast.Bin, printer: Printer, follower: number): Doc[] {
  const level = precedence[node.type];
  if (typeof level !== 'number') throw new TypeError(`${JSON.stringify(node.type)} is not a PHP operator`);
  const side = associativity[node.type];
  const run = [node];
  while (side !== 'none') {
    const inner = run[run.length - 1][side];
    if (inner.kind !== 'bin' || precedence[inner.type] !== level) break;
    if (inner.leadingComments || keepsParentheses(inner)) break;
    run.push(inner);
  }
  if (side === 'left') run.reverse();

  const parts = [printer.print(run[0].left, side === 'left' ? level : level + 1, level)];
  run.forEach((link, index) => {
    const isLast = index === run.length - 1;
    const operand = side === 'right' && !isLast ? run[index + 1].left : link.right;
    const lowest = side === 'right' && isLast ? level : level + 1;
    const isWrapped =
      link.type === 'instanceof' ? !isClassOperand(operand) : link.type === '|>' && operand.kind === 'arrowfunc';
    const doc = afterOperator(link.type, operand, printer, isWrapped ? always : lowest, isLast ? follower : level);
    const staysOnLine = (run.length === 1 && endsInBrackets(node)) || (side === 'none' && widthOf(doc) <= shortOperand);
    parts.push(staysOnLine ? ' ' : line, doc);
    if (link !== node) parts.push(trailingComments(link, printer));
  });
  return parts;
}

/** The comments of the operand go above the operator, which starts the line. */
function afterOperator(operator: string, operand: ast.Node, printer: Printer, lowest: number, follower: number): Doc {
  const doc = printer.withoutLeading(operand, lowest, follower);
  return [leadingComments(operand, printer), operator, ' ', doc];
}

/** `-` before `-$a` or `--$a` would join it into another token. */
function startsWithSign(node: ast.Expression, sign: string): boolean {
  if (sign !== '-' && sign !== '+') return false;
  if (node.kind === 'bin') return node.type === '**' && node.left.kind === 'pre' && node.left.type === sign;
  if (node.kind === 'number') return String(node.value).startsWith(sign);
  return (node.kind === 'unary' || node.kind === 'pre') && node.type === sign;
}
