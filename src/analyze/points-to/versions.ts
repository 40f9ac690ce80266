// What a path holds at each point of a routine, as in SSA form. A read gets the values of the assignments that reach it,
// less what the tests on the way rule out:
//   let a = f();  if (a === undefined) a = 0;  use(a)      // `a` is not undefined here
// Other code can change a member or a captured variable in between. That it does not is a claim, which is checked later.
import type { Node } from '@babel/types';
import { isActive, isFunctionLiteral, unwrap } from '../../syntax/nodes.ts';
import type { Block, Condition, Edge, Step } from '../control-flow/graph.ts';
import type { Routine, Variable } from '../scopes/model.ts';
import type { Flow } from './flow.ts';
import { Cell } from './graph.ts';
import { Paths, type Path } from './paths.ts';
import { filterFor, passes, subjectsOf } from './refinements.ts';
import * as Trait from './traits.ts';
import { typeGuardAt } from './type-guards.ts';

/** The steps of a block from `first` to before `end` leave the path as it is. Without a block, all of the routine does. */
export interface Stable {
  path: Path;
  routine: Node;
  span?: { block: Block; first: number; end: number };
}

export class Versions {
  private readonly pathsByRoutine = new Map<Routine, Paths>();
  private readonly stored = new Map<Node, Cell>();
  private readonly cells = new Map<Path, Map<Step | Block | Edge, Cell>>();
  private readonly pending: (() => void)[] = [];

  constructor(private readonly flow: Flow) {}

  /** What is assigned to a target. */
  storedAt(target: Node): Cell {
    let cell = this.stored.get(target);
    if (!cell) this.stored.set(target, (cell = new Cell()));
    return cell;
  }

  isTarget(node: Node): boolean {
    return this.stored.has(node);
  }

  pathOf(node: Node): Path | undefined {
    return this.pathsIn(this.flow.bindings.routineOf(node)).of(node);
  }

  /** What the read of a path gives. Undefined where no assignment or test narrows that down. */
  at(read: Node): Cell | undefined {
    const variable = this.flow.bindings.resolved.get(read);
    if (variable && !isFollowed(variable)) return undefined;
    const cell = this.valueAt(read, this.flow.bindings.routineOf(read), read);
    // The cells are connected in a loop, and not by recursion, since a routine can have thousands of blocks.
    for (let connect; (connect = this.pending.pop());) connect();
    return cell;
  }

  /** The path `reference` as it is just before `node` is evaluated. */
  private valueAt(node: Node, routine: Routine, reference: Node): Cell | undefined {
    const path = this.pathsIn(routine).of(reference);
    if (!path) return undefined;
    const isInvariant =
      path.variable?.writes.length === 0 && path.sources.every((each) => each === path.variable!.identifier);
    if (path.sources.length === 0 || isInvariant) return this.inherited(path, routine);
    const step = this.flow.controlFlow.graphOf(routine.node).evaluations.get(node);
    return step && this.cellFor(path, step, (cell) => this.connectAt(cell, path, routine, step.block, step.index));
  }

  /** A closure sees a variable that is never assigned as it was when the closure was made. */
  private inherited({ variable }: Path, routine: Routine): Cell | undefined {
    const isOuter =
      !!variable && variable.routine !== routine && variable.writes.length === 0 && variable.kind !== 'var';
    return isOuter && isFunctionLiteral(routine.node) && variable.identifier
      ? this.valueAt(routine.node, routine.parent!, variable.identifier)
      : undefined;
  }

  private connectAt(cell: Cell, path: Path, routine: Routine, block: Block, end: number): void {
    const last = lastBefore(path.steps.get(block), end);
    const { graph } = this.flow;
    if (last?.isStore) graph.flow(this.storedAt(last.node), cell);
    else if (last)
      graph.flow(
        this.cellFor(path, last, (next) => this.connectAt(next, path, routine, block, last.index)),
        cell,
      );
    else graph.flow(this.atStart(path, routine, block), cell);
    this.claim(cell, path, routine, { block, first: last ? last.index + Number(last.isStore) : 0, end });
  }

  private atStart(path: Path, routine: Routine, block: Block): Cell {
    return this.cellFor(path, block, (cell) => {
      if (block.predecessors.length === 0) this.flow.graph.flow(this.atEntry(path, routine), cell);
      for (const edge of block.predecessors) this.flow.graph.flow(this.alongEdge(path, routine, edge), cell);
    });
  }

