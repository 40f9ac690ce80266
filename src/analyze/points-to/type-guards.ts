// A type guard is a claim that the checker has not tested, so what counts is its body. Where that is a single test, a
// call says of its arguments what the test says of the parameters:
//   function isText(x: unknown): x is string { return typeof x === 'string' }
//   function need(x: unknown): asserts x is number { if (typeof x !== 'number') throw new Error() }
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Classes } from '../declarations/classes.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';

export interface Names {
  bindings: Bindings;
  classes: Classes;
}

export interface TypeGuard {
  /** What the function returns or, for an assertion, the test on which it throws. */
  test: Node;
  isAssertion: boolean;
  /** The parameter that the guard is about, and the argument that the call gives for it. */
  parameter: Variable;
  argument: Node;
}

const firstOf = (statement: Node): Node | undefined =>
  statement.type === 'BlockStatement' ? statement.body[0] : statement;

function testIn({ body }: t.Function, isAssertion: boolean): Node | undefined {
  const first = firstOf(body);
  if (isAssertion)
    return first?.type === 'IfStatement' && firstOf(first.consequent)?.type === 'ThrowStatement'
      ? first.test
      : undefined;
  if (body.type !== 'BlockStatement') return body;
  return first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : undefined;
}

function predicateOf(fn: t.Function | undefined): t.TSTypePredicate | undefined {
  const type = fn?.returnType?.type === 'TSTypeAnnotation' ? fn.returnType.typeAnnotation : undefined;
  return type?.type === 'TSTypePredicate' && !fn!.async && !fn!.generator ? type : undefined;
}

export function typeGuardAt(call: Node, { bindings, classes }: Names): TypeGuard | undefined {
  if (call.type !== 'CallExpression' || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const fn = classes.functionIn(bindings.resolved.get(call.callee));
  const predicate = predicateOf(fn);
  if (!fn || !predicate) return undefined;
  const names = fn.params.map((each) => (each.type === 'Identifier' && each.name !== 'this' ? each.name : undefined));
  const index = names.includes(undefined) ? -1 : names.indexOf((predicate.parameterName as t.Identifier).name);
  const [parameter, argument] = [bindings.resolved.get(fn.params[index]), call.arguments[index]];
  const isAssertion = !!predicate.asserts;
  const test = testIn(fn, isAssertion);
  return test && argument && parameter?.writes.length === 0 ? { test, isAssertion, parameter, argument } : undefined;
}
