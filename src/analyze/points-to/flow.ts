// The state of the whole-program analysis of what each expression can hold at run time.
import type { Node } from '@babel/types';
import { simpleType, type StaticType, type TypeFacts } from '../../check/static-type.ts';
import type { ControlFlow } from '../control-flow/control-flow.ts';
import type { Classes } from '../declarations/classes.ts';
import type { Guards } from '../guards/guards.ts';
import type { Bindings } from '../scopes/bindings.ts';
import type { Variable } from '../scopes/model.ts';
import { isCall, isMember, unwrap } from '../../syntax/nodes.ts';
import { UNTRACED, UNKNOWN_REFERENCE, STRING, ANYTHING } from './traits.ts';
import { CallGraph } from './call-graph.ts';
import { Cell, Graph, type Site } from './graph.ts';
import { Heap } from './heap.ts';
import { Sinks } from './sinks.ts';
import { Uses } from './uses.ts';

/** The size assumed for a length, a counter, or a number from outside. */
export const ORDINARY = 2 ** 26;

export class Flow {
  readonly graph = new Graph();
  readonly cells = new Map<Node, Cell>();
  readonly heap = new Heap(this.graph);
  readonly callGraph: CallGraph;
  readonly uses = new Uses();
  readonly boundary = new Sinks(this.graph.cell(ANYTHING, ORDINARY));
  readonly casts: { from: Cell; to: Cell; isForced: boolean }[] = [];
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
    /** See `typesMayLie`. */
    readonly mayLie: boolean,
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

  /** The keys that the declared type of a variable requires. */
  requiredKeysOf(node: Node): string[] {
    const declared = this.bindings.resolved.get(node)?.identifier;
    const { parts } = this.typeOf(declared ?? node);
    return parts.length === 1
      ? (parts[0].properties ?? []).filter(({ isOptional }) => !isOptional).map(({ name }) => name)
      : [];
  }

  /** The types say that a member is there, so an object without it is of another variant of a union, unless a cast lied. */
  isRuledOut(site: Site, member: Node): boolean {
    const symbol = this.checked.symbols.get(isCall(member) ? this.calleeOf(member) : member);
    const bound =
      member.type === 'ObjectProperty' && member.value.type === 'Identifier' ? this.typeOf(member.value) : undefined;
    const isRequired = bound
      ? this.checked.strictNullChecks && !bound.isAny && !bound.isNullable
      : symbol && !symbol.isOptional && symbol.name === this.keyOf(isCall(member) ? this.calleeOf(member) : member);
    const isAsserted =
      isMember(member) &&
      /^TS(As|TypeAssertion)/.test(member.object.type) &&
      member.type === 'OptionalMemberExpression';
    if (!isRequired || isAsserted || (site.kind === 'object' && site.node.type !== 'ObjectExpression')) return false;
    const parent = this.bindings.parents.get(site.node)!;
    const isCast = parent.type === 'TSAsExpression' || parent.type === 'TSTypeAssertion';
    return (
      site.kind === 'instance' ||
      (site.present.size > 0 &&
        (!isCast || (parent.typeAnnotation as { typeName?: { name?: string } }).typeName?.name === 'const'))
    );
  }

  calleeOf(call: Node): Node {
    return unwrap(call.type === 'TaggedTemplateExpression' ? call.tag : (call as { callee: Node }).callee);
  }
}
