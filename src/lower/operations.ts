// The steps of lowering that are no node of their own, such as "convert this to a number". A plugin offers some under
// `operations`, and any plugin asks for one through `state.operations`. As with visitors, the first plugin that gives a
// result wins, so a plain form can stand in front of the general one, and no plugin need import another.
import type { NodePath } from '@babel/traverse';
import type { Node } from '@babel/types';
import type { Variable } from '../analyze/scopes/model.ts';
import type { Argument, Expression, FunctionDeclaration, Method, Parameter, Statement } from '../php/nodes.ts';
import type { ArgumentConversion, HostSignature, ResultConversion } from '../plan/declarations.ts';
import type { Value } from '../plan/value.ts';
import type { Member } from '../syntax/nodes.ts';
import type { BuiltinUse } from './builtin-use.ts';
import { unclaimedOperation } from './unclaimed.ts';

/** A PHP expression, with what it can be at run time. */
export interface Operand {
  code: Expression;
  value: Value;
  /** Its source, if it has one. */
  node?: Node;
}

/** Anything that can be read and assigned. Reads, assignments, updates and patterns all go through one. */
export interface Place {
  /** Its value, which is null where there is none. */
  get(): Expression;
  /** Assigns, and gives the value. */
  set(value: Expression): Expression;
  /** Assigns in a better way that gives nothing. */
  store?(value: Expression): Expression;
  remove?(): Expression;
  /** The PHP variable, item or property that it is, if plain assignment works. */
  variable?: Expression;
  /** `unset` removes it. */
  isPlainProperty?: boolean;
  /** The same place in a form that can be used twice. What must run first goes to `setup`. */
  stable(setup: Expression[]): Place;
}

export interface Access {
  /** The code that runs between finding the place and assigning to it. */
  later?: Node;
  /** It is read before it is written. */
  isUpdate?: boolean;
  isRead?: boolean;
}

export type Nothing = 'null' | 'undefined';

export interface OptionalLink {
  /** What is before the `?.`, unless the test is of a method. */
  base?: Operand;
  /** Evaluates the base, and is true if that is something. */
  test: Expression;
  /** The rest of the chain. It reaches the base through `standIn`, which `test` has given its value. */
  rest: Expression;
  standIn: Expression;
  /** The value of the chain where the base is nothing. */
  otherwise: Expression;
}

export interface Catching {
  /** The full name of the PHP class. */
  className: string;
  /** What PHP catches is what the program threw, and needs no `Thrown::value`. */
  isAsThrown: boolean;
}

export interface Operations {
  /** JavaScript's string for the value, as a PHP string or as an `int`, which PHP prints alike. */
  toText(operand: Operand): Expression;
  /** The same, always as a PHP string. */
  toPhpString(operand: Operand): Expression;
  toNumber(operand: Operand): Expression;
  /** Something that PHP finds true where JavaScript finds the value true. */
  toCondition(operand: Operand): Expression;
  /** The same, always as a PHP `bool`. */
  toBoolean(operand: Operand): Expression;
  /** The name of a property. */
  toKey(operand: Operand): Expression;
  /** Something for PHP's `foreach` or `...`. `during` is the code that runs between the items. */
  toIterable(operand: Operand, during?: Node): Expression;

  /** A new PHP list, in the form that the plan chose for the arrays that `node` makes. `role` is as for `siteAt`. */
  newArray(list: Expression, node: Node, role?: string): Expression;

  /** Any binary operator but `in` and `instanceof`. `at` is the node whose value the result is. */
  binary(operator: string, left: Operand, right: Operand, at: Node): Expression;
  /** `-`, `+` or `~`. */
  unary(operator: string, operand: Operand, at: Node): Expression;
  /** `left && right`, `left || right` or `left ?? right`, as a value. */
  logical(operator: string, left: Operand, right: Operand): Expression;
  /** `typeof operand` */
  typeOf(operand: Operand): Expression;
  /** `typeof subject === type` */
  hasType(subject: NodePath, type: string): Expression;

  /** `operand == null` */
  isNullish(operand: Operand): Expression;
  /** `subject === null` or `subject === undefined` */
  isExactly(nothing: Nothing, subject: NodePath): Expression;
  /** The value, or `fallback` for `undefined`. */
  withDefault(operand: Operand, fallback: Expression): Expression;
  /** What was read at `node`, with its `null` in the form that `facts.valueOf(node)` has. `state.lower` does this itself. */
  inFormOfFlow(code: Expression, node: Node): Expression;

