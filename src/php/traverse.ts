// Visits and rewrites PHP trees, by a table of the fields in which each kind of node has children.
import type { Kind, Node, NodeOf } from './nodes.ts';

/** The fields of each kind that can hold nodes, in source order. Comments are not children. */
export const childKeys: { readonly [K in Kind]: readonly (keyof NodeOf<K>)[] } = {
  array: ['items'],
  arrowfunc: ['attrGroups', 'arguments', 'type', 'body'],
  assign: ['left', 'right'],
  assignref: ['left', 'right'],
  attrgroup: ['attrs'],
  attribute: ['args'],
  bin: ['left', 'right'],
  block: ['children'],
  boolean: [],
  break: ['level'],
  byref: ['what'],
  call: ['what', 'arguments'],
  case: ['test', 'body'],
  cast: ['expr'],
  catch: ['what', 'variable', 'body'],
  class: ['attrGroups', 'name', 'extends', 'implements', 'body'],
  classconstant: ['attrGroups', 'type', 'constants'],
  clone: ['what', 'properties'],
  closure: ['attrGroups', 'arguments', 'uses', 'type', 'body'],
  commentblock: [],
  commentline: [],
  constant: ['name', 'value'],
  constantstatement: ['constants'],
  continue: ['level'],
  declare: ['directives', 'children'],
  declaredirective: ['key', 'value'],
  do: ['body', 'test'],
  echo: ['expressions'],
  empty: ['expression'],
  encapsed: ['value'],
  encapsedpart: ['expression'],
  entry: ['key', 'value'],
  enum: ['attrGroups', 'name', 'valueType', 'implements', 'body'],
  enumcase: ['attrGroups', 'name', 'value'],
  eval: ['source'],
  exit: ['expression'],
  expressionstatement: ['expression'],
  for: ['init', 'test', 'increment', 'body'],
  foreach: ['source', 'key', 'value', 'body'],
  function: ['attrGroups', 'name', 'arguments', 'type', 'body'],
  global: ['items'],
  goto: ['label'],
  halt: [],
  identifier: [],
  if: ['test', 'body', 'alternate'],
  include: ['target'],
  inline: [],
  interface: ['attrGroups', 'name', 'extends', 'body'],
  intersectiontype: ['types'],
  isset: ['variables'],
  label: ['name'],
  list: ['items'],
  literal: ['value'],
  magic: [],
  match: ['cond', 'arms'],
  matcharm: ['conds', 'body'],
  method: ['attrGroups', 'name', 'arguments', 'type', 'body'],
  name: [],
  namedargument: ['value'],
  namespace: ['children'],
  new: ['what', 'arguments'],
  noop: [],
  nowdoc: [],
  nullkeyword: [],
  nullsafepropertylookup: ['what', 'offset'],
  number: [],
  offsetlookup: ['what', 'offset'],
  parameter: ['attrGroups', 'type', 'name', 'value', 'hooks'],
  parentreference: [],
  post: ['what'],
  pre: ['what'],
  print: ['expression'],
  program: ['children'],
  property: ['attrGroups', 'type', 'name', 'value', 'hooks'],
  propertyhook: ['attrGroups', 'parameter', 'body'],
  propertylookup: ['what', 'offset'],
  propertystatement: ['properties'],
  retif: ['test', 'trueExpr', 'falseExpr'],
  return: ['expr'],
  selfreference: [],
  silent: ['expr'],
  static: ['variables'],
  staticlookup: ['what', 'offset'],
  staticreference: [],
  staticvariable: ['variable', 'defaultValue'],
  string: [],
  switch: ['test', 'body'],
  throw: ['what'],
  trait: ['attrGroups', 'name', 'body'],
  traitalias: ['trait', 'method', 'as'],
  traitprecedence: ['trait', 'method', 'instead'],
  traituse: ['traits', 'adaptations'],
  try: ['body', 'catches', 'always'],
  typereference: [],
  unary: ['what'],
  uniontype: ['types'],
  unset: ['variables'],
  usegroup: ['items'],
  useitem: ['alias'],
  variable: ['name'],
  variadic: ['what'],
  variadicplaceholder: [],
  while: ['test', 'body'],
  yield: ['key', 'value'],
  yieldfrom: ['value'],
};

type Fields = Record<string, Node | Node[] | string | false | null | undefined>;

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && Object.hasOwn(childKeys, (value as Node).kind);
}

const statementKinds = new Set<string>(
  `block expressionstatement echo return if while do for foreach switch case break continue try unset global static
  goto label declare namespace usegroup inline halt noop function class interface trait enum constantstatement`.split(
    /\s+/,
  ),
);

