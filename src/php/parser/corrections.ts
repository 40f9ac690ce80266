// Overrides for the methods of php-parser that misread valid PHP, and repairs to the tree that it gives.
import type * as ast from '../nodes.ts';
import { forEachChild, walk } from '../traverse.ts';
import type { Parser, Token } from './engine.ts';
import { readExpression, readVariable } from './expressions.ts';
import { correctLexer } from './string-lexer.ts';
import { correctEncapsed, correctString, readNowdoc } from './strings.ts';

export function correctParser(parser: Parser): void {
  const original = Object.getPrototypeOf(parser) as Parser;
  const { tok } = parser;

  const readExpressionStatement = () => {
    const finish = parser.node('expressionstatement');
    const expression = parser.read_expr();
    parser.expectEndOfStatement();
    return finish<ast.Statement>(expression);
  };
  // php-parser takes `function () {};` for a declaration, and `static fn () => 1;` for static variables.
  const startsExpression = () =>
    (parser.token === tok.T_FUNCTION && isAt(parser, /function\s*&?\s*\(/iy)) ||
    (parser.token === tok.T_STATIC && parser.peekSkipComments() !== tok.T_VARIABLE) ||
    (parser.token === tok.T_STRING && parser.peekSkipComments() !== ':');

  correctLexer(parser.lexer);
  Object.assign(parser.ast, { resolvePrecedence: (node: ast.Node) => node });
  Object.assign(parser, {
    node(kind?: string) {
      // Comments are still collected, but none is attached.
      parser._docIndex = Infinity;
      return parser.ast.prepare(kind, null, parser);
    },
    peek: () => keepingLexerMode(parser, original.peek),
    peekSkipComments: () => keepingLexerMode(parser, original.peekSkipComments),
    // A class body does not expect the `(` of `(A&B)|null $property`, so it is shown another start of a type.
    read_member_flags(asInterface: boolean) {
      const flags = readModifiers(parser, () => original.read_member_flags.call(parser, asInterface));
      if (parser.token === '(') parser.token = '?';
      return flags;
    },
    read_promoted: () => readModifiers(parser, () => original.read_promoted.call(parser)),
    // php-parser refuses a named argument after `...$list`.
    read_non_empty_argument_list: () => parser.read_function_list(() => parser.read_argument(), ','),
    read_optional_type() {
      if (parser.text() === '(') parser.token = '(';
      return original.read_optional_type.call(parser);
    },
    read_expr: () => readExpression(parser),
    read_variable: () => (parser.token === '&' ? parser.read_byref(() => readVariable(parser)) : readVariable(parser)),
    read_statement: () => (startsExpression() ? readExpressionStatement() : original.read_statement.call(parser)),
    read_top_statement: () =>
      startsExpression() ? readExpressionStatement() : original.read_top_statement.call(parser),
    read_inner_statement() {
      if (startsExpression()) return readExpressionStatement();
      // Only at the top level does a class keep its attributes and `readonly`.
      const isDeclaration = parser.token === tok.T_ATTRIBUTE || parser.token === tok.T_READ_ONLY;
      return (isDeclaration ? original.read_top_statement : original.read_inner_statement).call(parser);
    },
    read_scalar() {
      const isNowdoc = parser.token === tok.T_START_HEREDOC && parser.lexer.curCondition === 'ST_NOWDOC';
      return isNowdoc ? readNowdoc(parser) : original.read_scalar.call(parser);
    },
    read_encapsed_string(end: string | number, isBinary?: boolean) {
      const start = parser.lexer.yylloc.first_offset;
      const node = original.read_encapsed_string.call(parser, end, isBinary);
      correctEncapsed(parser, node, start);
      return node;
    },
    // The text of strings is worked out afterwards, and these two fail on some that are valid.
    resolve_special_chars: (text: string) => text,
    remove_heredoc_leading_whitespace_chars: (text: string) => text,
  });
}

function isAt({ lexer }: Parser, stickyPattern: RegExp): boolean {
  stickyPattern.lastIndex = lexer.yylloc.first_offset;
  return stickyPattern.test(lexer._input);
}

/** From PHP 8.4 on, php-parser takes the `(` of `private (A&B)|null` for that of `private(set)`. */
function readModifiers(parser: Parser, read: () => unknown): unknown {
  const { version } = parser;
  if (!isAt(parser, /[a-z\s]*\(\s*set\s*\)/iy)) parser.version = 803;
  const modifiers = read();
  parser.version = version;
  return modifiers;
}

/** After a peek, php-parser rewinds the lexer but not its mode, and then takes the name in `$a->class` for a keyword. */
function keepingLexerMode(parser: Parser, peek: () => Token): Token {
  const { conditionStack, curCondition, stateCb, tokens } = parser.lexer;
  const mode = { conditionStack: [...conditionStack], curCondition, stateCb, tokens: [...tokens] };
  const token = peek.call(parser);
  Object.assign(parser.lexer, mode);
  return token;
}

export function correctTree(program: ast.Program): void {
  walk(program, correctNode, coverChildren);
}

function correctNode(node: ast.Node, parent: ast.Node | null): void {
  // An empty statement leaves a null in some lists.
  if ('children' in node) node.children = node.children.filter(Boolean);
  if (node.kind === 'namespace') node.name = String(node.name);
  if (node.kind === 'string' && !(parent?.kind === 'encapsedpart' && parent.syntax === null)) correctString(node);
  if (node.kind === 'class' || node.kind === 'trait' || node.kind === 'enum') dropInheritedAttributes(node.body);
}

/** The attributes of a class constant are also given to the members after it. */
function dropInheritedAttributes(members: ast.Member[]): void {
  const seen = new Set<ast.AttrGroup[] | undefined>();
  for (const member of members) {
    const itself = 'attrGroups' in member ? [member] : [];
    const owners = member.kind === 'propertystatement' ? member.properties : itself;
    const attributes = owners[0]?.attrGroups;
    if (seen.has(attributes)) for (const owner of owners) owner.attrGroups = [];
    seen.add(attributes);
  }
}

/** Operators and lookups are begun after their first operand is read, and declarations after their attributes. */
function coverChildren(node: ast.Node): void {
  const { loc } = node;
  if (!loc) return;
  forEachChild(node, (child) => {
    if (child.loc && child.loc.start.offset < loc.start.offset) loc.start = child.loc.start;
    if (child.loc && child.loc.end.offset > loc.end.offset) loc.end = child.loc.end;
  });
}