  /** The variable or member that an expression names. */
  place(path: NodePath, access?: Access): Place;
  /** A member of an object. `at` is the member access, or the property of a pattern. */
  member(object: Operand, key: string | Operand, at: Node | undefined, access?: Access): Place;
  /** The object of a member access or method call. With `isChanged`, an array is reached where it is, and not copied. */
  receiver(path: NodePath, key?: string, isChanged?: boolean): Operand;
  /** The same value, after the `TypeError` that reading `key` of `null` or `undefined` throws. */
  notNullish(operand: Operand, key?: string): Operand;
  /** One `?.`: the rest of its chain, unless the base is nothing. */
  optional(link: OptionalLink): Expression | Statement;
  /** A new object with the own properties of all the parts, as the literal `at`, such as `{ ...a, ...b }`, makes. */
  merge(parts: Operand[], at: Node): Expression;
  /** The key of a property of an object literal or a class. */
  keyOf(property: NodePath): Expression;
  /** The steps that assign `source` to a variable, a member or a pattern. */
  destructure(target: NodePath, source: Operand): Expression[];
  /** What `foreach` assigns to, and the statements that take that apart. */
  loopTarget(target: NodePath): [Expression, Statement[]];
  /** What follows PHP's `...` for the argument of a spread. */
  spread(argument: NodePath): Expression;

  /** A variable of the program, wherever it is kept. `at` is its use. */
  variable(variable: Variable, at: Node): Expression;
  /** Declares a variable with its first value. The path of that may have no node. */
  declareVariable(variable: Variable, value: NodePath, at: Node): Statement[];
  /** What `plan.constants.isData` accepts, as one of PHP's constant expressions. */
  constant(path: NodePath): Expression;
  /** A member for which `plan.statics.accessOf` has an answer. */
  staticPlace(member: Member): Place;

  /** Any function or method, as a value. */
  closure(fn: NodePath): Expression;
  /** The value of a function, given the closure for its code. */
  functionValue(closure: Expression, fn: Node): Expression;
  /** The value of one that PHP declares, as `\name` or `\Class::name`. */
  declaredFunctionValue(name: string, fn: Node): Expression;
  /** The PHP parameter for one of the source. `written` is its general form. */
  parameter(node: Node, written: Parameter): Parameter;
  /** A call of a built-in. Statements are an answer only where `state.usage` is `statement`. */
  builtin(use: BuiltinUse): Expression | Statement[];
  /** Calls a value, with no `this`. */
  callValue(call: NodePath, callee: Operand): Expression;
  /** Calls a member of an object. */
  callMethod(call: NodePath, receiver: Operand, key: string | Operand): Expression;
  /** The arguments of a call, a `new` or a tagged template. */
  callArguments(call: NodePath): Argument[];
  /** One of them that is not spread. */
  argument(path: NodePath, call: Node, index: number): Expression;
  /** An argument for a parameter that is taken by reference. */
  reference(argument: NodePath): Expression;
  /** The result of `await` on a value. */
  awaited(value: Expression, at: Node): Expression;

  /** A value as other PHP code expects it, with PHP arrays for its lists. */
  toHost(operand: Operand): Expression;
  /** The arguments of a call of other PHP code. */
  hostArguments(call: NodePath, signature: HostSignature | undefined): Argument[];
  /** An argument for a function that other PHP code has given. */
  argumentForPhp(argument: NodePath): Expression;
  /** An argument that other PHP code has given, as the program expects it. */
  argumentFromPhp(argument: Expression, conversion: ArgumentConversion): Expression;
  /** What a function gives back to other PHP code. */
  resultForPhp(result: Expression, conversion: ResultConversion): Expression;
  /** The two declarations of a function whose signature has an `entryForPhp`. */
  withEntryForPhp(declaration: FunctionDeclaration | Method, fn: Node): (FunctionDeclaration | Method)[];

  /** The statements of a block, a file or a function's body, with what they hoist. For a `case`, `key` is `consequent`. */
  block(path: NodePath, key?: string): Statement[];
  /** The body of a loop or branch, with or without braces. */
  body(path: NodePath): Statement[];
  /** What the handler of a `try` statement catches. */
  catching(statement: Node): Catching;
}

/** What a plugin offers: each function gets `state` first, and may give nothing to pass the turn on. */
export type OfferedOperations<State> = {
  [Name in keyof Operations]?: (
    state: State,
    ...args: Parameters<Operations[Name]>
  ) => ReturnType<Operations[Name]> | undefined | false;
};

type Offer = (...args: unknown[]) => unknown;

export function operationsOf<State>(plugins: { operations?: OfferedOperations<State> }[], state: State): Operations {
  const bound = (name: string): Offer => {
    const offers = plugins.flatMap(({ operations }) => (operations as Record<string, Offer>)?.[name] ?? []);
    return (...args) => {
      for (const offer of offers) {
        const result = offer(state, ...args);
        if (result) return result;
      }
      throw unclaimedOperation(name);
    };
  };
  // An operation that no plugin offers must still fail by name, so each is bound when it is first asked for.
  const known: Record<string, Offer> = {};
  return new Proxy(known, { get: (_, name: string) => (known[name] ??= bound(name)) }) as unknown as Operations;
}