/** False for `throw`, which is an expression that can also stand as a statement. */
export function isStatement(node: Node): boolean {
  return statementKinds.has(node.kind);
}

function keysOf(node: Node): readonly string[] {
  const keys = childKeys[node.kind];
  if (!keys) throw new Error(`"${node.kind}" is not a kind of PHP node`);
  return keys;
}

export function forEachChild(node: Node, action: (child: Node, key: string) => void): void {
  for (const key of keysOf(node)) {
    const value = (node as unknown as Fields)[key];
    if (Array.isArray(value)) {
      for (const child of value) if (child) action(child, key);
    } else if (value && typeof value === 'object') {
      action(value, key);
    }
  }
}

/** Visits a tree of any depth in source order. When `enter` returns false, the children and `leave` are skipped. */
export function walk(
  root: Node,
  enter: (node: Node, parent: Node | null) => unknown,
  leave?: (node: Node, parent: Node | null) => void,
): void {
  // Null on the stack marks the end of the children of the innermost ancestor.
  const pending: (Node | null)[] = [root];
  const ancestors: Node[] = [];
  while (pending.length > 0) {
    const node = pending.pop();
    if (!node) {
      const finished = ancestors.pop()!;
      leave?.(finished, ancestors.at(-1) ?? null);
    } else if (enter(node, ancestors.at(-1) ?? null) !== false) {
      ancestors.push(node);
      pending.push(null);
      const keys = keysOf(node);
      for (let index = keys.length - 1; index >= 0; index--) {
        const value = (node as unknown as Fields)[keys[index]];
        if (Array.isArray(value)) {
          for (let item = value.length - 1; item >= 0; item--) if (value[item]) pending.push(value[item]);
        } else if (value && typeof value === 'object') {
          pending.push(value);
        }
      }
    }
  }
}

export type Replacement = Node | Node[] | null | undefined | void;

export type Visitor = { [K in Kind]?: (node: NodeOf<K>, parent: Node | null) => Replacement };

/**
 * Changes a tree in place, children before parents, and returns its root. A visitor returns a node to replace the one
 * it was given, an array to replace an item of a list (empty to remove it), or nothing. Replacements are not visited.
 * A node that occurs several times is offered at each place, but what is inside it only once.
 */
export function rewrite<T extends Node>(root: T, visitor: Visitor): T {
  const replacements = new Map<Node, Map<Node, Node | Node[]>>();
  let result: Node = root;
  // Only the nodes in which something was offered are remembered: to walk the others again does no harm.
  const finished = new Set<Node>();
  const offersOnEntering: number[] = [];
  let offers = 0;
  const offer = (node: Node, parent: Node | null) => {
    const visit = visitor[node.kind] as ((node: Node, parent: Node | null) => Replacement) | undefined;
    if (!visit) return;
    offers++;
    const replacement = visit(node, parent);
    if (!replacement || replacement === node) return;
    if (!parent) result = single(replacement, 'the root');
    else replacements.set(parent, (replacements.get(parent) ?? new Map()).set(node, replacement));
  };
  walk(
    root,
    (node, parent) => {
      if (!finished.has(node)) return offersOnEntering.push(offers);
      offers++;
      offer(node, parent);
      return false;
    },
    (node, parent) => {
      const ofChildren = replacements.size > 0 && replacements.get(node);
      if (ofChildren) {
        replacements.delete(node);
        replaceChildren(node, ofChildren);
      }
      if (offersOnEntering.pop() !== offers) finished.add(node);
      offer(node, parent);
    },
  );
  return result as T;
}

const takesAnyStatement = new Set<Kind>(['if', 'while', 'do', 'for', 'foreach']);

function replaceChildren(node: Node, replacements: Map<Node, Node | Node[]>): void {
  const fields = node as unknown as Fields;
  for (const key of keysOf(node)) {
    const value = fields[key];
    if (Array.isArray(value)) {
      fields[key] = value.flatMap((child) => replacements.get(child) ?? child);
      continue;
    }
    const replacement = replacements.get(value as Node);
    if (!replacement) continue;
    const isBody = takesAnyStatement.has(node.kind) && (key === 'body' || key === 'alternate');
    fields[key] =
      isBody && Array.isArray(replacement)
        ? ({ kind: 'block', children: replacement } as Node)
        : single(replacement, `"${key}" of "${node.kind}"`);
  }
}

function single(replacement: Node | Node[], place: string): Node {
  if (!Array.isArray(replacement)) return replacement;
  if (replacement.length === 1) return replacement[0];
  throw new Error(`A visitor returned ${replacement.length} nodes for ${place}, which holds one`);
}