  private alongEdge(path: Path, routine: Routine, edge: Edge): Cell {
    const { from, condition, isException } = edge;
    const steps = path.steps.get(from);
    const value =
      steps || mayChangeElsewhere(path, routine)
        ? this.cellFor(path, edge, (cell) => this.connectAt(cell, path, routine, from, from.steps.length))
        : this.atStart(path, routine, from);
    if (!isException) return condition ? this.refined(value, path, routine, condition, from) : value;
    const stores = steps?.filter(({ isStore }) => isStore).map(({ node }) => this.storedAt(node)) ?? [];
    const all = this.flow.graph.union(value, this.atStart(path, routine, from), ...stores);
    this.claim(all, path, routine, { block: from, first: 0, end: from.steps.length });
    return all;
  }

  private refined(from: Cell, path: Path, routine: Routine, condition: Condition, block: Block): Cell {
    const paths = this.pathsIn(routine);
    const reference = subjectsOf(condition.test, this.flow).find((subject) => paths.of(subject) === path);
    if (!reference || isOvertaken(reference, condition.test)) return from;
    const filter = filterFor(condition, reference, this.flow) ?? { traits: -1 };
    const to = this.flow.graph.flow(
      from,
      new Cell(),
      (bits) => bits & filter.traits,
      (site) => passes(site, filter),
    );
    // A type guard tests its own copy of the value, and can go on to change the path.
    if (typeGuardAt(condition.test, this.flow))
      this.claim(to, path, routine, { block, first: block.steps.length - 1, end: block.steps.length });
    this.flow.refinements.push({ ...condition, from, to, reference });
    return to;
  }

  private atEntry(path: Path, routine: Routine): Cell {
    const { variable } = path;
    // A variable of the routine's own is stored before it is read, unless it is a `var`.
    if (variable?.routine !== routine) return this.inherited(path, routine) ?? this.anyValueOf(path);
    return this.flow.constant(this.flow.bindings.isUsedUnassigned(variable) ? Trait.UNDEFINED | Trait.MISSING : 0);
  }

  /** What a member can be is found where it is read. Its versions start as "anything", and the read is cut down to them. */
  private anyValueOf({ variable }: Path): Cell {
    return variable ? this.flow.cellOf(variable) : this.flow.constant(Trait.ANY_MEMBER);
  }

  private claim(cell: Cell, path: Path, routine: Routine, span: Stable['span']): void {
    if (!mayChangeElsewhere(path, routine)) return;
    const forget = () => this.flow.graph.flow(this.anyValueOf(path), cell);
    this.flow.stablePaths.assume({ path, routine: routine.node, span }, forget);
  }

  private cellFor(path: Path, point: Step | Block | Edge, connect: (cell: Cell) => void): Cell {
    const cells = this.cells.get(path) ?? new Map<Step | Block | Edge, Cell>();
    if (cells.has(point)) return cells.get(point)!;
    const cell = new Cell();
    this.cells.set(path, cells.set(point, cell));
    this.pending.push(() => connect(cell));
    return cell;
  }

  private pathsIn(routine: Routine): Paths {
    let paths = this.pathsByRoutine.get(routine);
    const { controlFlow, keyOf } = this.flow;
    if (!paths)
      this.pathsByRoutine.set(routine, (paths = new Paths(controlFlow.graphOf(routine.node), this.flow, keyOf)));
    return paths;
  }
}

/** Only assignments by name change it. What a namespace exports can be assigned through the namespace's object. */
const isFollowed = ({ kind, isAmbient, owner, declarations }: Variable) =>
  /^(var|let|const|parameter)$/.test(kind) &&
  !isAmbient &&
  !owner &&
  declarations[0]?.type !== 'ExportDefaultDeclaration' &&
  declarations[0]?.type !== 'TSExportAssignment';

/** Whether anything but the path's own stores in the routine can change it. */
function mayChangeElsewhere({ variable, sources }: Path, routine: Routine): boolean {
  if (!variable) return true;
  if (variable.routine !== routine) return variable.writes.length > 0;
  return variable.isCaptured && variable.writes.some((write) => !sources.includes(write));
}

/** In `a < f()`, the test is of what `a` was before `f` ran. */
function isOvertaken(reference: Node, test: Node): boolean {
  const later = test.type === 'BinaryExpression' ? [test.right] : ((test as { arguments?: Node[] }).arguments ?? []);
  return later.some((part) => part.start! >= reference.end! && isActive(unwrap(part)));
}

function lastBefore(steps: Step[] = [], end: number): Step | undefined {
  let low = 0;
  for (let high = steps.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (steps[middle].index < end) low = middle + 1;
    else high = middle;
  }
  return steps[low - 1];
}
