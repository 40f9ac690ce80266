// The types of php-parser's nodes for expressions.
import type { BaseNode, Identifier, Noop } from './base.ts';
import type { Class, Signature } from './declarations.ts';
import type { Block } from './statements.ts';

// prettier-ignore
export type BinaryOperator =
  | 'or' | 'xor' | 'and' | '??' | '||' | '&&' | '|' | '^' | '&' | '==' | '!=' | '===' | '!==' | '<=>'
  | '<' | '<=' | '>' | '>=' | '|>' | '.' | '<<' | '>>' | '+' | '-' | '*' | '/' | '%' | 'instanceof' | '**';

// prettier-ignore
export type AssignmentOperator =
  '=' | '+=' | '-=' | '*=' | '/=' | '%=' | '**=' | '.=' | '&=' | '|=' | '^=' | '<<=' | '>>=' | '??=';

export type UnaryOperator = '!' | '-' | '+' | '~';

export type CastType = 'int' | 'float' | 'string' | 'bool' | 'array' | 'object' | 'binary' | 'unset';

export interface Variable extends BaseNode<'variable'> {
  /** Without the `$`. An expression makes a variable variable. */
  name: string | Expression;
  curly: boolean;
  /** In `use (&$x)` and `foreach (... as &$x)`. */
  byref?: boolean;
}

/** The name of a class, function or constant. A fully qualified one keeps its leading backslash. */
export interface Name extends BaseNode<'name'> {
  name: string;
  /** Unqualified, qualified, fully qualified, or relative (`namespace\name`). */
  resolution: 'uqn' | 'qn' | 'fqn' | 'rn';
}

export interface SelfReference extends BaseNode<'selfreference'> {
  raw?: string;
}

export interface ParentReference extends BaseNode<'parentreference'> {
  raw?: string;
}

export interface StaticReference extends BaseNode<'staticreference'> {
  raw?: string;
}

export interface StringLiteral extends BaseNode<'string'> {
  value: string;
  isDoubleQuote: boolean;
  /** The `b` prefix, which means nothing. */
  unicode: boolean;
  /** The spelling. While it agrees with `value`, it tells the byte `\xFF` from the character `ÿ`. */
  raw?: string;
}

export interface NumberLiteral extends BaseNode<'number'> {
  /** The spelling, without a sign. */
  value: string;
}

export interface BooleanLiteral extends BaseNode<'boolean'> {
  value: boolean;
  raw?: string;
}

export interface NullKeyword extends BaseNode<'nullkeyword'> {
  raw?: string;
}

export interface Magic extends BaseNode<'magic'> {
  value: string;
  raw?: string;
}

export interface Nowdoc extends BaseNode<'nowdoc'> {
  value: string;
  label: string;
  raw?: string;
}

export interface Encapsed extends BaseNode<'encapsed'> {
  value: EncapsedPart[];
  type: 'string' | 'heredoc' | 'shell';
  label?: string;
  raw?: string;
}

/** A piece of an interpolated string, or the braces of `$object->{$name}`. */
export interface EncapsedPart extends BaseNode<'encapsedpart'> {
  expression: Expression;
  /** Null for text, `simple` for `$a`, `complex` for `{$a}`. */
  syntax: 'simple' | 'complex' | null;
  /** The `${a}` form. */
  curly: boolean;
}

export interface ArrayLiteral extends BaseNode<'array'> {
  items: Entry[];
  shortForm: boolean;
}

export interface List extends BaseNode<'list'> {
  items: (Entry | Noop)[];
  shortForm: boolean;
}

export interface Entry extends BaseNode<'entry'> {
  key: Expression | null;
  value: Expression;
  byRef: boolean;
  unpack: boolean;
}

export interface Bin extends BaseNode<'bin'> {
  type: BinaryOperator;
  left: Expression;
  right: Expression;
}

export interface Unary extends BaseNode<'unary'> {
  type: UnaryOperator;
  what: Expression;
}

export interface Pre extends BaseNode<'pre'> {
  type: '+' | '-';
  what: Expression;
}

export interface Post extends BaseNode<'post'> {
  type: '+' | '-';
  what: Expression;
}

export interface Cast extends BaseNode<'cast'> {
  type: CastType;
  expr: Expression;
  raw?: string;
}

export interface Silent extends BaseNode<'silent'> {
  expr: Expression;
}

