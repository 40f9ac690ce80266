// Finds the cells in which `null` must be `JsNull::Value`, because something would else mistake it for `undefined`.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import type { Analysis } from '../../analyze/analysis.ts';
import type { Invocation } from '../../analyze/points-to/call-graph.ts';
import type { Cell } from '../../analyze/points-to/graph.ts';
import * as Trait from '../../analyze/points-to/traits.ts';
import { builtinNamed } from '../../builtins/catalogue.ts';
import { isCall, isMember, parametersOf, unwrap } from '../../syntax/nodes.ts';
import type { Reason } from '../explanation.ts';
import { hasBoth, hasNull, UNDEFINED, type NullFlows } from './flows.ts';
import { nothingIn, type Nothing, type Observer } from './null-tests.ts';
import { observerInBuiltin, observerOf } from './observers.ts';
import { ITEMS, mayHaveContents, type PrintedValues } from './printing.ts';

export interface Context {
  analysis: Analysis;
  flows: NullFlows;
  printed: PrintedValues;
  has: Record<Nothing, (cell: Cell) => boolean>;
}

const BOTH = 'both it and undefined can arrive here, where they are told apart';

export class Demands {
  readonly reasons = new Map<Cell, Reason>();
  /** The cells of operands that can be treated as one kind, though both arrive. */
  readonly takenFor = new Map<Cell, Nothing>();

  constructor(private readonly context: Context) {
    const { cells, uses, callGraph } = context.analysis.flow;
    for (const [node, cell] of cells) if (hasNull(cell)) this.observe(cell, node, this.observerAt(node));
    for (const { at, cells: sides } of uses.comparisons) if (sides.some(hasNull)) this.compare(at, sides);
    for (const call of callGraph.invocations) for (const name of call.builtins) this.useBuiltin(call, name);
  }

  private demand(cell: Cell | undefined, at: Node, text = BOTH): void {
    if (hasNull(cell) && !this.reasons.has(cell)) this.reasons.set(cell, { at, text });
  }

  private observerAt(node: Node): Observer {
    const { analysis } = this.context;
    if (!analysis.bindings.parents.has(node)) return 'alike';
    if (node.type === 'AssignmentPattern') return this.observerOfDefault(node);
    const isValue =
      !/Pattern$|^(ObjectProperty|ForOfStatement|NullLiteral)$/.test(node.type) ||
      isCall(analysis.bindings.consumerOf(node)[0]);
    return isValue || analysis.bindings.consumerOf(node)[0].type === 'NewExpression'
      ? observerOf(node, analysis)
      : 'alike';
  }

  /** PHP can tell an argument that is left out from one that is `null`. */
  private observerOfDefault(pattern: t.AssignmentPattern): Observer {
    const { bindings, flow } = this.context.analysis;
    const { node } = bindings.routineOf(pattern);
    const index = parametersOf(node).findIndex((each) => each === pattern || each === bindings.parents.get(pattern));
    const given = flow.callGraph.callables.get(node)?.parameters[index];
    const isHarmless =
      unwrap(pattern.right).type === 'NullLiteral' || (given && !this.context.has.undefined(given) && !hasBoth(given));
    return isHarmless ? 'alike' : 'seeksUndefined';
  }

  private observe(cell: Cell, at: Node, observer: Observer): void {
    const { has, flows } = this.context;
    if (observer === 'alike' || !has.null(cell)) return;
    if (observer === 'runtime') return this.demand(cell, at, 'a built-in would take it for undefined');
    if (!(observer === 'seeksUndefined' ? hasBoth(cell) : has.undefined(cell))) return;
    const isOwnCell = flows.conversionPoints.get(cell) === at;
    if (isOwnCell && (observer === 'null' || observer === 'undefined')) this.takenFor.set(cell, observer);
    else this.demand(cell, at);
  }

