// The state of the whole-program analysis of what each expression can hold at run time.
import type { Node } from '@babel/types';
import { simpleType, type StaticType, type TypeFacts } from '../../check/static-type.ts';
import type { ControlFlow } from '../control-flow/control-flow.ts';
import type { Classes } from '../declarations/classes.ts';
import type { Guards } from '../guards/guards.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { unwrap } from '../../syntax/nodes.ts';
import { UNTRACED, UNKNOWN_REFERENCE, STRING, ANYTHING } from './traits.ts';
import { CallGraph } from './call-graph.ts';
import { Cell, Graph, type Site } from './graph.ts';
import { Heap } from './heap.ts';
import { Sinks } from './sinks.ts';
import { Uses } from './uses.ts';
import { Assumptions } from './assumptions.ts';
import type { Refinement } from './refinements.ts';
import { Versions, type Stable } from './versions.ts';

/** The size assumed for a length, a counter, or a number from outside. */
export const ORDINARY = 2 ** 26;

export class Flow {
  readonly graph = new Graph();
  readonly cells = new Map<Node, Cell>();
  readonly heap = new Heap(this.graph);
  readonly callGraph: CallGraph;
  readonly uses = new Uses();
  readonly boundary = new Sinks(() => this.graph.cell(ANYTHING, ORDINARY));
  readonly versions: Versions = new Versions(this);
  readonly refinements: Refinement[] = [];
  /** `to` has what is in both `from` and `mask`. */
  readonly intersections: { from: Cell; mask: Cell; to: Cell }[] = [];
  readonly stablePaths = new Assumptions<Stable>();
  /** Numbers that are used as positions, so cannot be huge. */
  readonly positions: Cell[] = [];
  /** Numbers whose sign shows even when they are zero. */
  readonly signObservers: Cell[] = [];
  /** The objects and functions that the console shows. */
  readonly printed = new Set<Site>();
  /** Strings that are made from character codes. */
  readonly characters: Cell[] = [];
  /** Operations on integers that must be done on floats: the result can pass 2⁵³, or be -0 where that shows. */
  readonly inexact = new Set<Node>();
  private readonly variableCells = new Map<Variable, Cell>();
  private readonly constants = new Map<number, Map<number, Cell>>();

  constructor(
    readonly bindings: Bindings,
    readonly classes: Classes,
    readonly controlFlow: ControlFlow,
    readonly guards: Guards,
    readonly checked: TypeFacts,
    readonly keyOf: (holder: Node) => string | undefined,
    /** Nothing is proven: every expression but a literal can be anything, and every object has escaped. */
    readonly isGeneral: boolean,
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
  constant(bits: number, magnitude = ORDINARY): Cell {
    let cells = this.constants.get(bits);
    if (!cells) this.constants.set(bits, (cells = new Map()));
    let cell = cells.get(magnitude);
    if (!cell) cells.set(magnitude, (cell = this.graph.cell(bits, magnitude)));
    return cell;
  }

  /** Runs `action` if a value in `list` may turn out to have nothing at `position`. */
  onEmptyList(list: Cell, action: () => void, position = 0): void {
    const { graph } = this;
    graph.when(list, STRING | UNKNOWN_REFERENCE, action);
    graph.onSite(list, (site) => {
      if (site.kind !== 'array' ? !site.present.has(String(position)) : position >= site.length) action();
      else graph.when(site.shrinking, UNTRACED, action);
    });
  }

  calleeOf(call: Node): Node {
    return unwrap(call.type === 'TaggedTemplateExpression' ? call.tag : (call as { callee: Node }).callee);
  }
}
