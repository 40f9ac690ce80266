// A large literal of plain data gets one site for each shape in it, and not one for each of its objects.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { numberOf, writtenKey } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import type { Cell, Site } from './graph.ts';
import { initialize } from './properties.ts';
import { LONGEST_TUPLE } from './literals.ts';

type Literal = t.ArrayExpression | t.ObjectExpression;

/** An object with more keys than this is a table, whose values are not kept apart. */
const WIDEST_RECORD = 100;

/** The keys of a site that hold the same values. */
interface Place {
  values: Set<Cell>;
  shapes: Map<string, Shape>;
}

interface Shape {
  site: Site;
  cell: Cell;
  places: Map<string | undefined, Place>;
}

/** `shapes` are those of the literals that stand in the same place as this one. */
export function evaluateData(flow: Flow, node: Literal, shapes = new Map<string, Shape>()): Cell {
  const isArray = node.type === 'ArrayExpression';
  const values = isArray ? (node.elements as Node[]) : node.properties.map((each) => (each as t.ObjectProperty).value);
  const isUniform = values.length > (isArray ? LONGEST_TUPLE : WIDEST_RECORD);
  const keys = isArray ? (isUniform ? [] : Object.keys(values)) : node.properties.map(writtenKey);
  const signature = isArray ? (isUniform ? 'list' : String(keys.length)) : JSON.stringify(keys);

  let shape = shapes.get(signature);
  if (!shape) {
    const site = flow.heap.siteAt(node, isArray ? 'array' : 'object');
    if (isArray) site.length = values.length;
    for (const key of keys) if (key !== undefined) site.present.add(key);
    shapes.set(signature, (shape = { site, cell: flow.graph.holding(site), places: new Map() }));
  }
  const { site, places } = shape;
  flow.heap.setSite(node, site.kind, site);
  site.length = Math.min(site.length, values.length);
  values.forEach((value, index) => {
    const key = isUniform ? undefined : keys[index];
    let place = places.get(key);
    if (!place) places.set(key, (place = { values: new Set(), shapes: new Map() }));
    const isLiteral = value.type === 'ArrayExpression' || value.type === 'ObjectExpression';
    const known = value.type === 'NullLiteral' ? [...place.values].find(({ bits }) => bits & Trait.NULL) : undefined;
    const cell = isLiteral ? evaluateData(flow, value, place.shapes) : (known ?? primitive(flow, value));
    flow.cells.set(value, cell);
    if (!place.values.has(cell)) initialize(flow, site, key, cell);
    place.values.add(cell);
  });
  return shape.cell;
}

function primitive(flow: Flow, node: Node): Cell {
  if (node.type === 'StringLiteral') return flow.constant(Trait.bitsOfString(node.value));
  const number = numberOf(node);
  if (number === undefined) return flow.constant(node.type === 'NullLiteral' ? Trait.NULL : Trait.BOOLEAN);
  return flow.numbers.literal(number);
}
