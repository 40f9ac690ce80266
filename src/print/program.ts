// The file as a whole: its tags, its header and the text outside the tags.
import { string } from '../php/builders.ts';
import { copyLayout } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { body, commentsOnly, statementList, withBrace } from './blocks.ts';
import { hasComments } from './comments.ts';
import { boundary, bracketed, group, hardline, join, verbatim, type Doc } from './document.ts';
import { commaLine, trailingComma } from './lists.ts';
import { oneOf, qualifiedName } from './names.ts';
import type { Printer, Rules } from './printer.ts';
import { visible } from './spacing.ts';

export const programRules = {
  namespace(node, printer) {
    const head = node.name ? `namespace ${qualifiedName(node.name)}` : 'namespace';
    if (isBraced(node)) return [head, ' ', withBrace(body(node.children, false, printer))];
    const statements = statementList(node.children, printer);
    return statements.length > 0 ? [head, ';', hardline, hardline, statements] : [head, ';'];
  },
  usegroup(node, printer) {
    const items = printer.all(node.items);
    if (!node.name) return ['use ', importType(node), join(', ', items), ';'];
    const list = group(bracketed('\\{', [join(commaLine, items), trailingComma(printer)], '}'));
    return ['use ', importType(node), qualifiedName(node.name.replace(/\\$/, '')), list, ';'];
  },
  useitem: (node, printer) => [
    importType(node),
    qualifiedName(node.name),
    node.alias ? [' as ', printer.print(node.alias)] : '',
  ],
  declare(node, printer) {
    const head = ['declare(', join(', ', printer.all(node.directives)), ')'];
    if (node.mode !== 'none') return [head, ' ', withBrace(body(node.children, false, printer))];
    const statements = statementList(node.children, printer);
    return statements.length > 0 ? [head, ';', hardline, hardline, statements] : [head, ';'];
  },
  declaredirective: (node, printer) => [
    printer.print(node.key),
    printer.isPratphall ? ' = ' : '=',
    printer.print(node.value),
  ],
  inline: (node, printer) =>
    isPlainText(node) ? [leaveCode(node), verbatim('<?php')] : ['echo ', printer.print(string(node.value)), ';'],
  halt: (node) => [boundary, '__halt_compiler();', verbatim(node.after)],
  program,
} satisfies Rules;

function importType({ type }: ast.UseGroup | ast.UseItem): string {
  return type ? `${oneOf(type, /^(function|const)$/, 'type of import')} ` : '';
}

function isBraced(node: ast.Node): boolean {
  return node.kind === 'namespace' && (node.withBrackets || !node.name);
}

/** Text with an opening tag in it has to be echoed. A bare `<?` is one under the default `short_open_tag`. */
function isPlainText(node: ast.Node | undefined): boolean {
  return node?.kind === 'inline' && !/<\?|\p{Surrogate}/u.test(node.value);
}

/** PHP drops one line break after the closing tag. */
function leaveCode({ value }: ast.Inline): Doc {
  return [boundary, verbatim(/^[\r\n]/.test(value) ? `?>\n${value}` : `?>${value}`)];
}

function program(node: ast.Program, printer: Printer): Doc {
  let statements = visible(node.children, printer);
  // PHP does not allow both forms of namespace in one file.
  if (statements.some(isBraced)) {
    statements = statements.map((item) =>
      item.kind === 'namespace' ? copyLayout(item, { ...item, withBrackets: true }) : item,
    );
  }
  const isBareText = (item: ast.Node | undefined) => isPlainText(item) && !hasComments(item!);
  const before = isBareText(statements[0]) ? verbatim((statements.shift() as ast.Inline).value) : '';
  statements = visible(
    [commentsOnly(node.leadingComments), ...statements, commentsOnly(node.trailingComments)],
    printer,
  );
  if (statements.length === 0) return before || ['<?php', hardline];

  const after = isBareText(statements.at(-1)) ? leaveCode(statements.pop() as ast.Inline) : '';
  const last = statements.at(-1);
  const isHalted = (last?.kind === 'namespace' ? last.children.at(-1) : last)?.kind === 'halt';
  const code = last ? [hardline, statementList(statements, printer), isHalted ? '' : hardline] : '';
  return [before, '<?php', hardline, code, after];
}
