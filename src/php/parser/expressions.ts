// Replaces php-parser's reader of expressions. That one nests everything to the right and then rotates the tree by
// PHP 7's table, which misreads `'a' . $b + 1`, `(int) $a ** 2`, `print $a and $b` and `$a ? $b : $c or $d`. It also
// rejects `(new A())->b[$i + 1]` and `clone ($a ?? $b)`, and overflows the stack on long chains.
import type * as ast from '../nodes.ts';
import type { Expression } from '../nodes.ts';
import { associativity, precedence, type Operator } from '../precedence.ts';
import { accept, consume, type Parser } from './engine.ts';

const assignmentOperator = /^([-+*/%.&|^]|\*\*|<<|>>|\?\?)?=$/;
const binaryOperator = /^(or|xor|and|instanceof|\?\?|\|[|>]?|&&?|[=!]==?|<=>|<[<=>]?|>[>=]?|\*\*?|[-+./%^])$/;
const assignable = /^(variable|list|.*lookup)$/;

const casts: Record<string, ast.CastType> = {
  T_INT_CAST: 'int',
  T_DOUBLE_CAST: 'float',
  T_STRING_CAST: 'string',
  T_ARRAY_CAST: 'array',
  T_OBJECT_CAST: 'object',
  T_BOOL_CAST: 'bool',
  T_UNSET_CAST: 'unset',
};

/** The spelling of the current token, if it can be an operator. */
function operatorText(parser: Parser): string {
  const isText = parser.token === parser.tok.T_INLINE_HTML || parser.token === parser.EOF;
  return isText ? '' : parser.text().toLowerCase();
}

function infixOperator(parser: Parser): Operator | undefined {
  const text = operatorText(parser);
  if (text !== '?' && !binaryOperator.test(text)) return undefined;
  return (text === '<>' ? '!=' : text) as Operator;
}

/** `$a + $b + $c` is valid, and `$a < $b < $c` is not. */
function chains(operator: Operator): boolean {
  return associativity[operator] !== 'none' || operator === '?' || operator === 'instanceof';
}

/** Reads an expression whose operators bind at least as tightly as `lowest`. */
export function readExpression(parser: Parser, lowest = 0): Expression {
  let left = readOperand(parser);
  for (let previous: Operator | null = null; ;) {
    const operator = infixOperator(parser);
    if (!operator || precedence[operator] < lowest) return left;
    const level = precedence[operator];
    if (previous && precedence[previous] === level && !chains(operator)) parser.error();
    const finish = parser.node();
    parser.next();
    if (operator === '?') {
      const yes = parser.token === ':' ? null : parser.read_expr();
      // Only `$a ?: $b ?: $c` may go without parentheses since PHP 8.
      if (previous === '?' && (yes || (left as ast.RetIf).trueExpr)) {
        parser.raiseError('Nested ternary operators need parentheses');
      }
      consume(parser, ':');
      left = finish('retif', left, yes, readExpression(parser, level + 1));
    } else if (operator === 'instanceof') {
      left = finish('bin', operator, left, readClassOperand(parser));
    } else {
      const right = readExpression(parser, associativity[operator] === 'right' ? level : level + 1);
      left = finish('bin', operator, left, right);
    }
    previous = operator;
  }
}

function readOperand(parser: Parser): Expression {
  const prefixed = readPrefixed(parser);
  if (prefixed) return prefixed;
  let target = readVariable(parser);
  const text = operatorText(parser);
  if (target.kind === 'array' && text === '=') target = parser.convertToList(target);
  const isStep = text === '++' || text === '--';
  if (!isStep && !assignmentOperator.test(text)) return target;
  const isConstant = target.kind === 'staticlookup' && target.offset.kind === 'identifier';
  if (isConstant || !assignable.test(target.kind)) parser.error();
  const finish = parser.node();
  parser.next();
  if (isStep) return finish('post', text[0], target);
  if (text === '=' && accept(parser, '&')) return finish('assignref', target, readVariable(parser));
  // An assignment takes the variable before it whatever precedes that: `!$a = f()` is `!($a = f())`.
  return finish('assign', target, readExpression(parser, precedence['=']), text);
}

function readPrefixed(parser: Parser): Expression | null {
  const { token, tok } = parser;
  if (token === tok.T_VARIABLE) return null;
  const text = parser.text();
  const finish = parser.node();
  const operand = (operator: Operator) => readExpression(parser.next(), precedence[operator]);
  switch (token) {
    case '!':
      return finish('unary', token, operand('!'));
    case '-':
    case '+':
    case '~':
      return finish('unary', token, operand('unary'));
    case '@':
      return finish('silent', operand('unary'));
    case tok.T_INC:
    case tok.T_DEC:
      return finish('pre', text[0], readVariable(parser.next()));
    case tok.T_PRINT:
      return finish('print', operand('print'));
    case tok.T_YIELD_FROM:
      return finish('yieldfrom', operand('yield'));
    case tok.T_YIELD:
      return finish('yield', ...readYielded(parser.next()));
    case tok.T_CLONE:
      return finish('clone', ...readCloned(parser.next()));
  }
  const cast = castAt(parser, text);
  return cast ? finish('cast', cast, text, operand('unary')) : null;
}

function castAt({ token, tok }: Parser, text: string): ast.CastType | undefined {
  if (typeof token !== 'number' || !text.startsWith('(')) return undefined;
  const name = Object.keys(casts).find((each) => tok[each] === token);
  if (!name) return undefined;
  return /binary/i.test(text) ? 'binary' : casts[name];
}

