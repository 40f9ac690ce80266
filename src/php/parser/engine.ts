// The parts of php-parser's internals that the corrections in this folder build on.
import type * as ast from '../nodes.ts';

export type Token = string | number;

/** Finishes a node that began at the token where `Parser.node` was called. */
type Finish = <T = ast.Expression>(...fields: unknown[]) => T;

export interface Lexer {
  _input: string;
  offset: number;
  tok: Record<string, number>;
  conditionStack: string[];
  curCondition: string;
  stateCb: unknown;
  tokens: unknown[];
  yylloc: { first_offset: number };
  heredoc_label: { label: string };
  begin(condition: string): void;
  popState(): void;
  consume(length: number): void;
  consume_VARIABLE(): Token;
}

export interface Parser {
  token: Token;
  tok: Record<string, number>;
  EOF: number;
  version: number;
  /** Line, column and offset of the end of the previous token. */
  prev: [number, number, number];
  lexer: Lexer;
  ast: { prepare(kind: string | undefined, comments: null, parser: Parser): Finish };
  _docIndex: number;
  next(): Parser;
  text(): string;
  peek(): Token;
  peekSkipComments(): Token;
  is(group: string): boolean;
  node(kind?: string): Finish;
  expect(token: Token): boolean;
  expectEndOfStatement(): boolean;
  error(expected?: Token): never;
  raiseError(message: string): never;
  convertToList(array: ast.ArrayLiteral): ast.List;
  read_argument(): ast.Argument;
  read_argument_list(): ast.Argument[];
  read_array_pair_list(shortForm: boolean): ast.List['items'];
  read_attr_list(): ast.AttrGroup[];
  read_byref(read: () => ast.Expression): ast.Expression;
  read_encapsed_string(end: Token, isBinary?: boolean): ast.Encapsed;
  read_expr(): ast.Expression;
  read_expr_item(): ast.Expression;
  read_function_list<T>(read: () => T, separator: Token): T[];
  read_inner_statement(): ast.Statement | null;
  read_member_flags(asInterface: boolean): unknown;
  read_namespace_name(resolveReference?: boolean): ast.ClassReference;
  read_new_expr(): ast.New;
  read_optional_type(): unknown;
  read_promoted(): unknown;
  read_scalar(): ast.Expression;
  read_simple_variable(): ast.Variable;
  read_statement(): ast.Statement | null;
  read_static_getter(what: ast.Expression): ast.StaticLookup;
  read_top_statement(): ast.Statement | null;
  read_variable(): ast.Expression;
  read_what(): ast.PropertyLookup['offset'];
}

export function accept(parser: Parser, token: Token): boolean {
  if (parser.token !== token) return false;
  parser.next();
  return true;
}

export function consume(parser: Parser, token: Token): void {
  parser.expect(token);
  parser.next();
}
