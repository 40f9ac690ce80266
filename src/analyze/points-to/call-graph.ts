// Who calls whom. The graph grows as the points-to analysis finds which functions each callee can be.
import type { Node } from '@babel/types';
import { defaultOf, parametersOf, targetOf } from '../../syntax/nodes.ts';
import type { Bindings } from '../scopes/bindings.ts';
import { Cell, type Graph } from './graph.ts';
import type { Heap } from './heap.ts';
import { MISSING, UNDEFINED } from './traits.ts';

/** What is known about the calls of one function. */
export class Callable {
  /** The arguments that are given, before defaults. The cell of a rest parameter holds its items. */
  readonly parameters: Cell[];
  /** For each parameter, the `undefined` of calls that leave it out. */
  readonly omitted: Cell[];
  /** Every argument, for a function that uses `arguments`. */
  allArguments?: Cell;
  /** What `this` can be. */
  readonly self = new Cell();
  readonly returned = new Cell();
  /** What a call gives: `returned`, or the promise or generator around it. */
  result = this.returned;
  readonly callers = new Set<Invocation>();
  fewestArguments = Infinity;
  /** PHP code may call it. */
  isExposed = false;
  /** The program may call it in ways that the analysis does not follow. */
  isUntraced = false;
  /** `call`, `apply` or `bind` gives it a `this`. */
  isRebound = false;

  constructor(readonly node: Node) {
    this.parameters = parametersOf(node).map(() => new Cell());
    this.omitted = this.parameters.map(() => new Cell());
  }
}

/** One call in the source, or one callback that a built-in calls. */
export class Invocation {
  readonly targets = new Set<Callable>();
  /** It may reach a function that the analysis does not follow. */
  isUntraced = false;
  /** The built-ins that it may reach, such as `Array.push`. */
  readonly builtins = new Set<string>();
  /** Other routines that run during it: the fields of a class that is constructed, a generator that is resumed. */
  readonly alsoRuns = new Set<Node>();
  /** Everything from this position on comes from a spread. */
  spreadFrom = Infinity;
  readonly result = new Cell();
  /** `UNTRUSTED` where the function or its receiver is, since the checker has then not tested the arguments. */
  readonly callee = new Cell();

  constructor(
    readonly node: Node,
    readonly args: Cell[],
    /** The source spells this call out, so the compiler decides how each argument is passed. */
    readonly isDirect: boolean,
  ) {}
}

export class CallGraph {
  /** The calls that the source spells out. */
  readonly calls = new Map<Node, Invocation>();
  /** Those, and the calls of getters, callbacks and conversions. */
  readonly invocations: Invocation[] = [];
  /** The calls that built-ins make of an argument, by its node. */
  readonly callbacks = new Map<Node, Invocation[]>();
  /** The names of the built-ins that are called, and of the globals that are read. */
  readonly globals = new Set<string>();
  readonly callables = new Map<Node, Callable>();

  constructor(
    private readonly graph: Graph,
    private readonly heap: Heap,
    private readonly bindings: Bindings,
  ) {}

  callableOf(node: Node): Callable {
    let callable = this.callables.get(node);
    if (!callable) {
      this.callables.set(node, (callable = new Callable(node)));
      const { async, generator } = node as { async?: boolean; generator?: boolean };
      if (async || generator)
        callable.result = this.graph.holding(this.heap.builtinAt(node, generator ? 'Generator' : 'Promise'));
      if (this.bindings.routines.get(node)?.arguments) callable.allArguments = new Cell();
    }
    return callable;
  }

  /** Notes a call that gives `given` arguments, and perhaps more through a spread. */
  omit(target: Callable, given: number, hasSpread: boolean): void {
    parametersOf(target.node).forEach((parameter, index) => {
      const isOptional = defaultOf(parameter) || (targetOf(parameter) as { optional?: boolean }).optional;
      const leftOut = isOptional ? UNDEFINED : UNDEFINED | MISSING;
      if (index >= given) this.graph.add(target.omitted[index], hasSpread ? MISSING : leftOut);
    });
  }

  invocation(node: Node, args: Cell[], isDirect = false): Invocation {
    const call = new Invocation(node, args, isDirect);
    this.invocations.push(call);
    return call;
  }
}
