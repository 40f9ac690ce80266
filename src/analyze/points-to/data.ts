// A large literal of plain data gets one site for each shape in it, and not one for each of its objects.
import type * as t from '@babel/types';
import type { Node } from '@babel/types';
import { numberOf, writtenKey } from '../../syntax/nodes.ts';
import * as Trait from './traits.ts';
import type { Flow } from './flow.ts';
import type { Cell } from './graph.ts';
import type { Site } from './site.ts';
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

interface Layout {
  values: Node[];
  keys: (string | undefined)[];
  /** Its values are not kept apart by key. */
  isUniform: boolean;
  /** The same for literals of one shape. */
  signature: string;
}

function layoutOfArray({ elements }: t.ArrayExpression): Layout {
  const values = elements as Node[];
  return values.length > LONGEST_TUPLE
    ? { values, keys: [], isUniform: true, signature: 'list' }
    : { values, keys: Object.keys(values), isUniform: false, signature: String(values.length) };
}

function layoutOfObject({ properties }: t.ObjectExpression): Layout {
  const values = properties.map((each) => (each as t.ObjectProperty).value);
  const keys = properties.map(writtenKey);
  return { values, keys, isUniform: values.length > WIDEST_RECORD, signature: JSON.stringify(keys) };
}

/** `shapes` are those of the literals that stand in the same place as this one. */
export function evaluateData(flow: Flow, node: Literal, shapes = new Map<string, Shape>()): Cell {
  const isArray = node.type === 'ArrayExpression';
  const { values, keys, isUniform, signature } = isArray ? layoutOfArray(node) : layoutOfObject(node);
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