function readYielded(parser: Parser): [value: Expression | null, key: Expression | null] {
  if (!startsExpression(parser)) return [null, null];
  const first = readExpression(parser, precedence.yield);
  if (parser.token !== parser.tok.T_DOUBLE_ARROW) return [first, null];
  return [readExpression(parser.next(), precedence.yield), first];
}

/** PHP 8.5 has `clone($object, $properties)`. */
function readCloned(parser: Parser): [what: Expression, properties: Expression | null] {
  if (!accept(parser, '(')) return [readExpression(parser, precedence.clone), null];
  const what = parser.read_expr();
  const properties = accept(parser, ',') ? parser.read_expr() : null;
  consume(parser, ')');
  return [properties ? what : readLookups(parser, parenthesized(what)), properties];
}

function startsExpression(parser: Parser): boolean {
  const text = operatorText(parser);
  return text === '-' || text === '+' || !(/^([,;:)\]}?]|=>|as|\?>\s*|)$/.test(text) || binaryOperator.test(text));
}

function parenthesized(expression: Expression): Expression {
  return Object.assign(expression, { parenthesizedExpression: true });
}

function readParenthesized(parser: Parser): Expression {
  consume(parser, '(');
  const expression = parser.read_expr();
  consume(parser, ')');
  return parenthesized(expression);
}

function isName({ token, tok }: Parser): boolean {
  return (
    token === tok.T_STRING ||
    token === tok.T_NAME_QUALIFIED ||
    token === tok.T_NAME_FULLY_QUALIFIED ||
    token === tok.T_NAME_RELATIVE
  );
}

/** Reads a primary expression with the lookups and calls that follow it. */
export function readVariable(parser: Parser): Expression {
  return readLookups(parser, readPrimary(parser));
}

function readPrimary(parser: Parser): Expression {
  const { token, tok } = parser;
  if (token === tok.T_VARIABLE || token === '$') return parser.read_simple_variable();
  if (token === '(') return readParenthesized(parser);
  if (token === tok.T_NEW) return readNew(parser);
  if (token === tok.T_STATIC && parser.peekSkipComments() === tok.T_DOUBLE_COLON) return readClassName(parser);
  if (token === tok.T_LIST) {
    const finish = parser.node('list');
    consume(parser.next(), '(');
    const items = parser.read_array_pair_list(false);
    consume(parser, ')');
    return finish(items, false);
  }
  if (isName(parser)) return readName(parser);
  if (parser.is('SCALAR')) return parser.read_scalar();
  if (parser.is('VARIABLE') && token !== tok.T_STATIC) parser.error();
  if (token === tok.T_STATIC && ![tok.T_FN, tok.T_FUNCTION].includes(parser.peekSkipComments() as number)) {
    parser.next().error();
  }
  // What is left starts with a keyword and is read correctly: closures, `match`, `isset`, `include`, `throw`, `exit`.
  return parser.read_expr_item();
}

/** A name, or one of the constants that have nodes of their own. */
function readName(parser: Parser): Expression {
  const finish = parser.node();
  const text = parser.text();
  if (!/^(true|false|null)$/i.test(text)) return parser.read_namespace_name();
  parser.next();
  return /^null$/i.test(text) ? finish('nullkeyword', text) : finish('boolean', /^true$/i.test(text), text);
}

function readLookups(parser: Parser, base: Expression, withCalls = true): Expression {
  const { tok } = parser;
  for (let what = base; ;) {
    const { token } = parser;
    if (token === '(' && withCalls) {
      what = parser.node('call')(what, parser.read_argument_list());
    } else if (token === '[') {
      const finish = parser.node('offsetlookup');
      const offset = parser.next().token !== ']' && parser.read_expr();
      consume(parser, ']');
      what = finish(what, offset);
    } else if (token === tok.T_OBJECT_OPERATOR || token === tok.T_NULLSAFE_OBJECT_OPERATOR) {
      const finish = parser.node(token === tok.T_OBJECT_OPERATOR ? 'propertylookup' : 'nullsafepropertylookup');
      what = finish(
        what,
        parser.peekSkipComments() === '$' ? parser.next().read_simple_variable() : parser.read_what(),
      );
    } else if (token === tok.T_DOUBLE_COLON) {
      what = parser.read_static_getter(what);
    } else {
      return what;
    }
  }
}

function readClassName(parser: Parser): Expression {
  if (parser.token !== parser.tok.T_STATIC) return parser.read_namespace_name(true);
  const finish = parser.node('staticreference');
  const text = parser.text();
  parser.next();
  return finish(text);
}

/** What follows `new` or `instanceof`. */
function readClassOperand(parser: Parser): Expression {
  if (parser.token === '(') return readParenthesized(parser);
  const isVariable = parser.token === parser.tok.T_VARIABLE || parser.token === '$';
  return readLookups(parser, isVariable ? parser.read_simple_variable() : readClassName(parser), false);
}

function readNew(parser: Parser): Expression {
  const { T_CLASS, T_ATTRIBUTE, T_READ_ONLY } = parser.tok;
  if ([T_CLASS, T_ATTRIBUTE, T_READ_ONLY].includes(parser.peekSkipComments() as number)) return parser.read_new_expr();
  const finish = parser.node('new');
  const what = readClassOperand(parser.next());
  return finish(what, parser.token === '(' ? parser.read_argument_list() : []);
}
