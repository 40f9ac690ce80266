// The sites that array and object literals make.
import type * as t from '@babel/types';
import { unwrap } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import { functionCell } from './calls.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { fieldOf, initialize } from './properties.ts';
import { iterate } from './iteration.ts';
import { copyProperties } from './patterns.ts';
import { copyOut } from './copies.ts';
import { visitFunction } from './functions.ts';
import { evaluate, evaluateCopied, keyOperand } from './expressions.ts';
import { inheritTrust } from './trust.ts';

/** An array literal up to this long keeps its items apart, as a tuple. */
export const LONGEST_TUPLE = 8;

export function evaluateArray(flow: Flow, node: t.ArrayExpression): Cell {
  const site = flow.heap.siteAt(node, 'array');
  site.length = node.elements.filter((element) => element?.type !== 'SpreadElement').length;
  const isTuple = site.length === node.elements.length && site.length <= LONGEST_TUPLE;
  const seen = new Set<Cell>();
  node.elements.forEach((element, index) => {
    const value = element ? evaluateElement(flow, element) : flow.constant(Trait.HOLE);
    if (isTuple || !seen.has(value)) initialize(flow, site, isTuple ? String(index) : undefined, value);
    seen.add(value);
  });
  return flow.graph.holding(site);
}

function evaluateElement(flow: Flow, element: t.Expression | t.SpreadElement): Cell {
  return element.type === 'SpreadElement' ? evaluateSpread(flow, element) : evaluateCopied(flow, element);
}

export function evaluateSpread(flow: Flow, node: t.SpreadElement): Cell {
  const source = evaluate(flow, node.argument);
  const items = copyOut(flow, node, iterate(flow, node, source), { cell: source });
  flow.cells.set(node, items);
  return items;
}

export function evaluateObject(flow: Flow, node: t.ObjectExpression): Cell {
  const { graph } = flow;
  const site = flow.heap.siteAt(node, 'object');
  const cell = graph.holding(site);
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const store = (key: string | undefined, value: Cell) =>
        graph.flow(value, key === undefined ? site.anyKey : fieldOf(flow, site, key));
      inheritTrust(flow, evaluate(flow, property.argument), cell);
      copyProperties(flow, property, evaluate(flow, property.argument), store);
      continue;
    }
    const key = keyOperand(flow, property);
    const routine = property.type === 'ObjectMethod' ? property : unwrap(property.value);
    if (routine.type === 'ObjectMethod' || routine.type === 'FunctionExpression')
      graph.addSite(flow.callGraph.callableOf(routine).self, site);
    if (property.type === 'ObjectProperty') {
      initialize(flow, site, key, evaluateCopied(flow, property.value));
      continue;
    }
    visitFunction(flow, property);
    if (property.kind === 'method') {
      initialize(flow, site, key, functionCell(flow, property));
    } else if (key === undefined) {
      graph.flow(functionCell(flow, property), flow.boundary.escaped);
      initialize(flow, site, key, flow.boundary.unknown);
    } else {
      site.present.add(key);
      (site.accessors ??= new Map()).set(key, {
        ...site.accessors.get(key),
        [property.kind === 'get' ? 'getter' : 'setter']: property,
      });
    }
  }
  return cell;
}