  private compare(at: Node, [left, right]: [Cell, Cell]): void {
    const { analysis, flows, has } = this.context;
    const operands = at.type === 'BinaryExpression' ? [at.left, at.right] : [at];
    const isLoose = at.type === 'BinaryExpression' && at.operator.length === 2;
    if (isLoose || operands.some((operand) => nothingIn(operand, analysis))) return;
    if (left === right) return this.useAsKey(left, at);
    if (!(left.bits & Trait.NULLISH && right.bits & Trait.NULLISH)) return;
    if (hasNull(left) && hasNull(right)) flows.join(left, right);
    if (has.null(left) && has.undefined(right)) this.demand(left, at);
    if (has.null(right) && has.undefined(left)) this.demand(right, at);
  }

  /** What a collection is made of has not been narrowed by a type, as the argument of a method has. */
  private useAsKey(key: Cell, at: Node): void {
    const type =
      at.type === 'NewExpression' ? this.context.analysis.typeOf(at).parts[0]?.typeArguments?.[0] : undefined;
    const isDenied = type && !type.isAny && !type.isNullable && this.context.analysis.checked.strictNullChecks;
    if (!isDenied || key.bits & Trait.UNTRUSTED) this.demand(key, at, 'it is a key of a collection');
  }

  private useBuiltin(call: Invocation, name: string): void {
    const builtin = builtinNamed(name);
    if (!builtin) return;
    // The arguments that the source spells out have been looked at as nodes.
    if (!call.isDirect || call.node.type === 'TaggedTemplateExpression')
      call.args.forEach(
        (cell, index) => hasNull(cell) && this.observe(cell, call.node, observerInBuiltin(builtin, index, true)),
      );
    if (/^Array\.(sort|toSorted)$/.test(name)) this.sort(call.node);
    if (builtin.logs) this.print(call.args, call.node, true);
    if (name === 'JSON.stringify' && call.args[0]) this.stringify(call);
  }

  /** `undefined` is put last, and `null` is compared like any other item. */
  private sort(call: Node): void {
    const { cells, boundary } = this.context.analysis.flow;
    const callee = isCall(call) ? unwrap(call.callee) : undefined;
    const { sites = [], bits = 0 } = (isMember(callee) && cells.get(callee.object)) || {};
    const lists = sites
      .filter(({ kind }) => kind === 'array')
      .flatMap(({ anyKey, fields }) => [anyKey, ...fields.values()]);
    for (const items of bits & Trait.UNKNOWN_ARRAY ? [...lists, boundary.unknown] : lists)
      this.demand(items, call, 'sorting would take it for undefined');
  }

  private stringify({ args, node }: Invocation): void {
    const { boundary, callGraph } = this.context.analysis.flow;
    this.print([args[0]], node, false);
    const results = boundary.serializers.sites.map((site) => callGraph.callables.get(site.node)!.result);
    if (results.some(({ bits }) => bits & UNDEFINED)) for (const result of results) this.demand(result, node);
    const hasReplacer =
      args[1] && (args[1].bits & Trait.UNKNOWN_FUNCTION || args[1].sites.some(({ kind }) => kind === 'function'));
    const replaced = hasReplacer ? args[1].sites.map((site) => callGraph.callables.get(site.node)?.result) : [];
    for (const cell of hasReplacer ? [boundary.unknown, ...replaced] : []) this.demand(cell, node);
  }

  /** JSON writes `null` for either kind of item. */
  private print(values: Cell[], at: Node, withItems: boolean): void {
    if (!values.some(mayHaveContents)) return;
    const { contents } = this.context.printed.of(values);
    const isTold = ([key, cells]: [string, Cell[]]) =>
      (withItems || key !== ITEMS) && cells.some(this.context.has.undefined);
    const told = new Set([...contents].filter(isTold).map(([key]) => key));
    if (told.size === 0) return;
    for (const [key, cells] of contents) {
      const isMistaken = told.has(key) || told.has('*') || key === '*';
      for (const cell of isMistaken && (withItems || key !== ITEMS) ? cells : []) this.demand(cell, at);
    }
  }
}
