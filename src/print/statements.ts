// Statements that neither branch nor loop.
import type * as ast from '../php/nodes.ts';
import { blockBody, withBrace } from './blocks.ts';
import { group, indent, join, type Doc } from './document.ts';
import { argumentList, commaLine } from './lists.ts';
import type { Printer, Rules } from './printer.ts';

export const statementRules = {
  block: (node, printer) => withBrace(blockBody({ ...node, leadingComments: [], trailingComments: [] }, printer, node)),
  noop: () => '',
  expressionstatement: (node, printer) => [printer.print(node.expression), ';'],
  echo: ({ expressions }, printer) =>
    printer.isPratphall && expressions.length === 1
      ? ['echo', argumentList(expressions, printer), ';']
      : keywordWith('echo', expressions, printer),
  return: (node, printer) => keywordWith('return', node.expr ? [node.expr] : [], printer),
  break: (node, printer) => keywordWith('break', node.level ? [node.level] : [], printer),
  continue: (node, printer) => keywordWith('continue', node.level ? [node.level] : [], printer),
  goto: (node, printer) => keywordWith('goto', [node.label], printer),
  label: (node, printer) => [printer.print(node.name), ':'],
  unset: (node, printer) => ['unset', argumentList(node.variables, printer, true), ';'],
  global: (node, printer) => keywordWith('global', node.items, printer),
  static: (node, printer) => keywordWith('static', node.variables, printer),
  staticvariable: ({ variable, defaultValue }, printer) => [
    printer.print(variable),
    defaultValue ? [' = ', printer.print(defaultValue)] : '',
  ],
  constantstatement: (node, printer) => keywordWith('const', node.constants, printer),
  constant: (node, printer) => [printer.print(node.name), ' = ', printer.print(node.value)],
} satisfies Rules;

function keywordWith(keyword: string, nodes: readonly ast.Node[], printer: Printer): Doc {
  if (nodes.length === 0) return `${keyword};`;
  // The first is on the keyword's line, so what breaks inside it is indented from there.
  const [first, ...rest] = printer.all(nodes);
  return [keyword, ' ', rest.length === 0 ? first : group([first, indent([commaLine, join(commaLine, rest)])]), ';'];
}
