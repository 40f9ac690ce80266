// Builders for PHP statements. A body can be one statement or a list of them.
import type * as ast from '../nodes.ts';
import type { Expression, Statement } from '../nodes.ts';
import { literal, number, type Primitive } from './literals.ts';
import { identifier, name, variable } from './names.ts';

/** An array gets braces. A lone statement gets them only under `forceBlock`. */
export type Body = Statement[] | Statement;

function toBody(body: Body): Statement {
  return Array.isArray(body) ? block(body) : body;
}

function toVariable(target: string | ast.Variable): ast.Variable {
  return typeof target === 'string' ? variable(target) : target;
}

export function statement(expression: Expression): ast.ExpressionStatement | ast.Throw {
  return expression.kind === 'throw' ? expression : { kind: 'expressionstatement', expression };
}

export function block(children: Statement[] | ast.Block = []): ast.Block {
  return Array.isArray(children) ? { kind: 'block', children } : children;
}

export function echo(...expressions: Expression[]): ast.Echo {
  return { kind: 'echo', shortForm: false, expressions };
}

export function returnValue(expr: Expression | null = null): ast.Return {
  return { kind: 'return', expr };
}

/** An `if` node as the alternate makes an `elseif`. */
export function ifElse(test: Expression, body: Body, alternate?: Body | null): ast.If {
  return { kind: 'if', test, body: toBody(body), alternate: alternate ? toBody(alternate) : null, shortForm: false };
}

export function whileLoop(test: Expression, body: Body): ast.While {
  return { kind: 'while', test, body: toBody(body), shortForm: false };
}

export function doWhile(body: Body, test: Expression): ast.Do {
  return { kind: 'do', test, body: toBody(body) };
}

type Clause = Expression[] | Expression | null;

export function forLoop(init: Clause, test: Clause, increment: Clause, body: Body): ast.For {
  const all = (clause: Clause) => (Array.isArray(clause) ? clause : [clause].filter((only) => !!only));
  return {
    kind: 'for',
    init: all(init),
    test: all(test),
    increment: all(increment),
    shortForm: false,
    body: toBody(body),
  };
}

export function foreach(source: Expression, key: Expression | null, value: Expression, body: Body): ast.Foreach {
  return { kind: 'foreach', source, key, value, shortForm: false, body: toBody(body) };
}

export function switchOn(test: Expression, cases: ast.Case[]): ast.Switch {
  return { kind: 'switch', test, body: block(cases), shortForm: false };
}

/** A null test makes the `default` case. */
export function switchCase(test: Expression | null, body: Statement[]): ast.Case {
  return { kind: 'case', test, body: block(body) };
}

export function breakOut(level = 1): ast.Break {
  return { kind: 'break', level: level > 1 ? number(level) : null };
}

export function continueLoop(level = 1): ast.Continue {
  return { kind: 'continue', level: level > 1 ? number(level) : null };
}

export function tryCatch(
  body: Statement[] | ast.Block,
  catches: ast.Catch[],
  always?: Statement[] | ast.Block | null,
): ast.Try {
  return { kind: 'try', body: block(body), catches, always: always ? block(always) : null };
}

export function catchClause(
  types: string | ast.Name | readonly (string | ast.Name)[],
  target: string | ast.Variable | null,
  body: Statement[] | ast.Block,
): ast.Catch {
  const what = [types].flat().map((type) => (typeof type === 'string' ? name(type) : type));
  return { kind: 'catch', what, variable: target === null ? null : toVariable(target), body: block(body) };
}

export function unset(...variables: Expression[]): ast.Unset {
  return { kind: 'unset', variables };
}

export function global(...variables: (string | ast.Variable)[]): ast.Global {
  return { kind: 'global', items: variables.map(toVariable) };
}

/** `static $a, $b = 1;` is `staticVariables('a', ['b', number(1)])`. */
export function staticVariables(
  ...variables: (string | ast.Variable | [target: string | ast.Variable, value: Expression])[]
): ast.Static {
  return {
    kind: 'static',
    variables: variables.map((item) =>
      Array.isArray(item)
        ? { kind: 'staticvariable', variable: toVariable(item[0]), defaultValue: item[1] }
        : toVariable(item),
    ),
  };
}

export function goto(target: string): ast.Goto {
  return { kind: 'goto', label: identifier(target) };
}

export function label(target: string): ast.Label {
  return { kind: 'label', name: identifier(target) };
}

/** `declare(strict_types=1);` is `declare({ strict_types: 1 })`. */
export function declare(settings: Record<string, Primitive>): ast.Declare {
  const directives = Object.entries(settings).map(([key, value]): ast.DeclareDirective => ({
    kind: 'declaredirective',
    key: identifier(key),
    value: literal(value),
  }));
  return { kind: 'declare', children: [], directives, mode: 'none' };
}

/** Prints nothing but the comments put on it. Serves as a statement and as a class member. */
export function noop(): ast.Noop {
  return { kind: 'noop' };
}
