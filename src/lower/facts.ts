// What plugins can ask about the program: a read-only front over the analysis.
import type { NodePath } from '@babel/traverse';
import { isFunction, type Node } from '@babel/types';
import type { Classes } from '../analyze/declarations/classes.ts';
import type { Members } from '../analyze/declarations/members.ts';
import type { TypeNames } from '../analyze/declarations/type-names.ts';
import type { Effects } from '../analyze/effects/effects.ts';
import type { Site } from '../analyze/points-to/site.ts';
import * as Trait from '../analyze/points-to/traits.ts';
import type { Scopes } from '../analyze/scopes/bindings.ts';
import type { Variable } from '../analyze/scopes/model.ts';
import { builtinNamed, functionNamed } from '../builtins/catalogue.ts';
import type { Builtin } from '../builtins/row.ts';
import { isSame } from '../analyze/scopes/same-place.ts';
import type { StaticType, SymbolFact } from '../check/static-type.ts';
import type { Plan } from '../plan/plan.ts';
import type { Value } from '../plan/value.ts';
import type { Project } from '../project/source-file.ts';
import { isCall, isMember, unwrap, writtenKey } from '../syntax/nodes.ts';

export type Subject = Node | NodePath<Node | null | undefined>;

export function nodeOf(subject: Subject): Node {
  return 'parentPath' in subject ? subject.node! : subject;
}

/** What a call can reach. */
export interface CallFacts {
  /** The program's own functions. */
  targets: readonly Node[];
  /** The built-ins, such as `Array.push`, and `PHP` for PHP code. */
  builtins: ReadonlySet<string>;
  /** It can also reach a function that the analysis does not follow. */
  isUntraced: boolean;
}

/** How a function is called. */
export interface FunctionFacts {
  /** The arguments that it is given, before defaults. For a rest parameter, the items. */
  parameters: readonly Value[];
  /** What its `return` statements give. */
  returned: Value;
  /** What a call gives: `returned`, or the promise or generator around it. */
  result: Value;
  /** PHP code can call it. */
  isExposed: boolean;
  /** The program can call it in ways that the analysis does not follow. */
  isUntraced: boolean;
  /** `call`, `apply` or `bind` gives it a `this`. */
  isRebound: boolean;
}

export class Facts {
  /** @internal */
  constructor(private readonly plan: Plan) {}

  get project(): Project {
    return this.plan.analysis.project;
  }

  /** Which declaration each name stands for, and where each node is. */
  get scopes(): Scopes {
    return this.plan.analysis.bindings;
  }

  /** What the names of types stand for, and their bases. */
  get typeNames(): TypeNames {
    return this.plan.analysis.typeNames;
  }

  /** The class hierarchy. */
  get classes(): Classes {
    return this.plan.analysis.classes;
  }

  /** Where each member is declared. */
  get members(): Members {
    return this.plan.analysis.members;
  }

  /** What running a piece of code can assign or change. */
  get effects(): Effects {
    return this.plan.analysis.effects;
  }

  /** The type that the checker gives an expression. */
  readonly typeOf = (subject: Subject): StaticType => this.plan.analysis.typeOf(nodeOf(subject));

  /** The type of the name of a variable, parameter or field, where it is declared. */
  readonly declaredTypeOf = (name: Subject): StaticType | undefined =>
    this.plan.analysis.checked.types.get(nodeOf(name));

  readonly returnTypeOf = (fn: Subject): StaticType | undefined => this.plan.analysis.checked.results.get(nodeOf(fn));

  /** The declaration that the checker finds for a member access. */
  readonly symbolOf = (member: Subject): SymbolFact | undefined => this.plan.analysis.symbolOf(nodeOf(member));

  /** The name of a member access, property or method: `x`, `#x` or `@@iterator`. Undefined if it is computed. */
  readonly keyOf = (member: Subject): string | undefined => this.plan.analysis.keyOf(nodeOf(member));

  /** `Math.PI` or `strlen`, if the program does not declare the first name. */
  readonly globalNameOf = (subject: Subject): string | undefined => this.plan.analysis.globalNameOf(nodeOf(subject));

  /** Whether two expressions name the same variable, property or item. */
  readonly isSame = (first: Subject, second: Subject): boolean =>
    isSame(this.plan.analysis.bindings, nodeOf(first), nodeOf(second));

  /** What the expression can be when the PHP runs. */
  readonly valueOf = (subject: Subject): Value => this.plan.values.of(nodeOf(subject));

  /** What a variable can hold at any time. */
  readonly valueOfVariable = (variable: Variable): Value =>
    this.plan.values.in(this.plan.analysis.flow.cellOf(variable));

  /** A value that is made of `Trait`s, for PHP that has no node of its own. */
  readonly valueWith = (traits: number, sites: readonly Site[] = []): Value => this.plan.values.with(traits, sites);

