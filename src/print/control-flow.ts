// Branches and loops. The `endif` syntax is printed with braces.
import { layoutOf } from '../php/layout.ts';
import type * as ast from '../php/nodes.ts';
import { blockBody, body, commentsOnly, contentsOf, statementList, withBrace } from './blocks.ts';
import { trailingComments } from './comments.ts';
import { bracketed, group, hardline, indent, join, line, type Doc } from './document.ts';
import { condition } from './operators.ts';
import type { Printer, Rules } from './printer.ts';

export const controlRules = {
  if: ifChain,
  while: (node, printer) => [header('while', condition(node.test, printer)), clause(node.body, printer).doc],
  do(node, printer) {
    const { doc, gap } = clause(node.body, printer);
    return ['do', doc, gap, header('while', condition(node.test, printer)), ';'];
  },
  for(node, printer) {
    const [init, test, increment] = [node.init, node.test, node.increment].map((list, index) =>
      list.length > 0 ? [index > 0 ? line : '', join(', ', printer.all(list))] : '',
    );
    return [header('for', [init, ';', test, ';', increment]), clause(node.body, printer).doc];
  },
  foreach(node, printer) {
    const key = node.key ? [printer.print(node.key), ' => '] : '';
    const head = header('foreach', [printer.print(node.source), ' as ', key, printer.print(node.value)]);
    return [head, clause(node.body, printer).doc];
  },
  switch: (node, printer) => [
    header('switch', condition(node.test, printer)),
    ' ',
    withBrace(blockBody(node.body, printer)),
  ],
  case(node, printer) {
    const statements = node.body ? statementList(contentsOf(node.body), printer) : [];
    const label = node.test ? ['case ', printer.print(node.test), ':'] : 'default:';
    return statements.length > 0 ? [label, indent([hardline, statements])] : label;
  },
  try: (node, printer) => [
    'try',
    clause(node.body, printer).doc,
    node.catches.map((handler) => [
      ' ',
      printer.annotate(handler, catchClause(handler, printer, handler.leadingComments)),
    ]),
    node.always ? [' finally', clause(node.always, printer).doc] : '',
  ],
  catch: (node, printer) => catchClause(node, printer),
} satisfies Rules;

function header(keyword: string, contents: Doc): Doc {
  return group(bracketed(`${keyword} (`, contents, ')'));
}

interface Clause {
  doc: Doc;
  /** What goes between the clause and an `else` or `while` after it. */
  gap: Doc;
}

/** The body of a branch or loop. `comments` are those of an `elseif` or `catch`, which have no place before it. */
function clause(node: ast.Statement | null, printer: Printer, comments?: ast.Comment[], needsBraces = false): Clause {
  const isCommented = printer.options.comments && Boolean(comments?.length || node?.leadingComments?.length);
  const isBare = node && !/^(block|noop|inline|label|function|class|interface|trait|enum)$/.test(node.kind);
  if (isBare && !printer.options.forceBlock && !needsBraces && !isCommented) {
    return { doc: [' ', printer.statement(node)], gap: hardline };
  }
  return { doc: [' ', withBrace(bracedBody(node, printer, comments))], gap: ' ' };
}

function bracedBody(node: ast.Statement | null, printer: Printer, comments?: ast.Comment[]): ReturnType<typeof body> {
  const first = comments ? [commentsOnly(comments)] : [];
  if (node?.kind === 'block') return body([...first, ...contentsOf(node)], layoutOf(node).oneLine, printer);
  return body(node ? [...first, node] : first, false, printer);
}

function ifChain(first: ast.If, printer: Printer): Doc {
  const parts: Doc[] = [];
  const elseIf = printer.options.useElseif ? 'elseif' : 'else if';
  for (let node = first; ;) {
    const { alternate } = node;
    const keyword = node === first ? 'if' : elseIf;
    const head = header(keyword, condition(node.test, printer));
    const comments = node === first ? undefined : node.leadingComments;
    const { doc, gap } = clause(node.body, printer, comments, Boolean(alternate) && wouldTakeElse(node.body));
    parts.push(node === first ? head : printer.mark(node, head), doc);
    if (node !== first) parts.push(trailingComments(node, printer));
    if (!alternate) return parts;
    parts.push(gap);
    if (alternate.kind !== 'if') return [parts, 'else', clause(alternate, printer).doc];
    node = alternate;
  }
}

/** Whether the statement ends in an `if` of its own, to which PHP would give a following `else`. */
function wouldTakeElse(statement: ast.Statement | null): boolean {
  let last = statement;
  while (last?.kind === 'while' || last?.kind === 'for' || last?.kind === 'foreach') last = last.body;
  return last?.kind === 'if';
}

function catchClause(node: ast.Catch, printer: Printer, comments?: ast.Comment[]): Doc {
  const variable = node.variable ? [' ', printer.print(node.variable)] : '';
  return ['catch (', join(' | ', printer.all(node.what)), variable, ')', clause(node.body, printer, comments).doc];
}
