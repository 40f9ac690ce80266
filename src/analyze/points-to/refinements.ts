// What a test says about the values that it looks at. Where `typeof a === 'string'` has held, `a` is a string, whatever
// its type claims. A test that is not known here rules nothing out.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { ERRORS } from '../../builtins/names.ts';
import { isCall, isMember, stringOf, unwrap } from '../../syntax/nodes.ts';
import type { Condition } from '../control-flow/graph.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { Variable } from '../scopes/model.ts';
import type { Cell } from './graph.ts';
import type { Site } from './site.ts';
import * as Trait from './traits.ts';
import { typeGuardAt, type Names } from './type-guards.ts';

/** One branch's view of a path: `to` is what is left of `from`, given that `test` had the outcome. */
export interface Refinement extends Condition {
  from: Cell;
  to: Cell;
  /** The path, as it stands in the test. */
  reference: Node;
}

/** The values that can pass. A site passes if its kind is among the traits, and `admits` has no objection. */
export interface Filter {
  traits: number;
  admits?(site: Site): boolean;
}

const UNDEFINED = Trait.UNDEFINED | Trait.ABSENT;
/** Once a test has shown what a value is, it no longer matters where it came from. */
const VERIFIED = Trait.ALIASED;
const OF_TYPE: Record<string, number> = {
  undefined: UNDEFINED,
  boolean: Trait.BOOLEAN,
  number: Trait.NUMBER_BITS,
  string: Trait.STRING,
  bigint: Trait.BIGINT,
  symbol: Trait.SYMBOL,
  function: Trait.UNKNOWN_FUNCTION,
  object: Trait.NULL | Trait.UNKNOWN_ARRAY | Trait.UNKNOWN_OBJECT,
};

const only = (traits: number): Filter => ({ traits: traits | VERIFIED });
const allBut = (traits: number): Filter => ({ traits: ~traits });
/** What is in an object has not been tested. */
const onlyKinds = (traits: number): Filter =>
  only(traits & Trait.UNKNOWN_REFERENCE ? traits | Trait.UNTRUSTED : traits);

export const passes = (site: Site, { traits, admits }: Filter): boolean =>
  (site.unknownTrait & traits) !== 0 && (admits?.(site) ?? true);
const both = (a: Filter, b: Filter): Filter => ({
  traits: a.traits & b.traits,
  admits: (site) => passes(site, a) && passes(site, b),
});
const either = (a: Filter, b: Filter): Filter => ({
  traits: a.traits | b.traits,
  admits: (site) => passes(site, a) || passes(site, b),
});

/** The place that has an operand's value afterwards: `a` for `a`, and for `(a = f())`. */
export function valueOf(wrapped: Node): Node {
  const node = unwrap(wrapped);
  return node.type === 'AssignmentExpression' ? unwrap(node.left) : node;
}

/** `a` and `a.b` in `a?.b?.c`, which are there if the chain gives anything. */
function basesOf(chain: Node): Node[] {
  if (chain.type !== 'OptionalMemberExpression' && chain.type !== 'OptionalCallExpression') return [];
  const base = isMember(chain) ? chain.object : chain.callee;
  return [unwrap(base), ...basesOf(base)];
}

function operandsOf(test: Node): Node[] {
  if (isCall(test) && isMember(test.callee)) return [test, ...test.arguments.slice(0, 1)];
  if (test.type !== 'BinaryExpression') return [test];
  const inTypeof = (side: Node) =>
    side.type === 'UnaryExpression' && side.operator === 'typeof' ? side.argument : side;
  return [inTypeof(unwrap(test.left)), inTypeof(unwrap(test.right))];
}

/** The nodes that a test can say something about. */
export function subjectsOf(test: Node, names: Names): Node[] {
  const guard = typeGuardAt(test, names);
  if (guard) return [valueOf(guard.argument)];
  return operandsOf(test)
    .map(valueOf)
    .flatMap((operand) => [operand, ...basesOf(operand)]);
}

/** What is left of `subject`, which is one of `subjectsOf(test)`. */
export function filterFor(condition: Condition, subject: Node, names: Names): Filter | undefined {
  const guard = typeGuardAt(condition.test, names);
  if (!guard) return filterOfTest(condition, subject, names);
  const { outcome } = condition;
  const isTold = guard.isAssertion ? outcome === 'returned' : outcome === 'truthy' || outcome === 'falsy';
  return isTold ? filterOfGuard(guard.test, outcome === 'truthy', guard.parameter, names) : undefined;
}

/** What is left of the parameter of a type guard where a part of its test holds, or does not. */
function filterOfGuard(wrapped: Node, holds: boolean, parameter: Variable, names: Names): Filter {
  const test = unwrap(wrapped);
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return filterOfGuard(test.argument, !holds, parameter, names);
  if (test.type === 'LogicalExpression' && test.operator !== '??') {
    const sides = [test.left, test.right].map((side) => filterOfGuard(side, holds, parameter, names));
    return (holds === (test.operator === '&&') ? both : either)(sides[0], sides[1]);
  }
  const subjects = typeGuardAt(test, names) ? [] : subjectsOf(test, names);
  const subject = subjects.find((each) => names.bindings.resolved.get(each) === parameter);
  return (subject && filterOfTest({ test, outcome: holds ? 'truthy' : 'falsy' }, subject, names)) ?? allBut(0);
}