  /** What the arrays among a value hold. */
  readonly itemsOf = (value: Value): Value => this.plan.values.itemsOf(value);

  /** Whether a loop over a copy of the array, with `during` as its body, does the same as one over the array. */
  readonly staysUnchanged = (array: Value, during: Subject): boolean =>
    !(array.has(Trait.UNKNOWN_ARRAY) && array.arrayForm !== 'native') &&
    array.sites.every((site) => this.plan.arrays.startsAsList(site) || !this.effects.mayChange(nodeOf(during), site));

  /** The objects that a node makes. `role` is `array`, `object`, `function`, `class`, `instance` or a built-in class. */
  readonly siteAt = (subject: Subject, role: string): Site | undefined =>
    this.plan.analysis.flow.heap.findSite(nodeOf(subject), role);

  readonly callAt = (subject: Subject): CallFacts | undefined => {
    const call = this.plan.analysis.flow.callGraph.calls.get(nodeOf(subject));
    const targets = Array.from(call?.targets ?? [], ({ node }) => node);
    return call && { targets, builtins: call.builtins, isUntraced: call.isUntraced };
  };

  /** The row of the built-in function that an expression such as `Math.floor` names. */
  readonly builtinOf = (subject: Subject): Builtin | undefined => functionNamed(this.globalNameOf(subject) ?? '');

  /** Whether the program calls a built-in function such as `console.group`, or takes it or its owner as a value. */
  readonly mayCall = (name: string): boolean =>
    [name, name.split('.')[0], 'globalThis'].some((each) => this.plan.analysis.flow.callGraph.globals.has(each));

  /** For an argument that only built-ins get, and that they call: what they call it with. */
  readonly callbackArgumentsAt = (argument: Subject): Value[] | undefined => {
    const { calls, callbacks } = this.plan.analysis.flow.callGraph;
    const call = calls.get(this.scopes.parents.get(nodeOf(argument))!);
    const made = call && !call.isUntraced && call.targets.size === 0 ? callbacks.get(nodeOf(argument)) : undefined;
    return made?.[0].args.map((_, index) => this.plan.values.inAll(made.map(({ args }) => args[index])));
  };

  /** What calls of the functions among a value give. */
  readonly resultsOf = (functions: Value): Value => {
    const { callGraph, boundary } = this.plan.analysis.flow;
    const results = functions.sites.map(({ node }) => callGraph.callables.get(node)?.result);
    return this.plan.values.inAll(functions.has(Trait.UNKNOWN_FUNCTION) ? [...results, boundary.unknown] : results);
  };

  /** All that the objects of a site hold, under any key. */
  readonly contentsOf = (site: Site): Value => this.plan.values.in(site.every);

  /** The expression makes a generator that nothing else has touched, so PHP can drive it itself. */
  readonly isFreshGenerator = (subject: Subject): boolean => {
    const node = unwrap(nodeOf(subject));
    const call = isCall(node) ? this.callAt(node) : undefined;
    if (!call || call.isUntraced || call.targets.length + call.builtins.size === 0) return false;
    return (
      call.targets.every((target) => isFunction(target) && target.generator && !target.async) &&
      [...call.builtins].every((name) => builtinNamed(name)?.result.kind === 'iterator' && !name.endsWith('@@iterator'))
    );
  };

  readonly functionAt = (subject: Subject): FunctionFacts | undefined => {
    const callable = this.plan.analysis.flow.callGraph.callables.get(nodeOf(subject));
    const { values } = this.plan;
    return (
      callable && {
        parameters: callable.parameters.map((cell) => values.in(cell)),
        returned: values.in(callable.returned),
        result: values.in(callable.result),
        isExposed: callable.isExposed,
        isUntraced: callable.isUntraced,
        isRebound: callable.isRebound,
      }
    );
  };

  /** Whether a name or member stands for the declaration `name`: `parseInt`, `Array.push`, `Text.shout`. */
  readonly refersTo = (subject: Subject, name: string): boolean => {
    const node = nodeOf(subject);
    const wanted = name.replace('.prototype.', '.');
    return !!node && (this.symbolOf(node)?.qualifiedName === wanted || this.dottedName(node) === wanted);
  };

  private dottedName(wrapped: Node): string | undefined {
    const node = unwrap(wrapped);
    const variable = this.scopes.resolved.get(node);
    if (variable) return variable.isTopLevel || variable.isAmbient ? qualifiedName(variable) : undefined;
    if (!isMember(node)) return this.globalNameOf(node);
    const owner = this.dottedName(node.object);
    return owner && `${owner}.${writtenKey(node)}`;
  }
}

const qualifiedName = ({ owner, name }: Variable): string => (owner ? `${qualifiedName(owner)}.${name}` : name);