export interface Assign extends BaseNode<'assign'> {
  left: Expression;
  right: Expression;
  operator: AssignmentOperator;
}

export interface AssignRef extends BaseNode<'assignref'> {
  left: Expression;
  right: Expression;
}

/** The ternary operator. */
export interface RetIf extends BaseNode<'retif'> {
  test: Expression;
  trueExpr: Expression | null;
  falseExpr: Expression;
}

export interface Call extends BaseNode<'call'> {
  what: Expression;
  arguments: Argument[];
}

export interface New extends BaseNode<'new'> {
  what: Expression | Class;
  arguments: Argument[];
}

export interface NamedArgument extends BaseNode<'namedargument'> {
  name: string;
  value: Expression;
}

/** `...$arguments` in a call. */
export interface Variadic extends BaseNode<'variadic'> {
  what: Expression;
}

/** The dots of `strlen(...)`. */
export interface VariadicPlaceholder extends BaseNode<'variadicplaceholder'> {}

export type Argument = Expression | NamedArgument | Variadic | VariadicPlaceholder;

export interface PropertyLookup extends BaseNode<'propertylookup'> {
  what: Expression;
  offset: Identifier | Variable | EncapsedPart;
  byref?: boolean;
}

export interface NullsafePropertyLookup extends BaseNode<'nullsafepropertylookup'> {
  what: Expression;
  offset: Identifier | Variable | EncapsedPart;
}

export interface StaticLookup extends BaseNode<'staticlookup'> {
  what: Expression;
  offset: Identifier | Variable | Literal | EncapsedPart;
  byref?: boolean;
}

/** The braces of `Foo::{$name}`. */
export interface Literal extends BaseNode<'literal'> {
  value: Expression;
}

export interface OffsetLookup extends BaseNode<'offsetlookup'> {
  what: Expression;
  /** False in `$list[]`. */
  offset: Expression | false;
  byref?: boolean;
}

export interface Closure extends BaseNode<'closure'>, Signature {
  uses: Variable[];
  isStatic: boolean;
  body: Block;
}

export interface ArrowFunc extends BaseNode<'arrowfunc'>, Signature {
  isStatic: boolean;
  body: Expression;
}

export interface Match extends BaseNode<'match'> {
  cond: Expression;
  arms: MatchArm[];
}

export interface MatchArm extends BaseNode<'matcharm'> {
  /** Null for `default`. */
  conds: Expression[] | null;
  body: Expression;
}

export interface Isset extends BaseNode<'isset'> {
  variables: Expression[];
}

export interface Empty extends BaseNode<'empty'> {
  expression: Expression;
}

export interface Clone extends BaseNode<'clone'> {
  what: Expression;
  /** The second argument that PHP 8.5 allows. */
  properties?: Expression | null;
}

/** An expression, and a statement as it stands. */
export interface Throw extends BaseNode<'throw'> {
  what: Expression;
}

export interface Yield extends BaseNode<'yield'> {
  key: Expression | null;
  value: Expression | null;
}

export interface YieldFrom extends BaseNode<'yieldfrom'> {
  value: Expression;
}

export interface Include extends BaseNode<'include'> {
  target: Expression;
  once: boolean;
  require: boolean;
}

export interface Print extends BaseNode<'print'> {
  expression: Expression;
}

export interface Exit extends BaseNode<'exit'> {
  expression: Expression | null;
  useDie: boolean;
}

export interface Eval extends BaseNode<'eval'> {
  source: Expression;
}

/** php-parser defines this kind, though it marks references with `byref` fields. */
export interface ByRef extends BaseNode<'byref'> {
  what: Expression;
}

export type ClassReference = Name | SelfReference | ParentReference | StaticReference;

// prettier-ignore
export type Expression =
  | Variable | ClassReference | StringLiteral | NumberLiteral | BooleanLiteral | NullKeyword | Magic | Nowdoc
  | Encapsed | ArrayLiteral | List | Bin | Unary | Pre | Post | Cast | Silent | Assign | AssignRef | RetIf | Call
  | New | PropertyLookup | NullsafePropertyLookup | StaticLookup | OffsetLookup | Closure | ArrowFunc | Match
  | Isset | Empty | Clone | Throw | Yield | YieldFrom | Include | Print | Exit | Eval;

// prettier-ignore
export type ExpressionPart =
  Identifier | EncapsedPart | Entry | NamedArgument | Variadic | VariadicPlaceholder | Literal | MatchArm | ByRef;
