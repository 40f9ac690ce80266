// Builders for PHP expressions: `bin('.', a, b)` is `$a . $b`. The printer adds any parentheses.
import { copyLayout } from '../layout.ts';
import type * as ast from '../nodes.ts';
import type { Argument, Expression } from '../nodes.ts';
import { string } from './literals.ts';
import { className, identifier, isIdentifier, name, variable } from './names.ts';

export function bin(operator: ast.BinaryOperator, left: Expression, right: Expression): ast.Bin {
  return { kind: 'bin', type: operator, left, right };
}

export function unary(operator: ast.UnaryOperator, what: Expression): ast.Unary {
  return { kind: 'unary', type: operator, what };
}

export function not(what: Expression): ast.Unary {
  return unary('!', what);
}

export function cast(type: ast.CastType, expr: Expression): ast.Cast {
  return { kind: 'cast', type, raw: `(${type})`, expr };
}

export function assign(left: Expression, right: Expression, operator: ast.AssignmentOperator = '='): ast.Assign {
  return { kind: 'assign', left, right, operator };
}

/** `$left = &$right` */
export function assignRef(left: Expression, right: Expression): ast.AssignRef {
  return { kind: 'assignref', left, right };
}

/** `++$what` */
export function pre(operator: '++' | '--' | '+' | '-', what: Expression): ast.Pre {
  return { kind: 'pre', type: operator[0] as '+' | '-', what };
}

/** `$what++` */
export function post(operator: '++' | '--' | '+' | '-', what: Expression): ast.Post {
  return { kind: 'post', type: operator[0] as '+' | '-', what };
}

/** `$test ? $yes : $no`, or `$test ?: $no`. */
export function ternary(test: Expression, yes: Expression | null, no: Expression): ast.RetIf {
  return { kind: 'retif', test, trueExpr: yes, falseExpr: no };
}

/**
 * Calls a function by name, or the value of an expression. As in PHP's own syntax, calling a property lookup calls
 * the method of that name: `invoke` calls the value of the property.
 */
export function call(callee: string | Expression, ...args: Argument[]): ast.Call {
  return { kind: 'call', what: typeof callee === 'string' ? name(callee) : callee, arguments: args };
}

/** Calls the value of an expression, whatever its form: `($object->handler)(...)`. */
export function invoke(callee: Expression, ...args: Argument[]): ast.Call {
  // The one place where parentheses change the meaning of a tree, so php-parser's mark for them is kept.
  const needsMark = callee.kind === 'name' || (callee.kind.endsWith('lookup') && callee.kind !== 'offsetlookup');
  return call(needsMark ? copyLayout(callee, { ...callee, parenthesizedExpression: true }) : callee, ...args);
}

/** `strlen(...)`. A property or class constant lookup gives the method: `$object->method(...)`. */
export function callable(callee: string | Expression): ast.Call {
  return call(callee, { kind: 'variadicplaceholder' });
}

export function namedArgument(label: string, value: Expression): ast.NamedArgument {
  return { kind: 'namedargument', name: label, value };
}

function memberName(member: string | Expression): ast.PropertyLookup['offset'] {
  if (typeof member === 'string') return isIdentifier(member) ? identifier(member) : memberName(string(member));
  if (member.kind === 'string' && !member.raw?.includes('\\') && isIdentifier(member.value)) {
    return identifier(member.value);
  }
  if (member.kind === 'variable' && typeof member.name === 'string') return member;
  return { kind: 'encapsedpart', expression: member, syntax: 'complex', curly: false };
}

/** `$object->name`, `$object->{'a b'}`, `$object->$name` or `$object?->name`. */
export function property(
  object: Expression,
  member: string | Expression,
  nullsafe = false,
): ast.PropertyLookup | ast.NullsafePropertyLookup {
  return { kind: nullsafe ? 'nullsafepropertylookup' : 'propertylookup', what: object, offset: memberName(member) };
}

export function methodCall(object: Expression, method: string | Expression, ...args: Argument[]): ast.Call {
  return { kind: 'call', what: property(object, method), arguments: args };
}

export function nullsafeMethodCall(object: Expression, method: string | Expression, ...args: Argument[]): ast.Call {
  return { kind: 'call', what: property(object, method, true), arguments: args };
}

/** `$array[$index]`, or `$array[]`. */
export function offset(array: Expression, index: Expression | null): ast.OffsetLookup {
  return { kind: 'offsetlookup', what: array, offset: index ?? false };
}

/** A class by name (`self`, `static` and `parent` too), or an expression that gives an object or a class name. */
export type ClassOperand = string | Expression;

function classOperand(type: ClassOperand): Expression {
  return typeof type === 'string' ? className(type) : type;
}

/** `Foo::$name` */
export function staticProperty(type: ClassOperand, member: string | Expression): ast.StaticLookup {
  return { kind: 'staticlookup', what: classOperand(type), offset: variable(member) };
}

/** `Foo::NAME` or `Foo::class` */
export function classConstant(type: ClassOperand, member: string): ast.StaticLookup {
  return { kind: 'staticlookup', what: classOperand(type), offset: identifier(member) };
}

export function staticCall(type: ClassOperand, method: string | Expression, ...args: Argument[]): ast.Call {
  const member = memberName(method);
  const selector: ast.StaticLookup['offset'] =
    member.kind === 'encapsedpart' ? { kind: 'literal', value: member.expression } : member;
  return { kind: 'call', what: { kind: 'staticlookup', what: classOperand(type), offset: selector }, arguments: args };
}

/** `new Foo(...)`. A `classDeclaration` without a name makes an anonymous class. */
export function newObject(type: ClassOperand | ast.Class, ...args: Argument[]): ast.New {
  return { kind: 'new', what: typeof type === 'string' ? className(type) : type, arguments: args };
}

export function instanceOf(value: Expression, type: ClassOperand): ast.Bin {
  return bin('instanceof', value, classOperand(type));
}

export function isset(...variables: Expression[]): ast.Isset {
  return { kind: 'isset', variables };
}

export function empty(expression: Expression): ast.Empty {
  return { kind: 'empty', expression };
}

export function clone(what: Expression): ast.Clone {
  return { kind: 'clone', what };
}

/** `@expr` */
export function silent(expr: Expression): ast.Silent {
  return { kind: 'silent', expr };
}

/** Serves as an expression and as a statement. */
export function throwValue(what: Expression): ast.Throw {
  return { kind: 'throw', what };
}

export function yieldValue(value: Expression | null = null, key: Expression | null = null): ast.Yield {
  return { kind: 'yield', value, key };
}

export function yieldFrom(value: Expression): ast.YieldFrom {
  return { kind: 'yieldfrom', value };
}

export function match(subject: Expression, arms: ast.MatchArm[]): ast.Match {
  return { kind: 'match', cond: subject, arms };
}

/** Null conditions make the `default` arm. */
export function matchArm(conditions: Expression[] | null, result: Expression): ast.MatchArm {
  return { kind: 'matcharm', conds: conditions, body: result };
}

export function includeFile(target: Expression, once = false): ast.Include {
  return { kind: 'include', once, require: false, target };
}

export function requireFile(target: Expression, once = false): ast.Include {
  return { kind: 'include', once, require: true, target };
}

export function printValue(expression: Expression): ast.Print {
  return { kind: 'print', expression };
}

export function exit(status: Expression | null = null): ast.Exit {
  return { kind: 'exit', expression: status, useDie: false };
}
