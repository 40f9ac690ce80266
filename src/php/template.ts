// Templates of PHP code: expression`strtoupper(${text})`. The text is parsed once for each place that it is written in.
import * as php from './builders.ts';
import { withValidInterpolation } from './interpolation.ts';
import { blankLineBefore, copyLayout, keepParentheses, layoutOf, trailingComment } from './layout.ts';
import type * as ast from './nodes.ts';
import type { Node } from './nodes.ts';
import { parsePhp, PhpSyntaxError } from './parse.ts';
import { isNode, isStatement, walk } from './traverse.ts';

/** A node, a list of nodes, or a JavaScript value that becomes a literal. */
export type Placeholder = Node | php.Primitive | readonly (Node | php.Primitive)[];

const prefix = '__tusk_placeholder_';
const parsed = {
  expression: new WeakMap<TemplateStringsArray, ast.Statement[]>(),
  statements: new WeakMap<TemplateStringsArray, ast.Statement[]>(),
};

export function expression(text: TemplateStringsArray, ...values: Placeholder[]): ast.Expression {
  const [statement] = instantiate('expression', text, values);
  return (statement as ast.Return).expr!;
}

/** A placeholder that stands for statements needs no semicolon after it. */
export function statements(text: TemplateStringsArray, ...values: Placeholder[]): ast.Statement[] {
  return instantiate('statements', text, values);
}

function instantiate(form: keyof typeof parsed, text: TemplateStringsArray, values: Placeholder[]): ast.Statement[] {
  try {
    let template = parsed[form].get(text);
    if (!template) parsed[form].set(text, (template = parseTemplate(form, text)));
    return fillList(template, values) as ast.Statement[];
  } catch (error) {
    const reason = error instanceof PhpSyntaxError ? error.reason : (error as Error).message;
    throw new Error(`Bad PHP template \`${text.raw.join('${…}').trim()}\`: ${reason}`, { cause: error });
  }
}

