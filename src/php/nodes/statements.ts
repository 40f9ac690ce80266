// The types of php-parser's nodes for statements.
import type { BaseNode, Comment, Identifier, Noop } from './base.ts';
import type { Declaration } from './declarations.ts';
import type { Expression, Name, Throw, Variable } from './expressions.ts';

export interface Program extends BaseNode<'program'> {
  children: Statement[];
  errors: unknown[];
  /** Every comment of a parsed file. The printer reads the comments on the nodes instead. */
  comments?: Comment[];
}

export interface Block extends BaseNode<'block'> {
  children: Statement[];
}

export interface ExpressionStatement extends BaseNode<'expressionstatement'> {
  expression: Expression;
}

export interface Echo extends BaseNode<'echo'> {
  expressions: Expression[];
  /** Written as `<?=`. */
  shortForm: boolean;
}

export interface Return extends BaseNode<'return'> {
  expr: Expression | null;
}

/** Here and on the loops, `shortForm` is the `if (...): ... endif;` syntax, and a null body is a lone `;`. */
export interface If extends BaseNode<'if'> {
  test: Expression;
  body: Statement | null;
  alternate: Statement | null;
  shortForm: boolean;
}

export interface While extends BaseNode<'while'> {
  test: Expression;
  body: Statement | null;
  shortForm: boolean;
}

export interface Do extends BaseNode<'do'> {
  test: Expression;
  body: Statement | null;
}

export interface For extends BaseNode<'for'> {
  init: Expression[];
  test: Expression[];
  increment: Expression[];
  body: Statement | null;
  shortForm: boolean;
}

export interface Foreach extends BaseNode<'foreach'> {
  source: Expression;
  key: Expression | null;
  value: Expression;
  body: Statement | null;
  shortForm: boolean;
}

export interface Switch extends BaseNode<'switch'> {
  test: Expression;
  /** Its children are `case` nodes. */
  body: Block;
  shortForm: boolean;
}

export interface Case extends BaseNode<'case'> {
  /** Null for `default`. */
  test: Expression | null;
  body: Block | null;
}

export interface Break extends BaseNode<'break'> {
  level: Expression | null;
}

export interface Continue extends BaseNode<'continue'> {
  level: Expression | null;
}

export interface Try extends BaseNode<'try'> {
  body: Block;
  catches: Catch[];
  always: Block | null;
}

export interface Catch extends BaseNode<'catch'> {
  what: Name[];
  variable: Variable | null;
  body: Block;
}

export interface Unset extends BaseNode<'unset'> {
  variables: Expression[];
}

export interface Global extends BaseNode<'global'> {
  items: Variable[];
}

export interface Static extends BaseNode<'static'> {
  variables: (Variable | StaticVariable)[];
}

export interface StaticVariable extends BaseNode<'staticvariable'> {
  variable: Variable;
  defaultValue: Expression | null;
}

export interface Goto extends BaseNode<'goto'> {
  label: Identifier;
}

export interface Label extends BaseNode<'label'> {
  name: Identifier;
}

export interface Declare extends BaseNode<'declare'> {
  directives: DeclareDirective[];
  mode: 'none' | 'block' | 'short';
  children: Statement[];
}

export interface DeclareDirective extends BaseNode<'declaredirective'> {
  key: Identifier;
  value: Expression;
}

export interface Namespace extends BaseNode<'namespace'> {
  /** Empty for the global namespace. */
  name: string;
  children: Statement[];
  withBrackets: boolean;
}

export interface UseGroup extends BaseNode<'usegroup'> {
  /** The prefix of `use Prefix\{A, B}`. */
  name: string | null;
  type: 'function' | 'const' | null;
  items: UseItem[];
}

export interface UseItem extends BaseNode<'useitem'> {
  name: string;
  alias: Identifier | null;
  type: 'function' | 'const' | null;
}

/** Text outside the PHP tags. */
export interface Inline extends BaseNode<'inline'> {
  value: string;
  raw?: string;
}

export interface Halt extends BaseNode<'halt'> {
  after: string;
}

// prettier-ignore
export type Statement =
  | Block | ExpressionStatement | Echo | Return | If | While | Do | For | Foreach | Switch | Case | Break | Continue
  | Try | Throw | Unset | Global | Static | Goto | Label | Declare | Namespace | UseGroup | Inline | Halt | Noop
  | Declaration;

export type StatementPart = Program | Catch | StaticVariable | DeclareDirective | UseItem;
