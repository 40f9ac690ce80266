// The state of the whole-program analysis of what each expression can hold at run time.
import type { Node } from '@babel/types';
import { simpleType, type StaticType, type TypeFacts } from '../../check/static-type.ts';
import type { Assumptions as Promises } from '../../options/assumptions.ts';
import type { ControlFlow } from '../control-flow/control-flow.ts';
import type { ClassMember } from '../declarations/class-info.ts';
import type { Classes } from '../declarations/classes.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { unwrap } from '../../syntax/nodes.ts';
import { ANYTHING, NULL } from './traits.ts';
import { CallGraph } from './call-graph.ts';
import { Cell, Graph } from './graph.ts';
import type { Site } from './site.ts';
import { Heap } from './heap.ts';
import { Numbers } from './numbers.ts';
import { Positions } from './positions.ts';
import { Sinks } from './sinks.ts';
import { Uses } from './uses.ts';
import { Assumptions } from './assumptions.ts';
import type { Refinement } from './refinements.ts';
import { Versions, type Stable } from './versions.ts';
import type { Unwidened } from './wider-writes.ts';

export class Flow {
  readonly graph = new Graph();
  readonly cells = new Map<Node, Cell>();
  readonly heap = new Heap(this.graph);
  readonly callGraph: CallGraph;
  readonly uses = new Uses();
  readonly boundary = new Sinks(() => this.graph.cell(ANYTHING));
  readonly versions: Versions = new Versions(this);
  readonly refinements: Refinement[] = [];
  /** `to` has what is in both `from` and `mask`. */
  readonly intersections: { from: Cell; mask: Cell; to: Cell }[] = [];
  /** What the links of optional chains give where the chain is not cut short. */
  readonly chainValues = new Map<Node, Cell>();
  readonly stablePaths = new Assumptions<Stable>();
  readonly unwidened = new Assumptions<Unwidened>();
  readonly numbers: Numbers = new Numbers(this);
  readonly positions: Positions = new Positions(this);
  /** The fields that other code can read or write before their declaration is reached. */
  readonly earlyFields = new Set<ClassMember>();
  /** The objects and functions that the console shows. */
  readonly printed = new Set<Site>();
  private readonly variableCells = new Map<Variable, Cell>();
  private readonly constants = new Map<number, Cell>();

  constructor(
    readonly bindings: Bindings,
    readonly classes: Classes,
    readonly controlFlow: ControlFlow,
    readonly checked: TypeFacts,
    readonly keyOf: (member: Node) => string | undefined,
    /** Nothing is proven: every expression but a literal can be anything, and every object has escaped. */
    readonly isGeneral: boolean,
    /** What the user's options assume. */
    readonly promises: Required<Promises>,
  ) {
    this.callGraph = new CallGraph(this.graph, this.heap, bindings);
  }

  typeOf(node: Node): StaticType {
    return this.checked.types.get(node) ?? simpleType('any');
  }

  cellOf(variable: Variable): Cell {
    let cell = this.variableCells.get(variable);
    if (!cell) this.variableCells.set(variable, (cell = new Cell()));
    return cell;
  }

  /** A cell that nothing flows into. */
  constant(bits: number): Cell {
    // The plan chooses a form for each `null` by where it flows.
    if (bits & NULL) return this.graph.cell(bits);
    let cell = this.constants.get(bits);
    if (!cell) this.constants.set(bits, (cell = this.graph.cell(bits)));
    return cell;
  }

  calleeOf(call: Node): Node {
    return unwrap(call.type === 'TaggedTemplateExpression' ? call.tag : (call as { callee: Node }).callee);
  }
}
