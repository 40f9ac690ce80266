// What can happen while a piece of code runs, through all the functions that it calls, those that it calls implicitly
// (getters, `toString`, iterators) and those that run while it waits.
import { isFunction, type Node } from '@babel/types';
import { isActive, isCall, isMember, someNode, unwrap } from '../../syntax/nodes.ts';
import type { Step } from '../control-flow/graph.ts';
import type { Flow } from '../points-to/flow.ts';
import type { Site } from '../points-to/site.ts';
import { Handlers, type Catching } from './catching.ts';
import { suspends, type Hazard } from './hazard.ts';
import { Hazards } from './hazards.ts';
import { Summaries } from './summaries.ts';

export class Effects {
  /** @internal The writes to each variable, property and array. */
  readonly hazards: Hazards;
  private readonly summaries: Summaries;
  private handlers?: Handlers;

  /** @internal It holds for the flow as that is now, so each round of solving makes a new one. */
  constructor(private readonly flow: Flow) {
    this.summaries = new Summaries(flow);
    this.hazards = new Hazards(flow, this.summaries);
  }

  /** @internal Whether a step of a control-flow graph can make one of the writes. */
  happensAt({ node, isStore }: Pick<Step, 'node' | 'isStore'>, hazards: readonly Hazard[]): boolean {
    const canBeWrite = isStore || !(node.type === 'Identifier' || isMember(node));
    return hazards.some((hazard) => (canBeWrite && hazard.includes(node)) || hazard.isCalledAt(node));
  }

  /** @internal Whether evaluating `code`, or calling it if it is a function, can make one of the writes. */
  happensIn(code: Node, hazards: readonly Hazard[]): boolean {
    if (hazards.length === 0) return false;
    const root = unwrap(code);
    const happens = (node: Node) => hazards.some((hazard) => hazard.includes(node) || hazard.isCalledAt(node));
    return someNode(root, happens, (node) => node !== root && isFunction(node));
  }

  /** @internal The writes that can change what a variable or a path such as `a.b[i]` gives. */
  changingPath(wrapped: Node): Hazard[] {
    const node = unwrap(wrapped);
    const own = this.changingPlace(node);
    if (this.flow.bindings.resolved.has(node) || !isMember(node)) return own;
    return [...own, ...this.changingPath(node.object), ...(node.computed ? this.changingPath(node.property) : [])];
  }

  /** Whether evaluating `code` runs any of the program's functions, or unknown code, or waits. */
  runsCode(code: Node): boolean {
    return someNode(code, (node) => suspends(node) || !!this.summaries.callsAt(node), isFunction);
  }

  /** Whether a node itself runs code, apart from its children, as the read of a getter does. */
  runsCodeAt(node: Node): boolean {
    return !!this.summaries.callsAt(node);
  }

  /** Whether evaluating `code` can assign to the variable or member `target`. */
  mayAssign(code: Node, target: Node): boolean {
    return this.happensIn(code, this.changingPlace(unwrap(target)));
  }

  /** Whether an operator can assign to `target` through what it calls itself, such as the `toString` of an operand. */
  mayAssignByCall(operation: Node, target: Node): boolean {
    return this.changingPlace(unwrap(target)).some((hazard) => hazard.isCalledAt(operation));
  }

  /** Whether evaluating `code` can change an array, Map, Set or other object of the site. */
  mayChange(code: Node, site: Site): boolean {
    return this.happensIn(code, this.hazards.writing({ bits: 0, sites: [site] }));
  }

  /** Whether some of the code can make a name, or a path such as `a.b`, stand for something else. */
  mayReplace(later: Node[], place: Node): boolean {
    if (later.length === 0) return false;
    const link = unwrap(place);
    const isPath = isMember(link) && !this.flow.bindings.resolved.has(link);
    return later.some((code) => this.mayAssign(code, link)) || (isPath && this.mayReplace(later, link.object));
  }

  /**
   * Whether `a.b` may name another object by the time that `a.b.c = f()` or `a.b.push(f())` takes effect. JavaScript
   * finds the object before it runs `f`, and PHP after.
   */
  isRebound(receiver: Node): boolean {
    const { bindings, callGraph } = this.flow;
    const [member] = bindings.consumerOf(receiver);
    if (!isMember(member)) return false;
    const [user, used] = bindings.consumerOf(member);
    // PHP finds the object of a method in time, but a built-in may become an access to an array or a string.
    const isBuiltin = !!callGraph.calls.get(user)?.builtins.size;
    const later = [
      ...(member.computed ? [member.property] : []),
      ...(isCall(user) && user.callee === used && isBuiltin ? user.arguments : []),
      ...(user.type === 'AssignmentExpression' && user.left === used ? [user.right] : []),
    ];
    const acts = (code: Node) => !isFunction(unwrap(code)) && (isActive(code) || this.runsCode(code));
    return this.mayReplace(later.filter(acts), receiver);
  }

  /** Whether the program can catch what is thrown at a node. */
  catchingAt(node: Node): Catching | undefined {
    return (this.handlers ??= new Handlers(this.flow)).catchingAt(node);
  }

  private changingPlace(node: Node): Hazard[] {
    const variable = this.flow.bindings.resolved.get(node);
    if (variable) return this.hazards.assigning(variable);
    const objects = isMember(node) ? this.flow.cells.get(node.object) : undefined;
    return objects ? this.hazards.writing(objects, this.flow.keyOf(node)) : [];
  }
}
