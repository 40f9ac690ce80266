// Expressions that are a literal or start with a keyword.
import { bracketed, group, hardline, indent, join } from './document.ts';
import { anonymousClass } from './classes.ts';
import { argumentList, commaLine } from './lists.ts';
import { oneOf } from './names.ts';
import { condition } from './operators.ts';
import { always, anyOperator, doubleArrow, isClassOperand } from './parentheses.ts';
import type { Rules } from './printer.ts';
import { spaced } from './spacing.ts';

const number = /^-?(0[xob][\da-f_]+|(\d[\d_]*(\.[\d_]*)?|\.\d[\d_]*)(e[-+]?\d[\d_]*)?)$/i;

export const expressionRules = {
  number: (node) => oneOf(String(node.value), number, 'number'),
  boolean: (node) => (node.value ? 'true' : 'false'),
  nullkeyword: () => 'null',
  byref: (node, printer) => ['&', printer.print(node.what)],
  literal: (node, printer) => ['{', printer.print(node.value), '}'],
  isset: (node, printer) => ['isset', argumentList(node.variables, printer, true)],
  empty: (node, printer) => ['empty', argumentList([node.expression], printer)],
  eval: (node, printer) => ['eval', argumentList([node.source], printer)],
  exit: (node, printer) => [
    node.useDie ? 'die' : 'exit',
    node.expression ? argumentList([node.expression], printer) : '',
  ],
  new({ what, arguments: values }, printer) {
    if (what.kind === 'class') return ['new ', anonymousClass(what, values, printer)];
    const type = printer.print(what, isClassOperand(what) ? anyOperator : always);
    return ['new ', type, argumentList(values, printer, true)];
  },
  match(node, printer) {
    const head = group(bracketed('match (', condition(node.cond, printer), ') {'));
    if (node.arms.length === 0) return [head, hardline, '}'];
    const arms = spaced(node.arms, (arm, index) => [
      printer.print(arm),
      printer.isPratphall && index === node.arms.length - 1 ? '' : ',',
    ]);
    return [head, indent([hardline, arms]), hardline, '}'];
  },
  matcharm({ conds, body }, printer) {
    const tests = conds?.map((test) => printer.print(test, anyOperator, doubleArrow));
    return [tests ? group(join(commaLine, tests)) : 'default', ' => ', printer.print(body)];
  },
} satisfies Rules;