function filterOfTest(condition: Condition, subject: Node, names: Names): Filter | undefined {
  const operand = operandsOf(condition.test)
    .map(valueOf)
    .find((each) => each === subject || basesOf(each).includes(subject))!;
  const filter = filterOfOperand(condition, operand, names);
  if (operand === subject) return filter;
  return filter && !(filter.traits & Trait.UNDEFINED) ? allBut(Trait.NULLISH) : undefined;
}

function filterOfOperand({ test, outcome }: Condition, operand: Node, names: Names): Filter | undefined {
  if (operand === valueOf(test)) {
    if (outcome === 'nullish') return only(Trait.NULLISH);
    return allBut(outcome === 'falsy' ? Trait.UNKNOWN_REFERENCE | Trait.SYMBOL : Trait.NULLISH);
  }
  if (outcome === 'nullish' || outcome === 'present') return undefined;
  const holds = outcome === 'truthy';
  if (test.type === 'BinaryExpression') return filterOfComparison(test, holds, operand, names);
  if (!isCall(test) || globalNameOf(test.callee, names.bindings) !== 'Array.isArray') return undefined;
  return holds ? onlyKinds(Trait.UNKNOWN_ARRAY) : allBut(Trait.UNKNOWN_ARRAY);
}

function filterOfComparison(test: t.BinaryExpression, holds: boolean, operand: Node, names: Names): Filter | undefined {
  const isLeft = valueOf(operandsOf(test)[0]) === operand;
  const [own, other] = (isLeft ? [test.left, test.right] : [test.right, test.left]).map(unwrap);
  const { operator } = test;
  const isTypeof = valueOf(own) !== operand;
  if (/^[=!]==?$/.test(operator)) {
    const isEqual = holds === (operator[0] === '=');
    return isTypeof ? filterOfType(stringOf(other), isEqual) : filterOfEquality(operator, other, isEqual, names);
  }
  if (isTypeof) return undefined;
  if (operator === 'instanceof') return isLeft ? filterOfClass(other, holds, names) : undefined;
  // `undefined` is NaN there, which is neither less nor greater than anything.
  return holds && /^[<>]=?$/.test(operator) ? allBut(UNDEFINED) : undefined;
}

function filterOfType(type: string | undefined, isEqual: boolean): Filter | undefined {
  if (type === undefined || !Object.hasOwn(OF_TYPE, type)) return undefined;
  return isEqual ? onlyKinds(OF_TYPE[type]) : allBut(OF_TYPE[type]);
}

function filterOfEquality(operator: string, other: Node, isEqual: boolean, { bindings }: Names): Filter | undefined {
  const isStrict = operator.length === 3;
  if (other.type === 'NullLiteral' || globalNameOf(other, bindings) === 'undefined') {
    const exactly = other.type === 'NullLiteral' ? Trait.NULL : UNDEFINED;
    return (isEqual ? only : allBut)(isStrict ? exactly : Trait.NULLISH);
  }
  const type = /^(String|Numeric|Boolean)Literal$/.test(other.type) && typeof (other as t.StringLiteral).value;
  if (!type || !isEqual) return undefined;
  return isStrict ? only(OF_TYPE[type]) : allBut(Trait.NULLISH);
}

function filterOfClass(name: Node, holds: boolean, { bindings, classes }: Names): Filter | undefined {
  const info = isCall(name) ? undefined : classes.classOf(name);
  const global = globalNameOf(name, bindings);
  if (info?.find('@@hasInstance', true) || (!info && global === undefined)) return undefined;
  if (global === 'Array') return holds ? onlyKinds(Trait.UNKNOWN_ARRAY) : allBut(Trait.UNKNOWN_ARRAY);
  if (!info) return holds ? filterOfBuiltin(global!) : undefined;
  const isInstance = (site: Site) => site.kind === 'instance' && site.info!.lineage.includes(info);
  // A class that is declared in a function is another one in each call.
  if (!holds) return info.variable?.isTopLevel ? { traits: -1, admits: (site) => !isInstance(site) } : undefined;
  return { ...only(Trait.UNKNOWN_OBJECT), admits: isInstance };
}

function filterOfBuiltin(name: string): Filter {
  if (name === 'Object' || name === 'Function') return onlyKinds(Trait.UNKNOWN_REFERENCE);
  // The members of an error have types of their own. Those of a Map are its type arguments, which have not been tested.
  const traits = (ERRORS.has(name) ? only : onlyKinds)(Trait.UNKNOWN_OBJECT);
  return { ...traits, admits: (site) => site.kind !== 'object' };
}
