// Where a value that is not followed came in. In `const data = JSON.parse(text); data.user.name`, the origin of both
// `data` and `data.user` is the call. It is found by going back along the edges that carry an unknown value.
import type { Node } from '@babel/types';
import { isCall, isMember, parametersOf, targetOf, unwrap } from '../../syntax/nodes.ts';
import { globalNameOf } from '../declarations/globals.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import * as Trait from './traits.ts';

const isUnknown = (cell: Cell | undefined): cell is Cell => ((cell?.bits ?? 0) & Trait.UNKNOWN_REFERENCE) !== 0;

/** What a member is read from or called on. Nothing is known of the result where nothing is known of that. */
function sourceOf(node: Node): Node | undefined {
  if (isMember(node)) return node.object;
  if (!isCall(node)) return undefined;
  const callee = unwrap(node.callee);
  return isMember(callee) ? callee.object : callee;
}

export class Origins {
  private readonly nodes = new Map<Cell, Node>();
  private readonly known = new Map<Cell, Node | undefined>();

  constructor(private readonly flow: Flow) {
    for (const [node, cell] of flow.cells) if (!this.nodes.has(cell)) this.nodes.set(cell, node);
    for (const { node, parameters } of flow.callGraph.callables.values())
      for (const [index, parameter] of parametersOf(node).entries())
        this.nodes.set(parameters[index], targetOf(parameter));
    // Every unknown value comes from these, so they say nothing about any one.
    const { unknown, host, escaped } = flow.boundary;
    for (const cell of [unknown, host, escaped]) this.known.set(cell, undefined);
  }

  /** Undefined if the analysis follows all that the expression can be. */
  of(node: Node): Node | undefined {
    const start = this.flow.cells.get(node);
    if (!isUnknown(start)) return undefined;
    const trail = new Set<Cell>();
    let origin: Node | undefined = node;
    for (let cell: Cell | undefined = start; cell; cell = this.before(cell, trail)) {
      if (this.known.has(cell)) {
        origin = this.known.get(cell) ?? origin;
        break;
      }
      trail.add(cell);
      origin = this.nodes.get(cell) ?? origin;
    }
    for (const cell of trail) this.known.set(cell, origin);
    return origin;
  }

  private before(cell: Cell, trail: Set<Cell>): Cell | undefined {
    const node = this.nodes.get(cell);
    const source = node && sourceOf(node);
    const isVariable = !!node && this.flow.bindings.resolved.has(node);
    const isBuiltin = !!source && !!globalNameOf(source, this.flow.bindings);
    const candidates = [
      source && !isVariable && !isBuiltin ? this.flow.cells.get(source) : undefined,
      ...(cell.inputs ?? []),
    ];
    return candidates.find((input) => isUnknown(input) && !trail.has(input));
  }
}
