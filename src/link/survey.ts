// Finds where each local is read and written, and in which PHP function.
import { phpFunction } from '../parse/php-symbols.ts';
import { isPassedByReference, localOf, type Local } from '../php/locals.ts';
import type * as ast from '../php/nodes.ts';
import { isStatement, walk } from '../php/traverse.ts';

/** A position counts the nodes entered and left so far. That is the order in which they run, except for loops. */
export interface Span {
  start: number;
  end: number;
}

/** A PHP function, method or closure, or the file: a scope of variables. */
export interface Frame extends Span {
  node: ast.Node;
  /** Absent for a function or method, which sees nothing of the code around it. */
  parent?: Frame;
  depth: number;
  /** The innermost loop of the parent in which it is made. */
  loop?: Loop;
  /** Where the arguments end, of the call that it is given to. */
  argumentsEnd?: number;
  /** The names that are written out in it, and so are taken. */
  fixed: Set<string>;
}

export interface Loop extends Span {
  node: ast.Node;
  outer?: Loop;
}

export interface Use {
  node: ast.Variable | ast.Identifier;
  frame: Frame;
  position: number;
  /** Where PHP is done with it. In `f($a, g())` and `$a->b = g()`, it may read `$a` after `g` has run. */
  end: number;
  /** Where the write takes effect, if it is one. */
  write?: Span;
  loop?: Loop;
  /** The statement that holds it in a block, and that block. */
  statement?: [ast.Statement, ast.Statement[]];
}

export interface Survey {
  /** For each function, method and file: its locals, with those of the closures in it. */
  roots: Map<Frame, Map<Local, Use[]>>;
  frames: Frame[];
}

const FRAMES = new Set(['function', 'method', 'closure', 'arrowfunc']);
const LOOPS = new Set(['for', 'foreach', 'while', 'do']);
const LOOKUPS = new Set(['offsetlookup', 'propertylookup', 'nullsafepropertylookup']);
const LATE_READERS = new Set(['call', 'new', 'bin', 'assign', ...LOOKUPS]);

export function survey(program: ast.Program): Survey {
  let position = 0;
  let frame: Frame = { node: program, depth: 0, start: 0, end: Infinity, fixed: new Set() };
  let root = frame;
  let loop: Loop | undefined;
  let statement: Use['statement'];
  const found: Survey = { roots: new Map([[root, new Map()]]), frames: [frame] };
  // What to go back to on leaving a function, and on leaving a statement.
  const saved: [Frame, Frame, Loop | undefined][] = [];
  const statements: Use['statement'][] = [];
  /** The variables ahead that are assigned to. */
  const writes = new Map<ast.Node, Span>();
  /** The assignments that have been entered and not left. */
  const open: [ast.Node, Span][] = [];
  /** The calls that have not been left, each with a closure that it is given. */
  const given: [ast.Node, Frame][] = [];
  /** The operations that have not been left, each with a use that is its operand. */
  const operands: [ast.Node, Use][] = [];

  const noteOperand = (use: Use, parent: ast.Node | null) => {
    if (parent && LATE_READERS.has(parent.kind)) operands.push([parent, use]);
  };
  const endOperands = (node: ast.Node, parent: ast.Node | null) => {
    const ended: Use[] = [];
    while (operands.at(-1)?.[0] === node) ended.push(operands.pop()![1]);
    for (const use of ended) {
      use.end = position;
      if (LOOKUPS.has(node.kind)) noteOperand(use, parent);
    }
  };
  const noteWrites = (node: ast.Node) => {
    const targets = targetsOf(node);
    if (targets.length === 0) return;
    const span = { start: position, end: position };
    for (const target of targets.flatMap(rootsOf)) writes.set(target, span);
    if (node.kind !== 'foreach' && node.kind !== 'catch') open.push([node, span]);
  };
  const enterFrame = (node: ast.Node) => {
    saved.push([frame, root, loop]);
    const parent = node.kind === 'closure' || node.kind === 'arrowfunc' ? frame : undefined;
    const depth = parent ? parent.depth + 1 : 0;
    frame = { node, parent, depth, loop, start: position, end: Infinity, fixed: new Set() };
    found.frames.push(frame);
    if (parent) return;
    [root, loop] = [frame, undefined];
    found.roots.set(root, new Map());
  };
  const noteUse = (node: Use['node'], parent: ast.Node | null) => {
    const local = localOf(node);
    const isMember = parent?.kind === 'staticlookup' && parent.offset === node;
    if (local) {
      const uses = found.roots.get(root)!;
      const use = { node, frame, position, end: position, write: writes.get(node), loop, statement };
      noteOperand(use, parent);
      if (!uses.get(local)?.push(use)) uses.set(local, [use]);
    } else if (typeof node.name === 'string' && !isMember) {
      frame.fixed.add(node.name);
    }
    writes.delete(node);
  };
  const enter = (node: ast.Node, parent: ast.Node | null) => {
    position++;
    if (parent && 'children' in parent && isStatement(node)) {
      statements.push(statement);
      statement = [node as ast.Statement, parent.children];
    }
    noteWrites(node);
    if (FRAMES.has(node.kind)) enterFrame(node);
    else if (LOOPS.has(node.kind)) loop = { node, outer: loop, start: position, end: Infinity };
    else if (node.kind === 'variable' || (node.kind === 'identifier' && parent?.kind === 'parameter'))
      noteUse(node, parent);
  };
  const leave = (node: ast.Node, parent: ast.Node | null) => {
    position++;
    endOperands(node, parent);
    while (given.at(-1)?.[0] === node) given.pop()![1].argumentsEnd = position;
    if (open.at(-1)?.[0] === node) open.pop()![1].end = position;
    if (FRAMES.has(node.kind)) {
      frame.end = position;
      if (parent?.kind === 'call') given.push([parent, frame]);
      [frame, root, loop] = saved.pop()!;
    } else if (LOOPS.has(node.kind)) {
      loop!.end = position;
      loop = loop!.outer;
    }
    if (parent && 'children' in parent && isStatement(node)) statement = statements.pop();
  };
  walk(program, enter, leave);
  return found;
}

const NONE: ast.Node[] = [];

function targetsOf(node: ast.Node): ast.Node[] {
  switch (node.kind) {
    case 'assign':
      return [node.left];
    case 'assignref':
      return [node.left, node.right];
    case 'pre':
    case 'post':
      return [node.what];
    case 'unset':
      return node.variables;
    case 'foreach':
      return node.key ? [node.key, node.value] : [node.value];
    case 'catch':
      return node.variable ? [node.variable] : NONE;
    case 'call':
    case 'new': {
      const params =
        node.kind === 'call' && node.what.kind === 'name'
          ? phpFunction(node.what.name.replace(/^\\/, ''))?.params
          : undefined;
      return node.arguments.filter((argument, index) => isPassedByReference(argument) || params?.[index]?.byRef);
    }
    default:
      return NONE;
  }
}

/** Changing an item of a PHP array changes the variable that holds the array. */
function rootsOf(target: ast.Node): ast.Node[] {
  if (target.kind === 'list') return target.items.flatMap((item) => (item.kind === 'entry' ? rootsOf(item.value) : []));
  if (target.kind === 'offsetlookup') return rootsOf(target.what);
  return target.kind === 'variable' ? [target] : NONE;
}