function parseTemplate(form: keyof typeof parsed, text: TemplateStringsArray): ast.Statement[] {
  // The raw text is used, so that `\Foo\bar("\n")` is written as in PHP. Only JavaScript's own escapes are undone.
  const pieces = text.raw.map((piece) => piece.replace(/\\(`|\$(?=\{))/g, '$1'));
  const code = pieces.reduce((before, piece, index) => {
    const isAlone = form === 'statements' && standsAlone(before, piece, index === pieces.length - 1);
    const variable = `$${prefix}${index - 1}_`;
    // In a string, the letters after a placeholder would become part of its name.
    const runsOn = /^[\w\x80-\uffff]/.test(piece) && isInString(before);
    return `${before}${runsOn ? `{${variable}}` : variable}${isAlone ? ';' : ''}${piece}`;
  });
  const program = parsePhp(form === 'expression' ? `<?php return ${code}\n;` : `<?php ${code}\n`);
  if (form === 'expression' && (program.children.length !== 1 || !(program.children[0] as ast.Return).expr)) {
    throw new Error('it must hold one expression');
  }
  const found = new Set<number>();
  walk(program, (node) => void found.add(placeholderIndex(node)));
  const lost = pieces.findIndex((_, index) => index > 0 && !found.has(index - 1));
  if (lost > 0) throw new Error(`placeholder ${lost} is in a name, a comment or a plain string, where no node can be`);
  walk(program, (node, parent) => {
    if (node.kind === 'program' || node.kind === 'block') keepSpacing(node);
    // As in `$a || ($b && $c)`, where the author has judged that they help the reader.
    if (node.kind === 'bin' && parent?.kind === 'bin' && 'parenthesizedExpression' in node) keepParentheses(node);
  });
  return program.children;
}

/** Whether a placeholder between these two texts is a whole statement that lacks its semicolon. */
function standsAlone(before: string, after: string, isLast: boolean): boolean {
  const code = before.replace(/^\s*\/\/.*$/gm, '');
  // The braces of `->{...}`, `${...}`, `"{...}"` and `match` hold an expression.
  if (!/(^|[;}]|(^|[\s)])\{|^\s*(case\b.*|default):)\s*$(?![^])/m.test(code)) return false;
  if (isInString(code)) return false;
  return (
    /^\s*(\}|\$|\/[/*]|(?!(instanceof|and|or|xor|as)\b)[a-z_\\])/i.test(after) ||
    (after.trim() === '' && isLast) ||
    /^\s+$/.test(after)
  );
}

function isInString(code: string): boolean {
  return /["']/.test(code.replace(/'(\\.|[^'\\])*'|"(\\.|[^"\\])*"/gs, ''));
}

/** Copies have no positions, so the blank lines and same-line comments of the template become layout hints. */
function keepSpacing({ children }: ast.Program | ast.Block): void {
  children.forEach((child, index) => {
    const start = (child.leadingComments?.[0] ?? child).loc?.start.line ?? 0;
    if (start > (children[index - 1]?.loc?.end.line ?? Infinity) + 1) blankLineBefore(child);
    if (child.trailingComments && child.trailingComments[0].loc?.start.line === child.loc?.end.line) {
      trailingComment(child, withoutPosition(child.trailingComments.shift()!));
    }
  });
}

function placeholderIndex(node: Node): number {
  const name = node.kind === 'variable' || node.kind === 'identifier' ? node.name : null;
  if (typeof name !== 'string' || !name.startsWith(prefix) || !/^\d+_$/.test(name.slice(prefix.length))) return -1;
  return parseInt(name.slice(prefix.length), 10);
}

function toNodes(value: Placeholder, index: number): Node[] {
  return (Array.isArray(value) ? value : [value]).map((item) => {
    if (isNode(item)) return item;
    if (item === null || ['string', 'number', 'boolean'].includes(typeof item)) return php.literal(item);
    throw new Error(`placeholder ${index + 1} is ${item === undefined ? 'undefined' : 'no PHP node or literal'}`);
  });
}

function toStatement(node: Node): ast.Statement {
  return isStatement(node) ? (node as ast.Statement) : php.statement(node as ast.Expression);
}

function rejectStatements(nodes: Node[], index: number): Node[] {
  const statement = nodes.find((node) => isStatement(node) && !(node.kind === 'class' && node.isAnonymous));
  if (statement) throw new Error(`placeholder ${index + 1} needs an expression, not a "${statement.kind}" statement`);
  return nodes;
}

/** What a template node that is nothing but a placeholder stands for in a list, or null for any other node. */
function expandPlaceholder(node: Node, values: Placeholder[]): Node[] | null {
  let inner = node;
  if (node.kind === 'expressionstatement') inner = node.expression;
  if (node.kind === 'entry' && !node.key && !node.unpack && !node.byRef) inner = node.value;
  if (node.kind === 'parameter') inner = node.name;
  const index = placeholderIndex(inner);
  if (index < 0) return null;
  const nodes = toNodes(values[index], index);
  if (node.kind === 'parameter') return nodes.every(({ kind }) => kind === 'parameter') ? nodes : null;
  if (node.kind === 'entry') return php.array(rejectStatements(nodes, index) as php.ArrayItem[]).items;
  if (node.kind !== 'expressionstatement') {
    rejectStatements(nodes, index);
    // `use (&${x})` must not make a reference of the other uses of the same node.
    return (node as ast.Variable).byref ? nodes.map((item) => copyLayout(item, { ...item, byref: true })) : nodes;
  }
  const filled = nodes.map(toStatement);
  return filled.length > 0 ? withSurroundings(node, filled) : filled;
}

/** Moves the comments and the blank line of a placeholder onto copies of its statements, which may be used elsewhere. */
function withSurroundings(placeholder: Node, filled: Node[]): Node[] {
  const copyAt = (index: number) => (filled[index] = copyLayout(filled[index], { ...filled[index] }));
  const { leadingComments, trailingComments } = placeholder;
  const { blankLineBefore: isApart, sameLineComments = [] } = layoutOf(placeholder);
  const last = filled.length - 1;
  if (leadingComments) {
    const first = copyAt(0);
    first.leadingComments = [...leadingComments.map(withoutPosition), ...(first.leadingComments ?? [])];
  }
  if (trailingComments?.length) {
    const final = copyAt(last);
    final.trailingComments = [...(final.trailingComments ?? []), ...trailingComments.map(withoutPosition)];
  }
  if (isApart) blankLineBefore(copyAt(0));
  for (const comment of sameLineComments) trailingComment(copyAt(last), comment);
  return filled;
}

function withoutPosition({ value }: ast.Comment): ast.Comment {
  return php.comment(value);
}

function fillList(items: Node[], values: Placeholder[]): Node[] {
  return items.flatMap((item) => expandPlaceholder(item, values) ?? fill(item, values));
}

function fillField(parent: Node, key: string, child: Node, values: Placeholder[]): Node {
  const nodes = child.kind === 'parameter' ? null : expandPlaceholder(child, values);
  if (!nodes) return fill(child, values);
  if (child.kind === 'expressionstatement' && nodes.length !== 1) return php.block(nodes as ast.Statement[]);
  const place = `placeholder ${placeholderIndex(child) + 1}`;
  if (nodes.length !== 1) throw new Error(`${place} takes one node, not a list of ${nodes.length}`);
  const [node] = nodes;
  if (child.kind === 'identifier') {
    if (node.kind === 'variable' && typeof node.name === 'string') return php.identifier(node.name);
    throw new Error(`${place} needs a variable`);
  }
  return fitted(parent, key, node);
}

/** Gives the node the form that PHP needs in this field: a member's name may need braces, and a callee parentheses. */
function fitted(parent: Node, key: string, node: Node): Node {
  if (key === 'offset' && parent.kind !== 'offsetlookup' && node.kind !== 'identifier') {
    const member = node as ast.Expression;
    if (parent.kind !== 'staticlookup') return php.property(member, member).offset;
    return (php.staticCall('self', member).what as ast.StaticLookup).offset;
  }
  // A placeholder is a unit: a property in `${callee}()` is read and its value called.
  if (key === 'what' && parent.kind === 'call' && node.kind !== 'name') return php.invoke(node as ast.Expression).what;
  return node;
}

function fill(node: Node, values: Placeholder[]): Node {
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(node)) {
    if (key === 'loc' || (key === 'raw' && node.kind === 'encapsed')) continue;
    if (Array.isArray(value)) copy[key] = fillList(value, values);
    else copy[key] = isNode(value) ? fillField(node, key, value, values) : value;
  }
  const filled = copy as unknown as Node;
  return copyLayout(node, filled.kind === 'encapsed' ? withValidInterpolation(filled) : filled);
}
